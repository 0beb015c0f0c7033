import { Functional, FunctionalInterface } from "java-function";

// @ts-expect-error: shut() is not listed, and so counts as a second abstract method.
@FunctionalInterface
abstract class Door extends Functional("open") {
  abstract open(): void;
  abstract shut(): void;
}
