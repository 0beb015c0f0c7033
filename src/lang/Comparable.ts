/** An object that defines its own natural order. */
export interface Comparable<in T> {
  /**
   * Returns a negative number if this object comes before `other`, a positive number if it comes after, and 0
   * if they are equal in the order.
   */
  compareTo(other: T): number;
}
