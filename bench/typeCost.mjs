// What it costs to type-check the same program with this library and with others.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const COPIES = 200;

/** For each job and contender: its imports, and the lines for the record type `Row` and the array `rows`. */
export const typeJobs = {
  [`${COPIES} pipelines`]: {
    "java-function": [
      'import { Collectors, Stream } from "java-function";',
      `Stream.from(rows)
        .filter((row) => row.size > 1)
        .map((row) => ({ name: row.name, twice: row.size * 2 }))
        .collect(Collectors.groupingBy((row) => row.name))`,
    ],
    Remeda: [
      'import * as R from "remeda";',
      `R.pipe(rows,
        R.filter((row) => row.size > 1),
        R.map((row) => ({ name: row.name, twice: row.size * 2 })),
        R.groupBy((row) => row.name))`,
    ],
    Effect: [
      'import * as A from "effect/Array"; import { pipe } from "effect/Function";',
      `pipe(rows,
        A.filter((row) => row.size > 1),
        A.map((row) => ({ name: row.name, twice: row.size * 2 })),
        A.groupBy((row) => row.name))`,
    ],
  },
  [`${COPIES} sorts by two keys`]: {
    "java-function": [
      'import { Comparator, Stream } from "java-function";',
      "Stream.from(rows).sorted(Comparator.comparing((row: Row) => row.name).thenComparing((row) => row.size))",
    ],
    Remeda: ['import * as R from "remeda";', "R.sortBy(rows, (row) => row.name, (row) => row.size)"],
    Effect: [
      'import * as A from "effect/Array"; import * as O from "effect/Order";',
      "A.sort(rows, O.combine(O.mapInput(O.String, (row: Row) => row.name), O.mapInput(O.Number, (row: Row) => row.size)))",
    ],
  },
  [`${COPIES} each of \`and\` and \`andThen\``]: {
    "java-function": [
      'import { Function, Predicate } from "java-function";',
      'Predicate.from((row: Row) => row.size > 1).and((row) => row.name !== "")',
      "Function.from((row: Row) => row.name).andThen((name) => name.length)",
    ],
    Remeda: [
      'import * as R from "remeda";',
      'R.allPass([(row: Row) => row.size > 1, (row) => row.name !== ""])',
      "R.piped((row: Row) => row.name, (name) => name.length)",
    ],
    Effect: [
      'import { flow } from "effect/Function"; import * as P from "effect/Predicate";',
      'P.and((row: Row) => row.size > 1, (row) => row.name !== "")',
      "flow((row: Row) => row.name, (name) => name.length)",
    ],
  },
};

/** Returns the compiler's count of type instantiations, and its seconds of checking. `library` is a built checkout. */
export function typeCostOf([imports, ...lines], library) {
  const folder = mkdtempSync(join(tmpdir(), "java-function-"));
  const copies = Array.from(
    { length: COPIES },
    (_, i) => `namespace copy${i} {
      interface Row { name: string; size: number; own${i}: boolean }
      declare const rows: Row[];
      ${lines.map((line, j) => `const result${j} = ${line};`).join("\n")}
    }`,
  );
  try {
    writeFileSync(join(folder, "job.mts"), [imports, ...copies].join("\n"));
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(library, join(folder, "node_modules/java-function"));
    for (const name of ["remeda", "effect"]) {
      symlinkSync(join(import.meta.dirname, "node_modules", name), join(folder, "node_modules", name));
    }
    const settings = "--noEmit --strict --skipLibCheck --module nodenext --extendedDiagnostics".split(" ");
    const args = [tsc, "job.mts", ...settings];
    const report = execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
    const figure = (label) => Number(new RegExp(`^${label}: +([\\d.]+)`, "m").exec(report)[1]);
    return { instantiations: figure("Instantiations"), seconds: figure("Check time") };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
