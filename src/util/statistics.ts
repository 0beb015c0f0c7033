/** What the three kinds of summary statistics share. */
import { unexpected } from "../core/errors.js";
import type { Class } from "../core/types.js";

/** Checks the argument of `combine`. */
export function requireStatistics(other: unknown, type: Class): void {
  if (!(other instanceof type)) throw unexpected(other, `another ${type.name}`);
}

/** Java's text for statistics: the figures in the order given. */
export function summary(name: string, figures: Record<string, string | number | bigint>): string {
  const parts = Object.entries(figures).map(([label, figure]) => `${label}=${figure}`);
  return `${name}{${parts.join(", ")}}`;
}
