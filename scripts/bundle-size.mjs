import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** The bytes that Predicate adds to a minified, gzipped bundle, with `java-function` resolved from `folder`. */
export function predicateBundleSize(folder) {
  const { outputFiles } = buildSync({
    stdin: { contents: 'export { Predicate } from "java-function";', resolveDir: folder },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
