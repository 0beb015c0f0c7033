/** An object with a natural order. */
export interface Comparable<in T> {
  /** Returns a negative number, zero or a positive number as this comes before, with or after `other`. */
  compareTo(other: T): number;
}
