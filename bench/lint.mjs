// The time that `configs.porting` adds to typescript-eslint's type-checked config, on the same files.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { figure, median, printHeader, printRow } from "./report.mjs";

const thisFile = fileURLToPath(import.meta.url);
const root = join(thisFile, "../..");
const ROUNDS = 3;

/** Code that uses the library on nearly every line, and the library's own source, which is more like ordinary code. */
const FOLDERS = ["examples", "src"];

const filesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => join(root, folder, file));

/**
 * Lints a folder as a project of its own, with both configs. Returns the milliseconds that went to the plugin, for loading
 * and in its rules, and those that went to everything else. Two separate runs would differ by more than the plugin takes.
 */
async function lint(folder) {
  const { ESLint } = await import("eslint");
  const { default: ts } = await import("typescript");
  const { default: typescript } = await import("@typescript-eslint/eslint-plugin");
  const start = performance.now();
  const { default: plugin } = await import("../dist/eslint/index.mjs");
  const loading = performance.now() - start;

  const files = filesIn(folder);
  const program = ts.createProgram(files, {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node18,
    lib: ["lib.es2022.d.ts", "lib.esnext.disposable.d.ts"],
    types: ["node"],
  });
  const overrideConfig = [
    ...typescript.configs["flat/recommended-type-checked"],
    { languageOptions: { parserOptions: { programs: [program] } } },
    plugin.configs.porting,
  ];
  const results = await new ESLint({
    cwd: root,
    stats: true,
    overrideConfigFile: true,
    overrideConfig,
  }).lintFiles(files);
  const failure = results.flatMap(({ messages }) => messages).find(({ fatal }) => fatal);
  if (failure) throw new Error(failure.message);
  const added = results
    .flatMap(({ stats }) => Object.entries(stats.times.passes[0].rules))
    .filter(([rule]) => rule.startsWith("java-function/"))
    .reduce((sum, [, { total }]) => sum + total, loading);
  return { added, rest: performance.now() - added };
}

/** Each round is a new process. The table has the medians. */
export function printLintCost() {
  printHeader("Files", "Type-checked config, seconds", "`configs.porting`, seconds", "Added");
  for (const folder of FOLDERS) {
    const rounds = Array.from({ length: ROUNDS }, () =>
      JSON.parse(execFileSync(process.execPath, [thisFile, folder], { cwd: root, encoding: "utf8" })),
    );
    const [rest, added] = ["rest", "added"].map((part) => median(rounds.map((round) => round[part])) / 1000);
    const share = `${((100 * added) / rest).toFixed(1)}%`;
    printRow(`\`${folder}/\`, ${filesIn(folder).length} files`, figure(rest), figure(added), share);
  }
}

if (process.argv[1] === thisFile) console.log(JSON.stringify(await lint(process.argv[2])));
