// A child's factory as a method reference.
import { FunctionalInterface } from "java-function";
import { Labelled } from "rules";

@FunctionalInterface
abstract class NameCheck extends Labelled<string> {}

console.log([() => []].map(NameCheck.from)[0] instanceof NameCheck); // => true
