// What the library costs a compiler and a bundle.
import { resolve } from "node:path";
import { bundleSize } from "../../scripts/bundle-size.mjs";
import { OURS } from "../race.mjs";
import { printHeader, printRow } from "../report.mjs";
import { typeCostOf, typeJobs } from "../typeCost.mjs";

export function printTypeCosts() {
  const { BASELINE } = process.env;
  printHeader("Job", OURS, "Remeda", "Effect", ...(BASELINE ? ["baseline"] : []));
  for (const [job, programs] of Object.entries(typeJobs)) {
    const costs = Object.values(programs).map((program) => typeCostOf(program, process.cwd()));
    if (BASELINE) costs.push(typeCostOf(programs[OURS], resolve(BASELINE)));
    printRow(
      job,
      ...costs.map(
        ({ instantiations, seconds }) => `${instantiations.toLocaleString("en-US")} in ${seconds} s`,
      ),
    );
  }
}

export function printBundleSizes() {
  printHeader("Import", "Bytes, minified and gzipped");
  for (const name of ["Predicate", "Comparator", "TreeMap", "Optional", "Stream"]) {
    printRow(`\`${name}\``, bundleSize(process.cwd(), name).toLocaleString("en-US"));
  }
}
