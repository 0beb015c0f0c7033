// Copies the programs of the version in package.json to snapshots/released/, but for those that an earlier release has.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { compiledIn, recordOf, source } from "./fromPrograms.mjs";
import { consumer, errorsOf, filesIn, RELEASED, releasedFiles, write } from "./harness.mjs";
import { blocksOf } from "./manual.mjs";
import { read, root } from "./shell.mjs";
import { rowsOf, sampleDataOf } from "./tables.cjs";

const files = new Map();

const copied = [...filesIn("examples"), ...filesIn("types"), "exported.ts", "factories.ts", "faults.ts"];
for (const file of copied) files.set(file, read(consumer, file));

const manual = readdirSync(join(root, "docs")).filter((file) => file.endsWith(".md"));
for (const page of ["README.md", ...manual.map((file) => `docs/${file}`)]) {
  const blocks = [
    ...blocksOf(page, "ts").map((code) => [code, "ts"]),
    ...blocksOf(page, "js").map((code) => [code, "cjs"]),
  ];
  for (const [i, [code, extension]] of blocks.entries()) {
    files.set(`manual/${basename(page, ".md").toLowerCase()}-${i + 1}.${extension}`, code);
  }
}

const guide = read(root, "docs/porting.md") + read(root, "docs/look-up.md");
const rows = rowsOf(read(root, "README.md") + guide);
const [declarations, data] = sampleDataOf(guide).split(/(?=^const cat\b)/m);
const [enums] = /^enum [^]*?^}\n/m.exec(data);
const variables = [...data.matchAll(/^const (\w+)/gm)].map((match) => match[1]).join(", ");
const lines = rows.map(({ code, gives }) => `row(({ ${variables} }) => ${code}); // => ${gives}\n`).join("");
const exported = read(root, "src/index.ts").replace(/\/\*[^]*?\*\/|".*"/g, "");
const used = [...new Set(exported.match(/\b([A-Z]\w+|recordOf)/g))].filter((name) =>
  new RegExp(`\\b${name}\\b`).test(lines + declarations + data),
);
files.set(
  "manual/porting-tables.ts",
  `// The lines of the README's and the porting guide's tables, each on fresh sample data.
${declarations.replace(/^import .*"java-function";$/m, `import { ${used.sort().join(", ")} } from "java-function";`)}${enums}
declare const Buffer: { from(text: string): object };

function sampleData() {
${data.replace(enums, "").replace(/^(?=.)/gm, "  ")}  return { ${variables} };
}
const row = (line: (data: ReturnType<typeof sampleData>) => void) => line(sampleData());

${lines}`,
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
