/** A user's project in a temporary folder: linted as ESLint does it, compiled, and run. */
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import * as parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import * as library from "java-function";
import ts from "typescript";
import plugin from "../../../src/eslint/index.js";
import { cachingHost } from "../../programs.js";

export type Files = Record<string, string>;

const temporary = realpathSync(mkdtempSync(join(tmpdir(), "java-function-")));
const cleanUp = () => rmSync(temporary, { recursive: true });
// recordFixes.ts runs outside jest.
if (typeof afterAll === "function") afterAll(cleanUp);
else process.on("exit", cleanUp);

const compilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.CommonJS,
  lib: ["lib.es2022.d.ts", "lib.esnext.disposable.d.ts"],
  types: [],
  noUnusedLocals: true,
  paths: { "java-function": [join(__dirname, "../../../src/index.ts")] },
};

export class Project {
  readonly folder = mkdtempSync(join(temporary, "project-"));
  /** The plugin's config, which may be replaced by that of another release. */
  recommended = plugin.configs.recommended;
  private readonly linter = new Linter({ cwd: this.folder });

  constructor(
    public files: Files,
    private readonly languageOptions: (folder: string) => Linter.LanguageOptions = () => ({}),
  ) {
    this.write();
  }

  private write() {
    for (const [name, text] of Object.entries(this.files)) {
      mkdirSync(dirname(join(this.folder, name)), { recursive: true });
      writeFileSync(join(this.folder, name), text);
    }
  }

  /** Does what `eslint --fix` does, which writes no file until it has read all. Returns what is left to report. */
  fix(names = this.sources) {
    return this.lint(names)
      .flat()
      .map(({ message }) => message);
  }

  private get sources() {
    return Object.keys(this.files).filter((name) => /(?<!\.d)\.[cm]?tsx?$/.test(name));
  }

  /** The reports on each file, with no fix. */
  reports() {
    return this.sources.map((name) =>
      this.linter.verify(this.files[name], this.config, join(this.folder, name)),
    );
  }

  private get config(): Linter.Config[] {
    return [
      {
        files: ["**/*.{ts,tsx,mts,cts}"],
        languageOptions: { parser, ...this.languageOptions(this.folder) },
        linterOptions: { reportUnusedDisableDirectives: "off" },
      },
      this.recommended,
    ];
  }

  private lint(names: string[]) {
    const { config } = this;
    const results = names.map((name) =>
      this.linter.verifyAndFix(this.files[name], config, join(this.folder, name)),
    );
    this.files = { ...this.files, ...Object.fromEntries(names.map((name, i) => [name, results[i].output])) };
    this.write();
    return results.map(({ messages }) => messages);
  }

  /** Does what a user does with the reports that have a suggestion: takes it, and fixes again. */
  fixAndAccept(names = this.sources) {
    for (;;) {
      const messages = this.lint(names).flatMap((all, i) =>
        all.map((message) => ({ name: names[i], ...message })),
      );
      const suggested = new Map(
        messages
          .reverse()
          .flatMap(({ name, suggestions }) => (suggestions ? [[name, suggestions[0].fix]] : [])),
      );
      if (suggested.size === 0) return messages.map(({ name, message }) => ({ name, message }));
      for (const [name, { range, text }] of suggested) {
        this.files[name] = this.files[name].slice(0, range[0]) + text + this.files[name].slice(range[1]);
      }
      this.write();
    }
  }

  /** Puts declarations and JavaScript in the place of the files `names`, as a built package has them. */
  build(names: string[]) {
    const paths = names.map((name) => join(this.folder, name));
    const program = ts.createProgram(
      paths,
      { ...compilerOptions, declaration: true },
      cachingHost(compilerOptions),
    );
    for (const [i, path] of paths.entries()) {
      program.emit(
        program.getSourceFile(path),
        (built, text) => (this.files[relative(this.folder, built)] = text),
      );
      delete this.files[names[i]];
      rmSync(path);
    }
    this.write();
  }

  /** Compiles every file in one run. Returns the errors, the files that have them, and a `require` for the output. */
  compile(options: ts.CompilerOptions = {}, names = this.sources) {
    const paths = names.map((name) => join(this.folder, name));
    const program = ts.createProgram(paths, { ...compilerOptions, ...options }, cachingHost(compilerOptions));
    const diagnostics = paths
      .map((path) => program.getSourceFile(path))
      .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
    const errors = diagnostics.map(({ file, start, messageText }) => {
      const { line } = file!.getLineAndCharacterOfPosition(start!);
      return `${file!.text}\n${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
    });
    const refused = diagnostics.map(({ file }) => relative(this.folder, file!.fileName));

    const modules = new Map<string, Record<string, unknown>>();
    const load = (path: string) => {
      if (modules.has(path)) return modules.get(path)!;
      const exports = modules.set(path, {}).get(path)!;
      const require = (name: string) =>
        name === "java-function" ? library : load(join(dirname(path), `${name.replace(/\.js$/, "")}.ts`));
      // eslint-disable-next-line no-new-func -- this is the loader
      const run = (code: string) => new Function("exports", "require", code)(exports, require);
      const built = this.files[relative(this.folder, path).replace(/ts$/, "js")];
      if (built) run(built);
      else program.emit(program.getSourceFile(path), (_, code) => run(code));
      return exports;
    };
    return { errors, refused, require: (name: string) => load(join(this.folder, name)) };
  }
}
