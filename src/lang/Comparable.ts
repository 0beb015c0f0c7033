/** An object with a natural order. */
export interface Comparable<in T> {
  /** Returns a negative number, zero or a positive number as this comes before, with or after `other`. */
  compareTo(other: T): number;
}

/** The values that have a natural order. */
export type Ordered = number | bigint | string | boolean | Date | Comparable<never>;
