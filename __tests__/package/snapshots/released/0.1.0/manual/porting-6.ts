import { Comparator, Predicate, Stream } from "java-function";

const truthy: Predicate<unknown> = Predicate.from(Boolean);
const nonEmpty: Predicate<string> = truthy;

// As in Java, a comparator that has methods chained onto it needs its first parameter's type.
const longestFirst = Comparator.comparing((s: string) => s.length).reversed();
console.log(Stream.of("a", "", "ab").filter(nonEmpty).sorted(longestFirst).toList()); // => [ 'ab', 'a' ]
