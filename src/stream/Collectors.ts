/**
 * The built-in collectors, for use with `Stream.collect`.
 *
 * A collected `Map` or `Set` compares keys with `Objects.equals`, and iterates in insertion order. The
 * `Concurrent` collectors run sequentially, on one thread. Unlike in Java, a null argument always throws
 * NullPointerException when the collector is created, rather than when it is used.
 */
export { collectingAndThen, filtering, flatMapping, mapping, teeing } from "./collectors/adapting.js";
export {
  joining,
  toCollection,
  toList,
  toSet,
  toUnmodifiableList,
  toUnmodifiableSet,
} from "./collectors/containers.js";
export { groupingBy, groupingByConcurrent, partitioningBy } from "./collectors/grouping.js";
export { toConcurrentMap, toMap, toUnmodifiableMap } from "./collectors/maps.js";
export {
  averagingDouble,
  averagingInt,
  averagingLong,
  summarizingDouble,
  summarizingInt,
  summarizingLong,
  summingDouble,
  summingInt,
  summingLong,
} from "./collectors/numbers.js";
export { counting, maxBy, minBy, reducing } from "./collectors/reducing.js";
