import { Objects, Predicate, Stream } from "java-function";

const notNull = Predicate.from(Objects.nonNull); // no type here
const notEmpty: Predicate<string> = Predicate.from((s) => s !== "");
const filled = notNull.and(notEmpty); // and none here

console.log(Stream.of("a", null, "").filter(filled).count()); // => 1
