import { Functional, FunctionalInterface } from "java-function";

// @ts-expect-error: Give shut() a body and list it, or remove it: it counts as a second abstract method.
@FunctionalInterface
abstract class Door extends Functional("open") {
  abstract open(): void;
  abstract shut(): void;
}
