// The process of one contender on one job. It warms up, reports its result, and then times a turn on each message.
import { contenders } from "./contenders.mjs";
import { loadJobs } from "./jobs/index.mjs";
import { fingerprint, sample } from "./sampling.mjs";

const [name, contender, mode] = process.argv.slice(2);
const library = await contenders[contender]();
let copies = 0;

async function prepare() {
  const copy = copies++;
  const job = (await loadJobs(copy)).find((job) => job.name === name);
  const site = await import(`./sites.mjs?copy=${job.sharedBy ? "shared" : copy}`);
  return { ...job, run: job.contenders[contender](library, site) };
}

if (mode === "warm") for (let i = 0; i < 12; i++) sample((await prepare()).run, 10, 1);

const job = await prepare();
const runs = [job.run];
while (runs.length < job.sharedBy) runs.push((await prepare()).run);
const all = () => runs.forEach((run) => run());

sample(all, 150, 3);
process.send({ [name]: fingerprint(job.run()) });

process.on("message", () => {
  const milliseconds = sample(all, 10, 1) / runs.length;
  process.send(job.unit === "ms" ? milliseconds : (milliseconds * 1e6) / job.per);
});
