// The jobs that have a process each, fresh and warm, and the time to load.
import { loadJobs } from "../jobs/index.mjs";
import { OURS, outcomeOf, race, reply, ROUNDS, start, TURNS } from "../race.mjs";
import { figure, printHeader, printRow } from "../report.mjs";

function printTimes({ name, unit }, mode, times) {
  const { time, cells } = outcomeOf(times);
  printRow(name, mode, `${figure(time)} ${unit}`, ...cells);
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
