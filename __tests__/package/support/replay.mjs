// The JVM's recording, as a program in the user's project.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { consumer, tool, write } from "./harness.mjs";
import { root } from "./shell.mjs";

/** Returns the file of a program that prints `true 0` if the package agrees with the recording. */
export function bundledReplay(options = ["--packages=external"]) {
  cpSync(join(root, "__tests__/jvm"), join(consumer, "jvm"), { recursive: true });
  const replay = `
    import { deliberate } from "./deliberate.js";
    import { run } from "./interpreter.js";
    import { recorded } from "./recording.js";
    const rows = [...recorded("written.tsv"), ...recorded("random.tsv.gz")].filter(([text]) => !(text in deliberate));
    const wrong = rows.filter(([text, outcome, trace]) => JSON.stringify(run(text, null)) !== JSON.stringify({ outcome, trace }));
    console.log(rows.length > 5000, wrong.length, ...wrong.slice(0, 3));`;
  write("jvm/main.ts", replay);
  tool("esbuild", "jvm/main.ts", "--bundle", "--platform=node", ...options, "--outfile=jvm/main.cjs");
  return "jvm/main.cjs";
}
