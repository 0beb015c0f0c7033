import { Comparator } from "java-function";

const order = Comparator.comparing((s: string) => s.length).thenComparing((s) => s[0]);
console.log(["bb", "c", "ab"].sort(order.toFunction())); // => [ 'c', 'ab', 'bb' ]
console.log(Comparator.naturalOrder().compare("Zebra", "apple")); // => -7
