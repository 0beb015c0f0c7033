import { Predicate } from "java-function";

const empty: Predicate<string> = Predicate.from((s) => s === "");
const useful = empty.negate().and((s) => s.length < 9);
console.log(useful.test("port")); // => true
