// The jobs that have a process each, fresh and warm, and the time to load.
import { yardsticks } from "../contenders.mjs";
import { loadJobs } from "../jobs/index.mjs";
import { OURS, race, ratioOf, reply, ROUNDS, start, TURNS } from "../race.mjs";
import { figure, median, printHeader, printRow } from "../report.mjs";

function printTimes({ name, unit }, mode, { [OURS]: ours, ...times }) {
  const [peer] = Object.keys(times)
    .filter((name) => !yardsticks.includes(name))
    .sort((a, b) => median(times[a]) - median(times[b]));
  const ratio = (name) => ratioOf(ours, times[name]).toFixed(2);
  const beside = yardsticks.filter((name) => name in times).map((name) => `${name} ${ratio(name)}`);
  printRow(name, mode, `${figure(median(ours))} ${unit}`, `${ratio(peer)} ${peer}`, beside.join(", "));
}

export async function printSingleJobs(isWanted) {
  const jobs = (await loadJobs(0)).filter(({ name }) => isWanted(name));
  if (jobs.length > 0 || isWanted("require")) printHeader("Job", "State", OURS, "Ratio", "To yardsticks");
  for (const job of jobs) {
    for (const mode of ["fresh", "warm"]) {
      const times = await race(Object.keys(job.contenders), (name) =>
        start("measure.mjs", job.name, name, mode),
      );
      printTimes(job, mode, times[job.name]);
    }
  }

  if (isWanted("require")) {
    const packages = { [OURS]: "..", Remeda: "remeda" };
    const times = { [OURS]: [], Remeda: [] };
    for (let turn = 0; turn < ROUNDS * TURNS; turn++) {
      for (const name in packages) times[name].push(await reply(start("load.cjs", packages[name])));
    }
    printTimes({ name: "require", unit: "ms" }, "fresh", times);
  }
}
