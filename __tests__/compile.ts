import { join } from "node:path";
import { runInNewContext } from "node:vm";
import ts from "typescript";
import { outputOf } from "./output.js";
import { cachingHost } from "./programs.js";

const root = join(__dirname, "..");
const { options } = ts.parseJsonConfigFileContent(
  JSON.parse(ts.sys.readFile(join(root, "tsconfig.json"))!),
  ts.sys,
  root,
);

type Source = { name: string; code: string };

/** Compiles files that are not on disk, with the project's settings. */
export function compiled(sources: Source[], more: ts.CompilerOptions = {}) {
  const files = new Map(sources.map(({ name, code }) => [ts.sys.resolvePath(join(root, name)), code]));
  const host = cachingHost(options);
  host.readFile = (file) => files.get(ts.sys.resolvePath(file)) ?? ts.sys.readFile(file);
  host.fileExists = (file) => files.has(ts.sys.resolvePath(file)) || ts.sys.fileExists(file);
  const program = ts.createProgram([...files.keys()], { ...options, ...more }, host);
  return { host, program, files: [...files.keys()].map((file) => program.getSourceFile(file)!) };
}

/** The same, and returns each error, below its line. */
export function errorsIn(sources: Source[], more?: ts.CompilerOptions) {
  const { host, program, files } = compiled(sources, more);
  return files
    .flatMap((file) => ts.getPreEmitDiagnostics(program, file))
    .map((error) => {
      const line = error.file?.text.split("\n")[error.file.getLineAndCharacterOfPosition(error.start!).line];
      return `${line}\n${ts.formatDiagnostic(error, host)}`;
    });
}

/**
 * Runs the module `code` in a new realm, and returns its exports. The realm gets the `Symbol` of this one, because
 * Node 20 does not add `Symbol.dispose` to a new realm.
 */
export function loadInNewRealm(code: string) {
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: { target: options.target, module: ts.ModuleKind.CommonJS, esModuleInterop: true },
  });
  const exports: Record<string, unknown> = {};
  const require = (name: string) => jest.requireActual(name);
  const globals = { Buffer, console, crypto, expect, performance, setTimeout, Symbol, TextEncoder };
  runInNewContext(outputText, { ...globals, exports, require });
  return exports;
}

/** The lines that the module `code` prints when it runs in a new realm. */
export const outputInNewRealm = (code: string) => outputOf(() => loadInNewRealm(code));
