import { readdirSync } from "node:fs";
import { join } from "node:path";

const source = join(__dirname, "../src");
const modules = ["stream", "util"].flatMap((folder) =>
  readdirSync(join(source, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => join(folder, file)),
);

// A bundler may enter a cycle of imports anywhere.
test.each(modules)("the library works when %s is the first module loaded", (file) => {
  jest.isolateModules(() => {
    jest.requireActual(join(source, file));
    const { Collectors, Optional } = jest.requireActual<typeof import("java-function")>("java-function");
    expect(
      Optional.of(1).stream().mapToInt(Number).asLongStream().boxed().collect(Collectors.toList()),
    ).toEqual([1n]);
  });
});
