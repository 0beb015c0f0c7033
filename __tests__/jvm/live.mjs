// Runs the cases on a live JDK 25 and compares the outcome with the committed recording.
// With --record, it replaces the recording instead.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync, gzipSync } from "node:zlib";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const candidates = process.env.JAVA_HOME ? [join(process.env.JAVA_HOME, "bin", "java"), "java"] : ["java"];
const java = candidates.find((command) =>
  /version "25[."]/.test(spawnSync(command, ["-version"]).stderr ?? ""),
);
if (java === undefined) {
  console.error("test:jvm needs JDK 25, and found none in JAVA_HOME or on the PATH. Set JAVA_HOME to one.");
  process.exit(1);
}

const output = mkdtempSync(join(tmpdir(), "java-function-"));
try {
  execFileSync(java, [here("java/Recorder.java"), here("cases.txt"), output], { stdio: "inherit" });
  for (const name of ["api.tsv", "written.tsv", "random.tsv.gz"]) {
    const [pack, unpack] = name.endsWith(".gz") ? [gzipSync, gunzipSync] : [String, String];
    const live = readFileSync(join(output, name.replace(".gz", "")), "utf8");
    const file = here(`recording/${name}`);
    if (process.argv.includes("--record")) writeFileSync(file, pack(live));
    compare(name, live.split("\n"), unpack(readFileSync(file)).toString().split("\n"));
  }
} finally {
  rmSync(output, { recursive: true });
}

function compare(name, live, recorded) {
  const line = [...live, undefined].findIndex((row, i) => row !== recorded[i]);
  if (line < 0) return console.log(`${name}: all ${live.length - 1} rows match the live JVM`);
  console.error(
    `${name} differs at line ${line + 1}\n  JVM:       ${live[line]}\n  recording: ${recorded[line]}`,
  );
  console.error("If the cases have changed, run: npm run test:jvm -- --record");
  process.exitCode = 1;
}
