import { Collections, Entry, Integer, Maps } from "java-function";

const counts = new Map<string, number>();
for (const word of ["a", "b", "b"]) Maps.merge(counts, word, 1, Integer.sum);
console.log(Collections.max(counts, Entry.comparingByValue())); // => [ 'b', 2 ]
