/** A `Map`, or another library's sorted map, as far as this library needs one. */
import { unexpected } from "../../core/errors.js";
import { lookUp, store } from "../../internal/keyed/access.js";
import { hasMethod, isObject, isSet } from "../../internal/values/kinds.js";

/** A map from `K` to `V`. */
export type MapLike<K, V> = {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
  delete(key: K): unknown;
  entries(): Iterable<readonly [K, V]>;
};

/** Returns `map` if it has the methods named. */
export function requireMap<M>(map: M, expected: string, methods: readonly string[] = ["get", "set"]): M {
  if (map instanceof Map) return map;
  // An array and a set have `entries` too.
  if (!Array.isArray(map) && !isSet(map) && methods.every((method) => hasMethod(map, method))) return map;
  throw unexpected(map, `${expected}, or an object with the methods ${methods.join(", ")}`);
}

/** Stores `value`, and returns what the map then holds, which may be a copy or a proxy of it. */
export function keep<K, V, Given extends V>(
  map: Pick<MapLike<K, V>, "get" | "set">,
  key: K,
  value: Given,
): Given {
  store(map, key, value);
  return isObject(value) ? ((lookUp(map, key) as Given | undefined) ?? value) : value;
}
