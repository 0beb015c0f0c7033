import { FunctionalInterface } from "java-function";

@FunctionalInterface
abstract class Assigned {
  abstract first(): number;
}
export = Assigned;
