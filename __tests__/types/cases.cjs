// Reads type-cases.txt: small programs that must compile, or be refused. It is CommonJS, so that jest can read it too.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");

const text = readFileSync(join(__dirname, "type-cases.txt"), "utf8");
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

/** The text of each case's file, and of the prelude's, with their imports. */
function caseFiles() {
  const exported = readFileSync(join(__dirname, "../../src/index.ts"), "utf8").replace(
    /\/\*[^]*?\*\/|".*"/g,
    "",
  );
  const libraryNames = [...new Set(exported.match(/\b[A-Z]\w+/g))];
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
function wrongVerdicts(files, output) {
  return files.filter((file) => {
    const errors = output.split("\n").filter((line) => line.includes(`${file}(`));
    const isRefused = errors.length > 0 && errors.every((line) => !/TS(2304|2305|2552|1\d{3}):/.test(line));
    return file.startsWith("refused-") ? !isRefused : errors.length > 0;
  });
}

module.exports = { caseFiles, wrongVerdicts };
