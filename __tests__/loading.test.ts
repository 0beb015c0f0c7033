import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import { transformSync } from "esbuild";

const source = join(__dirname, "../src");
const modules = ["stream", "util"].flatMap((folder) =>
  readdirSync(join(source, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => join(folder, file)),
);

const compiled = new Map<string, ReturnType<typeof compileFunction>>();

/** Returns a `require` with no module loaded yet. Jest's `isolateModules` would take ten times as long. */
function newLoader() {
  const loaded = new Map<string, { exports: unknown }>();
  return function load(file: string): unknown {
    if (!compiled.has(file)) {
      const { code } = transformSync(readFileSync(file, "utf8"), {
        loader: "ts",
        format: "cjs",
        target: "es2022",
      });
      compiled.set(file, compileFunction(code, ["module", "require"]));
    }
    if (!loaded.has(file)) {
      loaded.set(file, { exports: {} });
      const require = (name: string) =>
        name.startsWith(".")
          ? load(join(dirname(file), name.replace(/js$/, "ts")))
          : jest.requireActual(name);
      compiled.get(file)!(loaded.get(file), require);
    }
    return loaded.get(file)!.exports;
  };
}

// A bundler may enter a cycle of imports anywhere.
test.each(modules)("the library works when %s is the first module loaded", (file) => {
  const load = newLoader();
  load(join(source, file));
  const { Collectors, Optional } = load(join(source, "index.ts")) as typeof import("java-function");
  expect([
    ...Optional.of(1).stream().mapToInt(Number).asLongStream().boxed().collect(Collectors.toList()),
  ]).toEqual([1n]);
});
