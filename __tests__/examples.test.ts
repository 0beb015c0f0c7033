// The programs in examples/, the examples in the comments of src/, and the replacements for what is left out.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as library from "java-function";
import { leftOut, leftOutPage } from "../scripts/reference/java.js";
import { errorsIn, loadInNewRealm, outputInNewRealm } from "./compile.js";
import { outputOf, promisedOutput } from "./output.js";

const folder = join(__dirname, "../examples");
const read = (file: string) => readFileSync(join(folder, file), "utf8");

test.each(readdirSync(folder).filter((file) => file !== "index.ts"))(
  "%s prints what it says, and is in the index",
  async (file) => {
    const promised = promisedOutput(read(file));
    expect(promised).not.toEqual([]);
    expect(await outputOf(() => jest.requireActual(join(folder, file)))).toEqual(promised);
    expect(read("index.ts")).toContain(`"${file.replace(".ts", "")}"`);
  },
);

const { examplesIn, programOf, promisedBy } = jest.requireActual("./package/support/examples.cjs");
const IMPORTS = `import { ${Object.keys(library)}, type LambdaOf, type LikeOf } from "java-function";\n`;

const source = join(__dirname, "../src");
const tags: string[] = readdirSync(source, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".ts"))
  .flatMap((file) => examplesIn(readFileSync(join(source, file), "utf8")));

test("every example in the source compiles", () => {
  expect(tags.length).toBeGreaterThan(250);
  expect(errorsIn([{ name: "docs/examples.ts", code: IMPORTS + tags.map(programOf).join("\n") }])).toEqual(
    [],
  );
}, 120_000);

const { programs } = loadInNewRealm(
  `${IMPORTS}export const programs = [${tags.map((tag) => `() => ${programOf(tag)}`)}];`,
);

test.each(tags)("%s", async (example) => {
  const promised = promisedBy(example);
  expect(promised).not.toEqual([]);
  expect(await outputOf((programs as (() => void)[])[tags.indexOf(example)])).toEqual(promised);
});

test("each replacement for a left-out method compiles, and gives the result in its row", async () => {
  const sampleData = /^```ts\nimport .*?\n(.*?)^```/ms.exec(leftOutPage)![1];
  const blocks = leftOut.map(({ replacement }) => {
    const [, statements = "", last] = /^(.*; )?(.*)$/.exec(replacement)!;
    return `{ ${sampleData} ${statements}console.log(Objects.toString(${last})); }`;
  });
  const code = IMPORTS + blocks.join("\n");
  expect(errorsIn([{ name: "docs/left-out.ts", code }])).toEqual([]);
  const output = await outputInNewRealm(code);
  expect(leftOut.map((row, i) => ({ ...row, result: output[i] }))).toEqual(leftOut);
}, 120_000);
