// Interfaces in Java's shape, under each kind of parent.
import { FunctionalInterface, type LikeOf, Supplier } from "java-function";

abstract class Tagged {}

abstract class Ranked {
  rank(): number {
    return 1;
  }
}

@FunctionalInterface
export abstract class TaggedStep<T> extends Tagged {
  abstract run(x: T): T;
  plus(next: LikeOf<TaggedStep<T>>): TaggedStep<T> {
    return TaggedStep.from((x) => TaggedStep.from(next).run(this.run(x)));
  }
}

@FunctionalInterface
export abstract class RankedStep<T> extends Ranked {
  abstract run(x: T): T;
  plus(next: LikeOf<RankedStep<T>>): RankedStep<T> {
    return RankedStep.from((x) => RankedStep.from(next).run(this.run(x)));
  }
}

@FunctionalInterface
export abstract class NamedStep<T> extends Supplier<string> {
  abstract run(x: T): T;
  override get(): string {
    return "a step";
  }
  plus(next: LikeOf<NamedStep<T>>): NamedStep<T> {
    return NamedStep.from((x) => NamedStep.from(next).run(this.run(x)));
  }
}

@FunctionalInterface
export abstract class TaggedFunction<A, B> extends Tagged {
  abstract apply(a: A): B;
}

@FunctionalInterface
export abstract class NamedFunction<A, B> extends Supplier<string> {
  abstract apply(a: A): B;
  override get(): string {
    return "a function";
  }
  plus<C>(next: LikeOf<NamedFunction<B, C>>): NamedFunction<A, C> {
    return NamedFunction.from((a) => NamedFunction.from(next).apply(this.apply(a)));
  }
}

@FunctionalInterface
export abstract class Job {
  abstract run(): number;
}

@FunctionalInterface
export abstract class Maker {
  abstract make(): string;
}

@FunctionalInterface
export abstract class Both extends Maker implements Pick<Job, "run"> {
  abstract run(): number;
  override make(): string {
    return `made ${this.run()}`;
  }
}

@FunctionalInterface
export abstract class Source<T> {
  abstract next(): T;
  static of<T>(value: T): Source<T> {
    return Source.from(() => value);
  }
  public static async valueOf<T>(source: Source<T>): Promise<T> {
    return source.next();
  }
  toString(): string {
    return "a source";
  }
  valueOf(): T {
    return this.next();
  }
}

@FunctionalInterface
export abstract class Digits extends Source<number> {
  twice(): number {
    return 2 * this.next();
  }
  toString(): string {
    return "digits";
  }
}
