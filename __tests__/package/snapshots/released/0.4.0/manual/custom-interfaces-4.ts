import { FunctionalInterface, type LikeOf } from "java-function";

abstract class Tagged {}

@FunctionalInterface({ method: "run", defaults: ["plus"] })
abstract class Step<T> extends Tagged {
  declare static from: <T>(lambda: LikeOf<Step<T>>) => Step<T>;
  declare readonly "~method": "run";

  abstract run(value: T): T;

  plus(next: LikeOf<Step<T>>): Step<T> {
    return Step.from((value) => Step.from(next).run(this.run(value)));
  }
}

const doubling = Step.from((n: number) => n * 2);
console.log(doubling.plus((n) => n + 1).run(3)); // => 7
