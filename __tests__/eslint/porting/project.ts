/** Files that are not on disk, in one TypeScript program: linted, compiled and run. */
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import * as parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import * as library from "java-function";
import ts from "typescript";
import plugin from "../../../src/eslint/index.js";
import { cachingHost } from "../../programs.js";

const root = join(__dirname, "../../..");
const pathOf = (name: string) => ts.sys.resolvePath(join(root, "__tests__", name));

const options: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.CommonJS,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts"],
  types: [],
  paths: { "java-function": [join(root, "src/index.ts")] },
};

const GLOBALS = "declare const console: { log(...data: any[]): void };";

export class Project {
  private readonly program: ts.Program;
  private readonly linter = new Linter({ cwd: root });

  constructor(readonly files: Map<string, string>) {
    const texts = new Map([...files, ["globals.d.ts", GLOBALS]].map(([name, text]) => [pathOf(name), text]));
    const host = cachingHost(options);
    host.readFile = (file) => texts.get(file) ?? ts.sys.readFile(file);
    host.fileExists = (file) => texts.has(file) || ts.sys.fileExists(file);
    this.program = ts.createProgram([...texts.keys()], options, host);
  }

  lint(name: string, config: Linter.Config = plugin.configs.porting) {
    const languageOptions = { parser, parserOptions: { programs: [this.program] } };
    return this.linter.verify(
      this.files.get(name)!,
      [{ files: ["**/*.ts"], languageOptions }, config],
      pathOf(name),
    );
  }

  /** The syntax tree of a file with its types, as the parser of a Vue file would pass it on. */
  parse(name: string) {
    return parser.parseForESLint(this.files.get(name)!, { programs: [this.program], filePath: pathOf(name) });
  }

  errorsIn(name: string) {
    const file = this.program.getSourceFile(pathOf(name))!;
    return [...this.program.getSyntacticDiagnostics(file), ...this.program.getSemanticDiagnostics(file)].map(
      ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"),
    );
  }
}

/** Runs `code`. Returns what it prints, as Java would print it, and then the name of the error that ends it. */
export function outputOf(code: string) {
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: { target: options.target, module: options.module },
  });
  const lines: string[] = [];
  const log = (...values: unknown[]) =>
    lines.push(values.map((value) => library.Objects.toString(value)).join(" "));
  try {
    runInThisContext(`(exports, require, console) => {${outputText}\n}`)({}, () => library, { log });
  } catch (error) {
    lines.push((error as Error).name);
  }
  return lines.join("; ");
}
