import { Functional, FunctionalInterface } from "java-function";

const Base: Functional<"run", "twice"> = Functional("run", { defaults: ["twice"] });

@FunctionalInterface
export abstract class Task extends Base {
  abstract run(): void;
  twice(): void {
    this.run();
    this.run();
  }
}
