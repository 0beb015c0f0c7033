import { orderNaturally } from "../values/naturalOrder.js";

/** Returns `elements` in order, and may reorder them in place to do so. The sort is stable. */
export function sort<T>(elements: T[], compare: (a: T, b: T) => number): T[] {
  // JavaScript's sort puts `undefined` last without asking the comparator, so such arrays are sorted by index.
  if (!elements.includes(undefined as T)) return elements.sort(compare);
  const indices = [...elements.keys()].sort((i, j) => compare(elements[i], elements[j]));
  return indices.map((i) => elements[i]);
}

/**
 * The typed array for each kind of number that it sorts as Java does. The three natural orders differ on NaN
 * and -0.
 */
const TYPED_ARRAYS = [
  { Typed: Int32Array, holds: (n: unknown) => typeof n === "number" && Object.is(n | 0, n) },
  {
    Typed: Float64Array,
    holds: (n: unknown) => typeof n === "number" && !Number.isNaN(n) && !Object.is(n, -0),
  },
  { Typed: BigInt64Array, holds: (n: unknown) => typeof n === "bigint" && BigInt.asIntN(64, n) === n },
];

/** Fewer numbers than this are sorted in less time than a typed array takes to make. */
const WORTH_COPYING = 40;

/**
 * Like `sort`, where `compare` is a natural order. The engine sorts strings and numbers faster without a
 * comparator.
 */
export function sortNaturally<T>(elements: T[], compare: (a: T, b: T) => number): T[] {
  if (compare === orderNaturally && elements.every((element) => typeof element === "string")) {
    return elements.sort();
  }
  const typed = elements.length >= WORTH_COPYING && TYPED_ARRAYS.find(({ holds }) => elements.every(holds));
  if (!typed) return sort(elements, compare);
  compare(elements[0], elements[1]); // it throws unless they are of the stream's type
  const sorted = new typed.Typed(elements as never).sort();
  for (let i = 0; i < sorted.length; i++) elements[i] = sorted[i] as T;
  return elements;
}
