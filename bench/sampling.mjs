// What each measuring process does.
import { createHash } from "node:crypto";
import { median } from "./report.mjs";

/** Runs `action` for at least `duration` milliseconds and `times` times, and returns the median time. */
export function sample(action, duration, times) {
  const samples = [];
  for (const end = performance.now() + duration; samples.length < times || performance.now() < end;) {
    const start = performance.now();
    action();
    samples.push(performance.now() - start);
  }
  return median(samples);
}

/** The same for equal results, whether the groups are in a Map or an object, and the members in a Set or an array. */
export function fingerprint(result) {
  const plain = (_, value) => {
    if (value instanceof Set) return [...value];
    if (!(value instanceof Map)) return value?.tags ? value.id : value;
    return Object.fromEntries([...value].map(([key, item]) => [key instanceof Date ? +key : key, item]));
  };
  return createHash("sha1").update(JSON.stringify(result, plain)).digest("hex");
}
