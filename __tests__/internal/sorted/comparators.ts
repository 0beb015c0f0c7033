/** Comparators for the tests of the sorted collections and the heap. */
export const boom = new Error("boom");

/** Each even number has the same rank as the next. */
export const rank = (key: number) => key >> 1;
export const byRank = (a: number, b: number) => rank(a) - rank(b);

/** Returns a comparator that throws after `fuse` more calls. */
export function fused<T>(compare: (a: T, b: T) => number) {
  const order = {
    fuse: Infinity,
    compare(a: T, b: T) {
      if (order.fuse-- === 0) throw boom;
      return compare(a, b);
    },
  };
  return order;
}

/** Makes the comparator throw at each call in turn, and checks `isIntact` each time, until `action` completes. */
export function atEachCall<R>(order: { fuse: number }, action: () => R, isIntact: () => void): R {
  for (let calls = 0; ; calls++) {
    order.fuse = calls;
    try {
      return action();
    } catch (error) {
      if (error !== boom) throw error;
    } finally {
      order.fuse = Infinity;
    }
    isIntact();
  }
}
