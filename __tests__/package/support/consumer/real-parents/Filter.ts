// A constant that is an instance of a subclass in another file is a getter, which waits for that file to load.
import { FunctionalInterface } from "java-function";
import { AcceptAll } from "./filters.js";

@FunctionalInterface
export abstract class Filter {
  static get ALL(): Filter {
    return AcceptAll.INSTANCE;
  }
  abstract accepts(name: string): boolean;
}
