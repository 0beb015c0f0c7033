import * as parser from "@typescript-eslint/parser";
import { Linter, RuleTester } from "eslint";
import plugin from "../../../src/eslint/index.js";
import { PARSERS } from "../parsers.js";

const IMPORT = 'import { Functional, FunctionalInterface } from "java-function";\n';
const ONLY_DECORATOR = 'import { FunctionalInterface } from "java-function";\n';
const OPENER = 'abstract class Opener extends Functional("open") { abstract open(): void; }\n';
const BUILT_INS = 'import { Consumer, Predicate, Runnable } from "java-function";\n';
const DECLARED =
  'abstract class Lock<T> extends Functional("open") { declare static from: <T>(lambda: LikeOf<Lock<T>>) => Lock<T>; abstract open(key: T): void; }\n';
const JOB =
  'abstract class Job extends Functional("run", { defaults: ["retries"] }) { abstract run(): void; retries() { return 0; } }\n';
const importOf = (more: string) => IMPORT.replace(" }", `, ${more} }`);
const filename = "file.ts";

const valid = (code: string) => ({ code: IMPORT + code, filename });
const refused = (code: string, message: string) => ({ ...valid(code), errors: [{ message }] });
const fixed = (messageId: string, code: string, output: string | null) => ({
  code,
  filename,
  output,
  errors: [{ messageId }],
});
const suggested = (messageId: string, code: string, output: string) => ({
  code,
  filename,
  errors: [{ messageId, suggestions: [{ messageId: "declare", output }] }],
});
const listing = (code: string, output: string) => fixed("unlisted", IMPORT + code, IMPORT + output);

const TWO =
  "Door has 2 abstract methods (open, shut), but a functional interface has exactly one. Keep one of them abstract, and implement or remove the rest.";
const NONE =
  "Door has no abstract method, but a functional interface has exactly one. Make one method abstract, or remove @FunctionalInterface.";
const OVERLOADED =
  'A default method of Door has the same name as its abstract method "open". JavaScript has no overloading, so rename the default method.';

const cases = {
  valid: [
    valid("abstract class Door { abstract open(): void; abstract shut(): void; }"),
    valid(`@FunctionalInterface ${OPENER}`),
    valid(`${OPENER}@FunctionalInterface() abstract class Door extends Opener {}`),
    valid(`@FunctionalInterface abstract class Door extends Functional("open", { defaults: ["shut"] }) {
      abstract open(): void;
      abstract open(wide: boolean): void;
      abstract equals(other: unknown): boolean;
      abstract hashCode(): number;
      abstract toString(): string;
      shut() {}
      toFunction() { return super.toFunction(); }
      static make() {}
      static {}
      protected lock() {}
      private bolt() {}
      #latch() {}
      [Symbol.iterator]() {}
      get width() { return 1; }
      knock = () => {};
    }`),
    valid(
      `${OPENER}@FunctionalInterface({ method: "shut" }) abstract class Door extends Opener { open() {} abstract shut(): void; }`,
    ),
    valid(
      `${OPENER}@FunctionalInterface({ method: "shut" }) abstract class Door extends Opener { open = () => {}; abstract shut(): void; }`,
    ),
    valid(
      'const Base = Functional("open"); @FunctionalInterface abstract class Door extends Base { abstract open(): void; }',
    ),
    // These classes need no `declare static from` declaration.
    valid(
      '@FunctionalInterface abstract class Door<T> extends Functional("open") { abstract open(key: T): void; close?(): void; }',
    ),
    valid(
      'import { Supplier } from "java-function"; @FunctionalInterface abstract class Door<T> extends Supplier<T> {}',
    ),
    valid(
      `${BUILT_INS}@FunctionalInterface abstract class Door extends Predicate<string> { negate() { return this; } }`,
    ),
    valid(
      `${BUILT_INS}@FunctionalInterface abstract class Door extends Runnable { static from() { return super.from(() => {}); } static of() {} }`,
    ),
    valid(`${JOB}class Mail extends Date implements Pick<Job, "run"> { run() {} private retries() {} }`),
    {
      code: `${IMPORT}class Door extends Functional("open") {} FunctionalInterface(Door);`,
      filename: "file.vue",
    },
    valid(`${DECLARED}@FunctionalInterface abstract class Door extends Lock<string> { declare static from: Functional<"open">["from"]; }
        @FunctionalInterface abstract class Gate extends Door {}`),
    valid(`${OPENER}@FunctionalInterface({ method: "shut" }) abstract class Door extends Opener { open() {} abstract shut(): void; }
        @FunctionalInterface({ defaults: ["shut"] }) abstract class Gate extends Door {}`),
    valid(
      'abstract class Opener extends Functional("open") { abstract open: () => void; } @FunctionalInterface abstract class Door extends Opener {}',
    ),
    // What the compiler lets a class implement.
    valid(`${OPENER}class Door extends Opener implements Opener { open() {} }`),
    valid(`${OPENER}class Door implements Pick<Opener, "open"> { open() {} }`),
    valid(`${OPENER}interface Door extends Opener {} class Door implements Opener { open() {} }`),
    valid(`${OPENER}class Door extends Elsewhere implements Opener {}`),
    valid("class Door implements Runnable { run() {} }"),
    // `LikeOf` needs no "~method" declaration if the class has only one member. It may also be meant for a parent's method.
    valid(
      '@FunctionalInterface({ method: "open" }) abstract class Door { declare static from: (lambda: LikeOf<Door>) => Door; abstract open(next: LikeOf<Door>): void; }',
    ),
    valid(
      `${OPENER}@FunctionalInterface({ method: "shut" }) abstract class Door extends Opener { open() {} abstract shut(): void; } let like: LikeOf<Door>;`,
    ),
    // What the file does not show.
    valid("@FunctionalInterface abstract class Door extends Function { abstract open(): void; }"),
    valid(
      "(Predicate) => { @FunctionalInterface abstract class Door extends Predicate { abstract open(): void; } };",
    ),
    valid(
      'import { Stream } from "java-function"; @FunctionalInterface abstract class Door extends Stream { abstract open(): void; }',
    ),
    valid("@FunctionalInterface abstract class Door extends Elsewhere {}"),
    valid("@FunctionalInterface abstract class Door extends Elsewhere { abstract open(): void; shut() {} }"),
    valid("@FunctionalInterface abstract class Door extends mixin(Door) {}"),
    valid("@FunctionalInterface abstract class Door extends Door {}"),
    valid(
      'const shut = "open"; @FunctionalInterface({ method: shut }) abstract class Door { abstract open(): void; }',
    ),
    valid("@FunctionalInterface(options) abstract class Door { abstract open(): void; shut() {} }"),
    valid("@FunctionalInterface({ ...options }) abstract class Door { abstract open(): void; shut() {} }"),
    valid("@FunctionalInterface abstract class Door extends Functional(name) { abstract open(): void; }"),
    valid(
      '@FunctionalInterface abstract class Door extends Functional("open", { defaults }) { abstract open(): void; shut() {} }',
    ),
    valid(
      '@FunctionalInterface abstract class Door extends Functional("open", { defaults: [...all] }) { abstract open(): void; shut() {} }',
    ),
    { code: "function FunctionalInterface() {} @FunctionalInterface class Door {}", filename },
    { code: `${IMPORT}@FunctionalInterface class Door extends Functional("open") {}`, filename: "file.js" },
  ],
  invalid: [
    refused(
      '@FunctionalInterface abstract class Door extends Functional("open") { abstract open(): void; abstract shut(): void; }',
      TWO,
    ),
    refused(
      '@FunctionalInterface abstract class Door extends Functional("open") { abstract open(): void; protected abstract shut(): void; }',
      TWO,
    ),
    refused(
      `${OPENER}@FunctionalInterface abstract class Door extends Opener { abstract shut(): void; }`,
      TWO,
    ),
    refused(
      "@FunctionalInterface abstract class Door extends Elsewhere { abstract open(): void; abstract shut(): void; }",
      TWO,
    ),
    refused(
      "@FunctionalInterface abstract class Door { abstract open(): void; abstract toString(radix: number): string; }",
      TWO.replace("shut", "toString"),
    ),
    refused('@FunctionalInterface abstract class Door extends Functional("open") { open() {} }', NONE),
    refused(`${OPENER}@FunctionalInterface abstract class Door extends Opener { open() {} }`, NONE),
    refused("@FunctionalInterface abstract class Door { abstract equals(other: unknown): boolean; }", NONE),
    refused("@FunctionalInterface class Door extends Elsewhere {}", NONE),
    refused("export default @FunctionalInterface class {}", NONE.replace("Door", "The class")),
    refused(
      '@FunctionalInterface abstract class Door extends Functional("opn") { abstract open(): void; }',
      'The abstract method of Door is "open", but the name given to Functional or @FunctionalInterface is "opn". Use the same name in both places.',
    ),
    refused(
      "@FunctionalInterface abstract class Door { protected abstract open(): void; }",
      'The abstract method of Door must be public, but "open" is not. Make it public.',
    ),

    refused(
      'abstract class Door extends Functional("open") { abstract open(): void; abstract shut(): void; } FunctionalInterface(Door);',
      TWO,
    ),
    refused(
      "abstract class Door { abstract open(): void; abstract shut(): void; } FunctionalInterface({})(Door);",
      TWO,
    ),
    refused("FunctionalInterface(class Door {});", NONE),
    refused(`${BUILT_INS}@FunctionalInterface abstract class Door extends Runnable { run() {} }`, NONE),
    refused(
      `${BUILT_INS}@FunctionalInterface abstract class Door extends Runnable { abstract shut(): void; }`,
      TWO.replace("open", "run"),
    ),
    refused(
      "@FunctionalInterface abstract class Door { abstract open(): void; open(key: string) {} }",
      OVERLOADED,
    ),
    refused(
      "@FunctionalInterface abstract class Door { open(key: string) {} abstract open(): void; }",
      OVERLOADED,
    ),
    refused(
      `${OPENER}@FunctionalInterface abstract class Door extends Opener { open(key: string) {} }`,
      OVERLOADED,
    ),
    // The variable is called `shut`, but the parent has no such method that could still be abstract.
    refused(
      "@FunctionalInterface({ method: shut }) abstract class Opener { abstract open(): void; } @FunctionalInterface abstract class Door extends Opener { open() {} }",
      NONE,
    ),
    // These implement the parent's method, because a call needs no further argument.
    ...["...keys: string[]", 'key = "front"', "key?: string", "this: Door"].map((parameter) =>
      refused(
        `${OPENER}@FunctionalInterface abstract class Door extends Opener { open(${parameter}) {} }`,
        NONE,
      ),
    ),
    refused(
      `${BUILT_INS}${OPENER}@FunctionalInterface abstract class Door extends Opener implements Predicate<string> { or() {} }`,
      "Door does not inherit the default methods of Predicate (and, negate), because `implements` brings no method bodies. Extend Predicate, or copy those methods into this class.",
    ),
    refused(
      `${OPENER}@FunctionalInterface({ method: "shut" }) abstract class Door extends Opener { shut() {} }`,
      'The abstract method of Door is "open", but the name given to Functional or @FunctionalInterface is "shut". Use the same name in both places.',
    ),

    ...["equals(a: string, b: string): boolean", "hashCode(value: string): number", "toFunction(): void"].map(
      (method) =>
        refused(
          `@FunctionalInterface abstract class Door { abstract ${method}; }`,
          `The abstract method of Door cannot be named "${method.split("(")[0]}". Every instance already has a method with that name, and JavaScript has no overloading. Rename the abstract method.`,
        ),
    ),
    ...[
      [`${OPENER}class Door implements Opener { open() {} }`, "Opener", "open"],
      [
        `${BUILT_INS}class Door extends Runnable implements Predicate<string> {}`,
        "Predicate<string>",
        "test",
      ],
      [
        `${BUILT_INS}${OPENER}@FunctionalInterface({ defaults: ["run"] }) abstract class Door extends Opener implements Runnable { run() {} }`,
        "Runnable",
        "run",
      ],
    ].map(([code, parent, method]) =>
      refused(
        code,
        `Door cannot implement ${parent}, because ${parent} has members that only a subclass can have. Write \`extends ${parent}\`. If the class already extends another class, write \`implements Pick<${parent}, "${method}">\`.`,
      ),
    ),
    suggested(
      "unmarked",
      `${IMPORT}@FunctionalInterface({ method: "open", defaults: ["or"] }) abstract class Door { declare static from: Mine; abstract open(): void; or(next: LikeOf<Door>) {} }`,
      `${IMPORT}@FunctionalInterface({ method: "open", defaults: ["or"] }) abstract class Door { declare readonly "~method": "open"; declare static from: Mine; abstract open(): void; or(next: LikeOf<Door>) {} }`,
    ),
    ...[
      ["", "Door<T> extends Predicate<T>", "negate() { return this; }", ""],
      ["", 'Door<T> extends Functional("open")', "abstract open(key: T): void; private bolt() {}", ""],
      [
        '({ method: "open" })',
        "Door<T> extends Consumer<T>",
        "abstract open(key: T): void; accept(key: T) {}",
        " declare static of: typeof Door.from;",
      ],
    ].map(([options, heading, members, of]) => {
      const like = options ? 'Pick<Door<T>, "open">' : "Door<T>";
      const declaration = `declare static from: Functional<string>["from"] & (<T>(lambda: LikeOf<${like}>) => Door<T>);${of}`;
      const withMembers = (text: string) =>
        `${importOf("type LikeOf")}${BUILT_INS}@FunctionalInterface${options} abstract class ${heading} { ${text} }`;
      return fixed("undeclared", withMembers(members), withMembers(`${declaration} ${members}`));
    }),
    ...[
      ["Door", ""],
      ["Door extends Runnable", " run(): void {}"],
    ].map(([heading, more]) => {
      const withDeclarations = (text: string) =>
        `${importOf("type LikeOf")}${BUILT_INS}@FunctionalInterface({ method: "open" }) abstract class ${heading} { ${text}abstract open(): string;${more} }`;
      const declarations =
        'declare static from: (lambda: LikeOf<Pick<Door, "open">>) => Door; declare static of: typeof Door.from; ';
      return fixed("undeclared", withDeclarations(""), withDeclarations(declarations));
    }),
    refused(
      'class Thing { static from() {} } @FunctionalInterface({ method: "open" }) abstract class Door extends Thing { abstract open(): void; static of() {} }',
      'Door has no static method that creates an instance from a lambda, because Thing defines its own "from" and Door defines its own "of". Rename one of the two.',
    ),
    refused(
      'class Thing { static from() {} } @FunctionalInterface({ method: "open" }) abstract class Door extends Thing { declare static from: (lambda: LikeOf<Door>) => Door; abstract open(): void; }',
      'The `declare static from` declaration in Door has no effect at run time. A call still runs the static "from" of Thing, which does not create an instance from a lambda. Rename that static member, or declare "of" instead.',
    ),
    ...[
      'class Mail extends Date implements Pick<Job, "run"> { run() {} retries() { return 3; } }',
      'class Base { retries() { return 3; } } class Mail extends Base implements Pick<Job, "run"> { run() {} }',
    ].map((mail) =>
      refused(
        JOB + mail,
        "Mail overrides retries(), but Job.from copies only the functional method and ignores overrides. Extend Job. Or remove this `implements` clause, and add a method that returns `Object.assign(Job.from(this), { retries: this.retries.bind(this) })`.",
      ),
    ),

    fixed(
      "noBase",
      `${ONLY_DECORATOR}@FunctionalInterface abstract class Door<in T extends string = "key"> implements Portal { constructor() {} abstract open(key: T): void; shut() {} toString() { return ""; } }`,
      `${importOf("type LikeOf")}@FunctionalInterface abstract class Door<in T extends string = "key"> extends Functional("open", { defaults: ["shut"] }) implements Portal { declare static from: <T extends string = "key">(lambda: LikeOf<Door<T>>) => Door<T>; constructor() {\n  super();\n} abstract open(key: T): void; shut() {} override toString() { return ""; } }`,
    ),
    fixed(
      "noBase",
      `${IMPORT}@FunctionalInterface abstract class Door<const T> { abstract open(key: T): void; static from(json: string) {} }`,
      `${importOf("type LikeOf")}@FunctionalInterface abstract class Door<const T> extends Functional("open") { declare static of: <const T>(lambda: LikeOf<Door<T>>) => Door<T>; abstract open(key: T): void; static override from(json: string) {} }`,
    ),
    fixed(
      "unimported",
      "@FunctionalInterface abstract class Door extends Function<string, number> {}",
      'import { Function, FunctionalInterface } from "java-function";\n@FunctionalInterface abstract class Door extends Function<string, number> {}',
    ),
    fixed(
      "noBase",
      "/** A door. */\n@FunctionalInterface\nexport abstract class Door { abstract open(): void; }",
      `${IMPORT}/** A door. */\n@FunctionalInterface\nexport abstract class Door extends Functional("open") { abstract open(): void; }`,
    ),
    fixed(
      "noBase",
      'import * as java from "java-function"; @java.FunctionalInterface abstract class Door { abstract open(): void; }',
      'import * as java from "java-function"; @java.FunctionalInterface abstract class Door extends java.Functional("open") { abstract open(): void; }',
    ),
    fixed(
      "noBase",
      'import { Functional as Base, FunctionalInterface as SAM } from "java-function"; @SAM abstract class Door { abstract open(): void; }',
      'import { Functional as Base, FunctionalInterface as SAM } from "java-function"; @SAM abstract class Door extends Base("open") { abstract open(): void; }',
    ),
    fixed(
      "noBase",
      '"use client";\nimport { FunctionalInterface } from "./java";\n@FunctionalInterface abstract class Door { abstract open(): void; }',
      '"use client";\nimport { FunctionalInterface } from "./java";\nimport { Functional } from "java-function";\n@FunctionalInterface abstract class Door extends Functional("open") { abstract open(): void; }',
    ),
    fixed(
      "noBase",
      `${ONLY_DECORATOR}const Functional = 1; @FunctionalInterface abstract class Door { abstract open(): void; }`,
      null,
    ),
    fixed(
      "noMethod",
      `${IMPORT}class Thing {} @FunctionalInterface abstract class Door extends Thing { abstract open(): void; }`,
      `${importOf("type LikeOf")}class Thing {} @FunctionalInterface({ method: "open" }) abstract class Door extends Thing { declare static from: (lambda: LikeOf<Door>) => Door; declare static of: typeof Door.from; declare readonly "~method": "open"; abstract open(): void; }`,
    ),
    fixed(
      "undeclared",
      `${importOf("type LikeOf")}${DECLARED}@FunctionalInterface abstract class Door extends Lock<string> {\n}`,
      `${importOf("type LikeOf, type Redeclared")}${DECLARED}@FunctionalInterface abstract class Door extends Lock<string> {\n  declare static from: Redeclared<(lambda: LikeOf<Door>) => Door>;\n}`,
    ),

    ...[
      ['"open"', '"open", { defaults: ["shut", "lock"] }'],
      ['"open", {}', '"open", { defaults: ["shut", "lock"] }'],
      ['"open", { arity: 0, }', '"open", { arity: 0, defaults: ["shut", "lock"], }'],
      ['"open", { defaults: [] }', '"open", { defaults: ["shut", "lock"] }'],
      ['"open", { defaults: ["lock"] }', '"open", { defaults: ["lock", "shut"] }'],
    ].map((forms) => {
      const [before, after] = forms.map(
        (args) =>
          `@FunctionalInterface abstract class Door extends Functional(${args}) { abstract open(): void; shut() {} lock() {} }`,
      );
      return listing(before, after);
    }),
    ...["", "()"].map((call) =>
      fixed(
        "unlisted",
        `${IMPORT}${OPENER}@FunctionalInterface${call} abstract class Door extends Opener { shut() {} }`,
        `${importOf("type LikeOf")}${OPENER}@FunctionalInterface({ defaults: ["shut"] }) abstract class Door extends Opener { declare static from: (lambda: LikeOf<Door>) => Door; shut() {} }`,
      ),
    ),
  ],
};

for (const [name, languageOptions] of PARSERS) {
  const tester = new RuleTester({ files: ["**/*.{ts,js,vue}"], languageOptions });
  tester.run(
    `functional-interface, under the parser of ${name}`,
    plugin.rules!["functional-interface"],
    cases,
  );
}

test("the recommended config fixes a file of interfaces written as in Java", () => {
  const java = `@FunctionalInterface abstract class A { abstract run(): void; twice() {} }
@FunctionalInterface abstract class B extends A { thrice() {} }
@FunctionalInterface abstract class C { abstract get(): number; }`;
  const config = [{ files: ["*.ts"], languageOptions: { parser } }, plugin.configs.recommended];
  expect(new Linter().verifyAndFix(java, config, filename)).toEqual({
    fixed: true,
    messages: [],
    output: `${importOf("type LikeOf")}@FunctionalInterface abstract class A extends Functional("run", { defaults: ["twice"] }) { abstract run(): void; twice() {} }
@FunctionalInterface({ defaults: ["thrice"] }) abstract class B extends A { declare static from: (lambda: LikeOf<B>) => B; thrice() {} }
@FunctionalInterface abstract class C extends Functional("get") { abstract get(): number; }`,
  });
});

test("the plugin has the package's name and version", () => {
  const { name, version } = jest.requireActual("../../../package.json");
  expect(plugin.meta).toEqual({ name, version });
});

test("the rule links to its section of the manual", () => {
  expect(plugin.rules!["functional-interface"].meta!.docs!.url).toMatch(
    /\/docs\/eslint\.md#functional-interface$/,
  );
});
