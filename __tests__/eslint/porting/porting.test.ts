/** All the porting rules are tested in this one file, so that they share the compiler's work. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import plugin from "../../../src/eslint/index.js";
import { promisedOutput } from "../../output.js";
import { type Cases, programOf } from "./cases.js";
import { catchNativeErrors } from "./cases/catchNativeErrors.js";
import { noCallbackMismatch } from "./cases/noCallbackMismatch.js";
import { noHiddenComponent } from "./cases/noHiddenComponent.js";
import { noJavaMeaning } from "./cases/noJavaMeaning.js";
import { noKeyAsComparator } from "./cases/noKeyAsComparator.js";
import { noLambdaForAbstract } from "./cases/noLambdaForAbstract.js";
import { noPlainObjectKey } from "./cases/noPlainObjectKey.js";
import { noReferenceLookup } from "./cases/noReferenceLookup.js";
import { outputOf, Project } from "./project.js";

const CASES: Record<string, Cases> = {
  "no-reference-lookup": noReferenceLookup,
  "no-plain-object-key": noPlainObjectKey,
  "no-key-as-comparator": noKeyAsComparator,
  "no-callback-mismatch": noCallbackMismatch,
  "no-java-meaning": noJavaMeaning,
  "catch-native-errors": catchNativeErrors,
  "no-hidden-component": noHiddenComponent,
  "no-lambda-for-abstract": noLambdaForAbstract,
};
const RULES = Object.keys(plugin.rules!);

const page = readFileSync(join(__dirname, "../../../docs/eslint.md"), "utf8").replaceAll("\r", "");
const sectionOf = (rule: string) =>
  page.split(/^## /m).find((section) => section.startsWith(`${rule}\n`)) ?? "";
const exampleOf = (rule: string, label: string) =>
  new RegExp(`^${label}:\\n\\n\`\`\`ts\\n(.*?)^\`\`\``, "ms").exec(sectionOf(rule))?.[1] ?? "";

const programs = [
  ...Object.values(CASES).flatMap(({ mended, reported, silent }) =>
    [...mended.map(([code]) => code), ...reported.map(([code]) => code), ...silent].map(programOf),
  ),
  ...RULES.flatMap((rule) => [exampleOf(rule, "Incorrect"), exampleOf(rule, "Correct")]),
];
const nameOf = (program: string) => `case-${programs.indexOf(program)}.ts`;

let before: Project;
/** The programs that have a suggestion, after it. */
let after: Project;
const reports = new Map<string, Linter.LintMessage[]>();

beforeAll(() => {
  before = new Project(new Map(programs.map((program) => [nameOf(program), program])));
  const mended = new Map<string, string>();
  for (const program of programs) {
    reports.set(program, before.lint(nameOf(program)));
    const fix = reports.get(program)![0]?.suggestions?.[0].fix;
    if (fix) {
      mended.set(nameOf(program), program.slice(0, fix.range[0]) + fix.text + program.slice(fix.range[1]));
    }
  }
  after = new Project(mended);
}, 300_000);

const rulesIn = (messages: Linter.LintMessage[]) =>
  messages.map(({ ruleId, message }) => ruleId?.replace("java-function/", "") ?? message);

describe.each(Object.entries(CASES))("%s", (rule, { mended, reported, silent }) => {
  for (const [code, java] of mended) {
    test(`gives Java's result only after the suggestion: ${code}`, () => {
      const program = programOf(code);
      const name = nameOf(program);
      expect(before.errorsIn(name)).toEqual([]);
      expect(rulesIn(reports.get(program)!)).toEqual([rule]);
      expect(reports.get(program)![0].fix).toBeUndefined();
      expect(outputOf(program)).not.toBe(java);

      expect(after.files.has(name)).toBe(true);
      expect([after.errorsIn(name), after.lint(name), outputOf(after.files.get(name)!)]).toEqual([
        [],
        [],
        java,
      ]);
    });
  }

  test.each(reported)("says what to write, with no suggestion: %s", (code, message) => {
    const program = programOf(code);
    expect(before.errorsIn(nameOf(program))).toEqual([]);
    expect(rulesIn(reports.get(program)!)).toEqual([rule]);
    const [report] = reports.get(program)!;
    expect([report.message, report.suggestions, report.fix]).toEqual([
      expect.stringContaining(message),
      undefined,
      undefined,
    ]);
  });

  test.each(silent)("is silent: %s", (code) => {
    const program = programOf(code);
    expect([before.errorsIn(nameOf(program)), reports.get(program)]).toEqual([[], []]);
  });
});

test("a lambda for two abstract methods, which Java does not compile, fails only when the second is called", () => {
  const [[code]] = noLambdaForAbstract.reported;
  expect(
    outputOf(
      programOf(`${code} const door = Door.from(() => console.log("open")); door.open(); door.shut();`),
    ),
  ).toBe("open; TypeError");
});

describe.each(RULES)("the manual's section on %s", (rule) => {
  const [incorrect, correct] = [exampleOf(rule, "Incorrect"), exampleOf(rule, "Correct")];

  test("has an incorrect example, in which the rule reports each marked line", () => {
    const marked = incorrect.split("\n").flatMap((line, i) => (line.includes("// Reported:") ? i + 2 : []));
    expect(marked).not.toEqual([]);
    expect(reports.get(incorrect)!.map(({ ruleId, line }) => [ruleId, line])).toEqual(
      marked.map((line) => [`java-function/${rule}`, line]),
    );
  });

  test("has a correct example, with no report and another result", () => {
    expect(reports.get(correct)).toEqual([]);
    expect(promisedOutput(correct)).not.toEqual([]);
    expect(promisedOutput(correct)).not.toEqual(promisedOutput(incorrect));
  });

  test("is where the rule's meta.docs leads", () => {
    const url = new URL(plugin.rules![rule].meta!.docs!.url!);
    expect([existsSync(fileURLToPath(url)), url.pathname.endsWith("/docs/eslint.md"), url.hash]).toEqual([
      true,
      true,
      `#${rule}`,
    ]);
  });
});

describe("the configs", () => {
  const TRAP = "[new Date(0)].includes(new Date(0));";
  const lint = (code: string, file: string, languageOptions: Linter.LanguageOptions = { parser }) =>
    new Linter().verify(
      code,
      [{ files: ["**/*.{ts,js,jsx,mjs,cjs,vue}"], languageOptions }, plugin.configs.porting],
      file,
    );

  test("recommended has only functional-interface, and porting has every rule, with one warning", () => {
    expect(plugin.configs.recommended.rules).toEqual({ "java-function/functional-interface": "error" });
    expect([...RULES].sort()).toEqual(["functional-interface", ...Object.keys(CASES)].sort());
    expect(plugin.configs.porting.rules).toEqual(
      Object.fromEntries(
        RULES.map((rule) => [`java-function/${rule}`, rule === "catch-native-errors" ? "warn" : "error"]),
      ),
    );
  });

  test("without type information, a file gets one error that says what to set, each time it is linted", () => {
    for (const languageOptions of [{ parser }, { parser }, {}]) {
      expect(lint(TRAP, "a.ts", languageOptions)).toEqual([
        expect.objectContaining({ severity: 2, message: expect.stringContaining("projectService: true") }),
      ]);
    }
  });

  test.each(["a.js", "a.jsx", "a.mjs", "a.cjs", "a.vue"])("%s needs no type information", (file) => {
    expect(lint(TRAP, file)).toEqual([]);
  });

  test.each([
    ["a.js", "", 0],
    ["a.vue", "<script>", 0],
    ["a.vue", '<script setup lang="ts">', 1],
  ])("with type information, %s %s gets %i reports", (file, tag, count) => {
    const code = programOf(noReferenceLookup.mended[0][0]);
    const typed = { parseForESLint: () => before.parse(nameOf(code)) } as unknown as Linter.Parser;
    expect(lint(`${code}// ${tag}`, file, { parser: typed })).toHaveLength(count);
  });
});
