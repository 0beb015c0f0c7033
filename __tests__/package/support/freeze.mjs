// Copies the programs of the version in package.json to snapshots/released/, but for those that an earlier release has.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { compiledIn, recordOf, source } from "./fromPrograms.mjs";
import { consumer, errorsOf, filesIn, RELEASED, releasedFiles, write } from "./harness.mjs";
import { blocksOf } from "./manual.mjs";
import { read, root } from "./shell.mjs";
import { programOf, rowsOf, sampleDataOf } from "./tables.cjs";

const files = new Map();

const copied = [...filesIn("examples"), ...filesIn("types"), "exported.ts", "factories.ts", "faults.ts"];
for (const file of copied) files.set(file, read(consumer, file));

const manual = readdirSync(join(root, "docs")).filter((file) => file.endsWith(".md"));
const pages = ["README.md", ...manual.map((file) => `docs/${file}`)];
for (const page of pages) {
  const blocks = [
    ...blocksOf(page, "ts").map((code) => [code, "ts"]),
    ...blocksOf(page, "js").map((code) => [code, "cjs"]),
  ];
  for (const [i, [code, extension]] of blocks.entries()) {
    files.set(`manual/${basename(page, ".md").toLowerCase()}-${i + 1}.${extension}`, code);
  }
}

const rows = pages.flatMap((page) => rowsOf(read(root, page)));
const index = read(root, "src/index.ts").replace(/\/\*[^]*?\*\/|".*"/g, "");
const exported = [...new Set(index.match(/\b([A-Z]\w+|recordOf)/g))].sort();
files.set(
  "manual/porting-tables.ts",
  `// The lines of the manual's tables, each on fresh sample data.
${programOf(rows, sampleDataOf(read(root, "docs/look-up.md")), exported)}
declare const Buffer: { from(text: string): object };

console.error = console.log;
void (async () => {
  for (const run of rows) await run();
})();
`,
);

write("from.ts", source);
const errors = errorsOf("typescript", ["from.ts"], { emitDeclarationOnly: true, skipLibCheck: true });
files.set("from-programs.txt", recordOf(compiledIn(errors)));

const { version } = JSON.parse(read(root, "package.json"));
const kept = new Set(releasedFiles().map((file) => read(RELEASED, file)));
for (const [file, text] of files) {
  if (kept.has(text)) continue;
  mkdirSync(dirname(join(RELEASED, version, file)), { recursive: true });
  writeFileSync(join(RELEASED, version, file), text);
}
