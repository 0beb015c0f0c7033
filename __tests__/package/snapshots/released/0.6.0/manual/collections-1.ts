import { Collections, Integer, Maps } from "java-function";

const counts = new Map<string, number>();
Maps.merge(counts, "tea", 1, Integer.sum); // counts.merge("tea", 1, Integer::sum)
console.log(Maps.getOrDefault(counts, "jam", 0)); // => 0

const seen = new Set<number[]>();
console.log(Collections.add(seen, [1, 2]), Collections.add(seen, [1, 2])); // => true false
