// Turns the manual's tables that end in the columns "Write" and "Gives" into a program. The tests run that program, and
// a release keeps a copy of it. This file is CommonJS so that jest can load it too.
const ts = require("typescript");

const TABLE = /^\|(?:.*\|)? Write +\| Gives +\|\r?\n\|.*\r?\n((?:\|.*\r?\n)+)/gm;

function codeIn(cell) {
  const [, , code] = /^(`` |`)(.*?)( ``|`)$/.exec(cell) ?? [];
  if (code === undefined) throw new Error(`A cell under "Write" or "Gives" must be one code span: ${cell}`);
  return code.replaceAll("\\|", "|");
}

/** Returns `line`, changed to print its last expression, or the type of that expression. A line that prints is unchanged. */
function printing(line, showsType) {
  if (/console\.(log|error)\b/.test(line)) return line;
  const file = ts.createSourceFile("line.ts", line, ts.ScriptTarget.Latest);
  const last = file.statements.at(-1);
  if (!ts.isExpressionStatement(last)) throw new Error(`A line must print, or end in an expression: ${line}`);
  const value = last.expression.getText(file);
  return `${line.slice(0, last.getStart(file))}console.log(${showsType ? `typeof (${value})` : value});`;
}

/**
 * Returns each row's line, what it gives, and a block of code that prints that. The block may use `await`.
 * Where the value changes from run to run, as that of `Date.now()` does, the cell names its type: "A `number`".
 */
exports.rowsOf = (text) =>
  [...text.matchAll(TABLE)]
    .flatMap(([, body]) => body.trim().split("\n"))
    .map((row) => {
      const [write, result] = row
        .split(/(?<!\\)\|/)
        .slice(-3, -1)
        .map((cell) => cell.trim());
      const type = /^An? `(\w+)`$/.exec(result)?.[1];
      const line = codeIn(write);
      return { line, gives: type ?? codeIn(result), code: `{ ${printing(line, type !== undefined)} }` };
    });

/** Returns the code of the look-up page's "Sample data", which the lines can use. */
exports.sampleDataOf = (page) => /^## Sample data$.*?^```ts\r?\n(.*?)^```/ms.exec(page)[1];

/**
 * Returns a module that exports `rows`: for each row, an async function that runs its line on fresh sample data.
 * `exported` has the names that the library exports.
 */
exports.programOf = (rows, sampleData, exported) => {
  const usedIn = (code, names) => names.filter((name) => new RegExp(`\\b${name}\\b`).test(code)).join(", ");
  const [declarations, data] = sampleData.split(/(?=^const cat\b)/m);
  const variables = [...data.matchAll(/^const (\w+)/gm)].map(([, name]) => name);
  const lines = rows
    .map(
      ({ code, gives }) => `  row(async ({ ${usedIn(code, variables)} }) => { ${code} }), // => ${gives}\n`,
    )
    .join("");
  const imports = `import { ${usedIn(sampleData + lines, exported)} } from "java-function";`;

  return `${declarations.replace(/^import .*"java-function";$/m, imports)}function sampleData() {
${data.replace(/^(?=.)/gm, "  ")}  return { ${variables.join(", ")} };
}
const row = (line: (data: ReturnType<typeof sampleData>) => Promise<void>) => () => line(sampleData());

export const rows = [
${lines}];
`;
};
