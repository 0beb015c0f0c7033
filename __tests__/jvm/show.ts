/** Writes a value as text that Java can produce too. Its twin is java/Show.java. */
import {
  DoubleSummaryStatistics,
  IntSummaryStatistics,
  LongSummaryStatistics,
  Optional,
  OptionalDouble,
  OptionalInt,
  OptionalLong,
  PriorityQueue,
  Record,
  TreeMap,
  TreeSet,
} from "java-function";
import { Key } from "./helpers.js";

export function show(value: unknown): string {
  if (value == null) return "null";
  if (typeof value === "string") return `"${value}"`;
  if (typeof value === "bigint") return `${value}L`;
  if (typeof value === "number") return showNumber(value);
  if (typeof value === "boolean") return String(value);
  if (Array.isArray(value)) return `[${value.map(show)}]`;
  if (value instanceof TreeSet) return `<${[...value].map(show)}>`;
  if (value instanceof TreeMap) return `<${[...value].map(([key, item]) => `${show(key)}=${show(item)}`)}>`;
  if (value instanceof PriorityQueue) return `Heap[${[...value].map(show)}]`;
  if (value instanceof Set) return `{${[...value].map(show).sort()}}`;
  if (value instanceof Map) {
    return `{${[...value].map(([key, item]) => `${show(key)}=${show(item)}`).sort()}}`;
  }
  for (const type of [Optional, OptionalInt, OptionalLong, OptionalDouble]) {
    if (value instanceof type) return `${type.name}[${value.isPresent() ? show(value.orElseThrow()) : ""}]`;
  }
  const printable = [Key, Record, IntSummaryStatistics, LongSummaryStatistics, DoubleSummaryStatistics];
  return printable.some((type) => value instanceof type) ? String(value) : "_";
}

function showNumber(value: number) {
  if (Object.is(value, -0)) return "-0";
  if (!Number.isFinite(value) || (Number.isInteger(value) && Math.abs(value) < 1e15)) return String(value);
  const [mantissa, exponent] = value.toExponential(16).split("e");
  const [whole, fraction] = mantissa.replace(/0+$/, "").split(".");
  return `${whole}${fraction}e${Number(exponent) - fraction.length}`;
}
