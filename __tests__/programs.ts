import { join } from "node:path";
import ts from "typescript";

const root = join(__dirname, "..").replaceAll("\\", "/");
const parsed = new Map<string, ts.SourceFile | undefined>();

/** Returns a compiler host that parses the library and the packages only once, for all the programs of a test file. */
export function cachingHost(options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.getSourceFile = (file, ...rest) => {
    if (!file.startsWith(`${root}/src/`) && !file.includes("/node_modules/")) {
      return getSourceFile(file, ...rest);
    }
    if (!parsed.has(file)) parsed.set(file, getSourceFile(file, ...rest));
    return parsed.get(file);
  };
  return host;
}
