/**
 * Returns `key` as a native `Map` or `Set` stores it: -0 becomes 0. A comparator or a callback could tell the
 * two apart.
 */
export const canonicalKey = <K>(key: K): K => (key === 0 ? (0 as K) : key);
