import { createRequire } from "node:module";
import * as imported from "java-function";

const required = createRequire(import.meta.url)("java-function");

console.log(Object.keys(required).filter((name) => imported[name] !== required[name])); // => []
console.log(Object.keys(imported).length === Object.keys(required).length); // => true
console.log(required.Predicate.from(() => true) instanceof imported.Predicate); // => true
console.log(Reflect.getMetadata); // => undefined
