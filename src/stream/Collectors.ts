/**
 * The ready-made collectors. A collected `Map` or `Set` compares keys by `equals` and keeps them in first-seen
 * order. The `Concurrent` forms run in order on one thread.
 * Unlike Java's, each throws NullPointerException for a null argument when it is made, and not when it is used.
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
