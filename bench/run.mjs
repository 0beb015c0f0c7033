// Prints the tables of docs/performance.md. An argument is a pattern for the names of the tables or the single jobs to run.
import { cpus } from "node:os";
import { printLintCost } from "./lint.mjs";
import { printBundleSizes, printTypeCosts } from "./tables/costs.mjs";
import { printEveryday } from "./tables/everyday.mjs";
import { printKeys, printScale } from "./tables/growth.mjs";
import { printSingleJobs } from "./tables/single.mjs";
import { printSorted, printSortedGrowth } from "./tables/sorted.mjs";

const isWanted = (name) => new RegExp(process.argv[2] ?? "").test(name);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);

if (isWanted("everyday")) await printEveryday();
await printSingleJobs(isWanted);
if (isWanted("trees")) await printSorted();
if (isWanted("growth")) await printSortedGrowth();
if (isWanted("scale")) await printScale();
if (isWanted("values")) await printKeys();
if (isWanted("types")) printTypeCosts();
if (isWanted("bundle")) printBundleSizes();
if (isWanted("lint")) printLintCost();
