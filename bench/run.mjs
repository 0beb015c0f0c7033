// Prints the tables of docs/performance.md. An argument is a pattern for the names of the jobs to run.
import { fork } from "node:child_process";
import { once } from "node:events";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { bundleSize } from "../scripts/bundle-size.mjs";
import { yardsticks } from "./contenders.mjs";
import { loadJobs } from "./jobs/index.mjs";
import { figure, median, printHeader, printRow } from "./report.mjs";
import { typeCostOf, typeJobs } from "./typeCost.mjs";

const OURS = "java-function";
const ROUNDS = Number(process.env.ROUNDS ?? 2);
const TURNS = 21;
const wanted = (name) => new RegExp(process.argv[2] ?? "").test(name);

const start = (script, ...args) => fork(new URL(script, import.meta.url), args);

async function reply(child) {
  const done = new AbortController();
  const failure = once(child, "close", done).then(() =>
    Promise.reject(new Error(`${child.spawnargs.slice(1)} failed`)),
  );
  const [message] = await Promise.race([once(child, "message"), failure]);
  done.abort();
  return message;
}

/** The times of each contender. They take short turns, so that a change in the machine's speed hits all alike. */
async function race(job, mode) {
  const names = Object.keys(job.contenders);
  const times = names.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    const children = names.map((name) => start("measure.mjs", job.name, name, mode));
    try {
      const results = await Promise.all(children.map(reply));
      const wrong = names.filter((_, i) => results[i] !== results[0]);
      if (wrong.length > 0) throw new Error(`On "${job.name}", ${wrong.join(" and ")} and ${OURS} disagree`);
      for (let turn = 0; turn < TURNS; turn++) {
        for (const [i, child] of children.entries()) {
          child.send("turn");
          times[i].push(await reply(child));
        }
      }
    } finally {
      for (const child of children) child.kill();
    }
  }
  return Object.fromEntries(names.map((name, i) => [name, times[i]]));
}

/** Compares turn with turn. The machine has a fast and a slow state, and two medians can fall in different ones. */
const ratioOf = (ours, theirs) => median(ours.map((time, turn) => time / theirs[turn])).toFixed(2);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);

printHeader("Job", "State", OURS, "Fastest peer", "Ratio", "Ratio to yardsticks", "Others");
for (const job of (await loadJobs(0)).filter(({ name }) => wanted(name))) {
  for (const mode of ["fresh", "warm"]) {
    const { [OURS]: ours, ...times } = await race(job, mode);
    const ranked = Object.keys(times).sort((a, b) => median(times[a]) - median(times[b]));
    const peer = ranked.find((name) => !yardsticks.includes(name));
    const shown = (name) => `${name} ${figure(median(times[name]))}`;
    const ratio = (name) => ratioOf(ours, times[name]);
    const others = ranked.filter((name) => name !== peer && !yardsticks.includes(name)).map(shown);
    printRow(
      job.name,
      mode,
      `${figure(median(ours))} ${job.unit}`,
      shown(peer),
      ratio(peer),
      yardsticks
        .filter((name) => name in times)
        .map((name) => `${name} ${ratio(name)}`)
        .join(", "),
      others.join(", "),
    );
  }
}

if (wanted("require")) {
  const packages = { [OURS]: "..", Remeda: "remeda" };
  const times = { [OURS]: [], Remeda: [] };
  for (let turn = 0; turn < ROUNDS * TURNS; turn++) {
    for (const name in packages) times[name].push(await reply(start("load.cjs", packages[name])));
  }
  const [ours, theirs] = Object.values(times);
  printRow(
    "require",
    "fresh",
    `${figure(median(ours))} ms`,
    `Remeda ${figure(median(theirs))}`,
    ratioOf(ours, theirs),
    "",
    "",
  );
}

if (wanted("scale")) {
  printHeader("Job", "Size", "Time", "Peak memory of the process");
  const sizes = {
    pipeline: [1e6, 3e6, 1e7],
    andThen: [1e4, 1e5, 1e6],
    concat: [1e4, 1e5, 1e6],
    cache: [1e5, 1e6, 3e6],
  };
  for (const [job, size] of Object.entries(sizes).flatMap(([job, all]) => all.map((size) => [job, size]))) {
    const rounds = [];
    while (rounds.length < 3) rounds.push(await reply(start("scale.mjs", job, size)));
    const middle = (key) => figure(median(rounds.map((round) => round[key])));
    printRow(job, size.toLocaleString("en-US"), `${middle("time")} ms`, `${middle("megabytes")} MiB`);
  }
}

if (wanted("types")) {
  printHeader("Job", "Library", "Instantiations", "Ratio to Remeda", "Time to check");
  for (const [job, programs] of Object.entries(typeJobs)) {
    const costs = Object.entries(programs).map(([name, program]) => [
      name,
      typeCostOf(program, process.cwd()),
    ]);
    if (process.env.BASELINE) {
      costs.push(["baseline", typeCostOf(programs[OURS], resolve(process.env.BASELINE))]);
    }
    const remeda = new Map(costs).get("Remeda").instantiations;
    for (const [name, { instantiations, seconds }] of costs) {
      printRow(
        job,
        name,
        instantiations.toLocaleString("en-US"),
        (instantiations / remeda).toFixed(2),
        `${seconds} s`,
      );
    }
  }
}

if (wanted("bundle")) {
  printHeader("Import", "Bytes, minified and gzipped");
  for (const name of ["Predicate", "Comparator", "Optional", "Stream"]) {
    printRow(`\`${name}\``, bundleSize(process.cwd(), name).toLocaleString("en-US"));
  }
}
