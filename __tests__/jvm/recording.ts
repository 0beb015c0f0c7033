import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";

/** The rows of one file of what JDK 25 gave. */
export function recorded(name: string) {
  const bytes = readFileSync(join(__dirname, "recording", name));
  const text = (name.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString();
  return text
    .split("\n")
    .slice(0, -1)
    .map((row) => row.split("\t"));
}
