import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { outputOf, promisedOutput } from "./output.js";

const folder = join(__dirname, "../examples");
const read = (file: string) => readFileSync(join(folder, file), "utf8");

test.each(readdirSync(folder).filter((file) => file !== "index.ts"))(
  "%s prints what it says, and is in the index",
  async (file) => {
    const promised = promisedOutput(read(file));
    expect(promised).not.toEqual([]);
    expect(await outputOf(() => jest.requireActual(join(folder, file)))).toEqual(promised);
    expect(read("index.ts")).toContain(`"${file.replace(".ts", "")}"`);
  },
);
