/* eslint-disable @typescript-eslint/no-namespace -- a parent in a namespace is the case */
import { FunctionalInterface } from "java-function";

@FunctionalInterface
export abstract class Indexed {
  abstract first(): number;
}

export namespace A.B {
  @FunctionalInterface
  export abstract class Nested {
    abstract first(): number;
  }
}
