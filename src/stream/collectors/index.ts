export { collectingAndThen, filtering, flatMapping, mapping, teeing } from "./adapting.js";
export { joining, toCollection, toList, toSet, toUnmodifiableList, toUnmodifiableSet } from "./containers.js";
export { groupingBy, groupingByConcurrent, partitioningBy } from "./grouping.js";
export { toConcurrentMap, toMap, toUnmodifiableMap } from "./maps.js";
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
} from "./numbers.js";
export { counting, maxBy, minBy, reducing } from "./reducing.js";
