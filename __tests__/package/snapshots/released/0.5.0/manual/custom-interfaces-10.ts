import { FunctionalInterface, type LikeOf, Runnable } from "java-function";

@FunctionalInterface({ method: "apply" })
abstract class Step extends Runnable {
  declare static from: ((lambda: Step) => Step) & ((lambda: LikeOf<Pick<Step, "apply">>) => Step);

  abstract apply(n: number): number;
  run(): void {}
}

function atOne(step: LikeOf<Pick<Step, "apply">> | NoInfer<Omit<Step, "toFunction">>): number {
  return Step.from(step).apply(1);
}
console.log(atOne(Step.from((n) => n + 1))); // => 2
