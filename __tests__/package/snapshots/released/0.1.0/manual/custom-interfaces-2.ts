import { Functional, FunctionalInterface } from "java-function";

// @ts-expect-error: shut() counts as a second abstract method. Remove it, or give it a body and list it
@FunctionalInterface
abstract class Door extends Functional("open") {
  abstract open(): void;
  abstract shut(): void;
}
