// Runs cases on a live JDK 25.
//   (no option)              compares the JVM's results with the committed recording
//   --record                 replaces the recording
//   --seed <n> --cases <n>   replays that many new random cases against the library, and leaves the recording alone
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { parseArgs } from "node:util";
import { gunzipSync, gzipSync } from "node:zlib";
import { run } from "./interpreter.js";

const here = (path: string) => join(__dirname, path);

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function findJava() {
  const candidates = process.env.JAVA_HOME ? [join(process.env.JAVA_HOME, "bin", "java"), "java"] : ["java"];
  return (
    candidates.find((command) => /version "25[."]/.test(String(spawnSync(command, ["-version"]).stderr))) ??
    fail("test:jvm needs JDK 25, and found none in JAVA_HOME or on the PATH. Set JAVA_HOME to one.")
  );
}

function checkRecording(replace: boolean) {
  const java = findJava();
  const output = mkdtempSync(join(tmpdir(), "java-function-"));
  try {
    execFileSync(java, [here("java/Recorder.java"), here("cases.txt"), output], { stdio: "inherit" });
    for (const name of ["api.tsv", "signatures.tsv", "members.tsv", "written.tsv", "random.tsv.gz"]) {
      const [pack, unpack] = name.endsWith(".gz") ? [gzipSync, gunzipSync] : [String, String];
      const live = readFileSync(join(output, name.replace(".gz", "")), "utf8");
      const file = here(`recording/${name}`);
      if (replace) writeFileSync(file, pack(live));
      compare(name, live.split("\n"), unpack(readFileSync(file)).toString().split("\n"));
    }
  } finally {
    rmSync(output, { recursive: true });
  }
}

function compare(name: string, live: string[], recorded: string[]) {
  const line = [...live, undefined].findIndex((row, i) => row !== recorded[i]);
  if (line < 0) return console.log(`${name}: all ${live.length - 1} rows match the live JVM`);
  console.error(
    `${name} differs at line ${line + 1}\n  JVM:       ${live[line]}\n  recording: ${recorded[line]}`,
  );
  console.error("If the cases have changed, run: npm run test:jvm -- --record");
  process.exitCode = 1;
}

async function replayRandom(seed: string, count: string) {
  if (!/^-?\d{1,18}$/.test(seed) || !/^[1-9]\d{0,8}$/.test(count)) {
    fail("--seed takes a whole number, and --cases a positive one.");
  }
  const jvm = spawn(findJava(), [here("java/Fuzzer.java"), seed, count], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exit = once(jvm, "close");
  let replayed = 0;
  let disagreed = 0;
  for await (const row of createInterface({ input: jvm.stdout })) {
    const [text, outcome, trace] = row.split("\t");
    const ours = run(text, replayed++ % 2 ? null : undefined);
    if (ours.outcome === outcome && ours.trace === trace) continue;
    disagreed++;
    console.log(`${text}\n  JVM:  ${outcome} | ${trace}\n  here: ${ours.outcome} | ${ours.trace}`);
  }
  await exit;
  console.log(`Seed ${seed}: ${disagreed} of ${replayed} random cases disagree`);
  if (disagreed > 0 || replayed !== Number(count)) process.exitCode = 1;
}

const { record, seed, cases } = parseArgs({
  options: { record: { type: "boolean" }, seed: { type: "string" }, cases: { type: "string" } },
}).values;

if (seed === undefined && cases === undefined) checkRecording(record === true);
else if (record) fail("--record keeps its own seed and number of cases.");
else void replayRandom(seed ?? "1", cases ?? "10000");
