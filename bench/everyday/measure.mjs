// The process of one contender on the everyday jobs. It warms up, reports its results, and then times each job that is named.
import { contenders } from "../contenders.mjs";
import { fingerprint, sample } from "../sampling.mjs";
import { orders } from "./orders.mjs";

const [contender, size] = process.argv.slice(2);
const library = await contenders[contender]();
const jobsOf = async (copy) => (await import(`./jobs.mjs?copy=${copy}`)).default[contender](library);

// Six other copies of the jobs go first, so that no library's loop has met only one lambda.
const some = orders(200);
let jobs;
for (let copy = 0; copy < 7; copy++) {
  jobs = await jobsOf(copy);
  for (let i = 0; i < 20; i++) for (const job of Object.values(jobs)) job(some);
}

const rows = orders(Number(size));
const repeats = Math.ceil(20_000 / rows.length);
process.send(Object.fromEntries(Object.entries(jobs).map(([name, job]) => [name, fingerprint(job(rows))])));

/** The last result is kept, so that the engine cannot leave the work out. */
const kept = [];
let current;

process.on("message", (name) => {
  const job = jobs[name];
  const batch = () => {
    for (let i = 0; i < repeats; i++) kept[0] = job(rows);
  };
  // The engine optimises for the job at hand before its first turn, and not during it.
  if (name !== current) sample(batch, 60, 1);
  current = name;
  process.send(sample(batch, 10, 1) / repeats);
});
