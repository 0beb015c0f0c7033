import { FunctionalInterface } from "java-function";

abstract class Called {
  abstract first(): number;
}
export default FunctionalInterface(Called);
