import { Functional, FunctionalInterface } from "java-function";

// @ts-expect-error: shut() counts as a second abstract method unless it has a body and is listed
@FunctionalInterface
abstract class Door extends Functional("open") {
  abstract open(): void;
  abstract shut(): void;
}
