import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** The minified bundle of the export `name` alone, with `java-function` resolved from `folder`. */
export function bundleOf(folder, name) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${name} } from "java-function";`, resolveDir: folder },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return outputFiles[0].text;
}

/** Its bytes, gzipped. */
export function bundleSize(folder, name) {
  return gzipSync(bundleOf(folder, name), { level: 9 }).length;
}
