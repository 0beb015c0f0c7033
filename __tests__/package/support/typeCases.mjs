// Reads type-cases.txt: small programs that must compile, or be refused.
import { readFileSync } from "node:fs";

const text = readFileSync(new URL("type-cases.txt", import.meta.url), "utf8");
const [{ code: prelude }, ...blocks] = text
  .split(/^\/\/# /m)
  .slice(1)
  .map((block) => /^(?<verdict>\w+) ?(?<name>.*)\n(?<code>[^]*)/.exec(block).groups);

/** The import of those of `names` that `code` uses and does not declare. */
function importOf(names, module, code) {
  const used = names.filter((name) => new RegExp(`\\b${name}\\b`).test(code));
  const needed = used.filter((name) => !new RegExp(`(class|interface|type) ${name}\\b`).test(code));
  return `import { ${needed} } from "${module}";`;
}

/** The text of each case's file, and of the prelude's, given the names that the library exports. */
export function caseFiles(libraryNames) {
  const preludeNames = [...prelude.matchAll(/(?:class|interface|const) (\w+)/g)].map((match) => match[1]);
  const files = blocks.map(({ verdict, name, code }) => [
    `${verdict}-${name}.ts`,
    importOf(libraryNames, "java-function", code) +
      importOf(preludeNames, "./prelude.js", code) +
      `\n${code}`,
  ]);
  return { "prelude.ts": prelude, ...Object.fromEntries(files) };
}

/** The files that a compiler's `output` gives the wrong verdict on. An unknown name is no reason to refuse one. */
export function wrongVerdicts(files, output) {
  return files.filter((file) => {
    const errors = output.split("\n").filter((line) => line.includes(`${file}(`));
    const isRefused = errors.length > 0 && errors.every((line) => !/TS(2304|2305|2552|1\d{3}):/.test(line));
    return file.startsWith("refused-") ? !isRefused : errors.length > 0;
  });
}
