/** What the three kinds of summary statistics share. */
import type { Class } from "../../core/types/basics.js";
import { noInstanceOf } from "../../internal/values/instances.js";

/** Checks the argument of `combine`. */
export function requireStatistics(other: unknown, type: Class): void {
  if (!(other instanceof type)) throw noInstanceOf(type.name, other, `another ${type.name}`);
}

/** The results of summary statistics. `N` is the type of the summarized values. */
export type Figures<N> = { count: number; sum: N; min: N; average: number; max: N };

type Statistics<N> = Record<"getCount" | "getAverage", () => number> &
  Record<"getSum" | "getMin" | "getMax", () => N>;

/** Returns the results of the five getters, in the order in which Java prints them. */
export function figuresOf<N>(statistics: Statistics<N>): Figures<N> {
  return {
    count: statistics.getCount(),
    sum: statistics.getSum(),
    min: statistics.getMin(),
    average: statistics.getAverage(),
    max: statistics.getMax(),
  };
}

/** Java's text for statistics: the figures in the order given. */
export function summary(name: string, figures: Record<string, string | number | bigint>): string {
  const parts = Object.entries(figures).map(([label, figure]) => `${label}=${figure}`);
  return `${name}{${parts.join(", ")}}`;
}
