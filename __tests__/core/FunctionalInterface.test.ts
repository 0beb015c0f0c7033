import {
  Consumer,
  Functional,
  FunctionalInterface,
  FunctionalInterfaceError,
  functionalMethodOf,
  isFunctionalInterface,
  type LikeOf,
  Predicate,
} from "java-function";

// What only the type checker can refuse is in types/decorator.test-d.ts.

describe("accepts, as javac does,", () => {
  test("one abstract method, generic or inherited, beside defaults and statics", () => {
    @FunctionalInterface({ defaults: ["twice"] })
    abstract class Step<T> extends Functional("next") {
      abstract next(value: T): T;
      twice(value: T) {
        return this.next(this.next(value));
      }
      static increment(): Step<number> {
        return Step.from((n) => n + 1);
      }
    }
    @FunctionalInterface({ defaults: ["twice"] })
    abstract class TextStep extends Step<string> {}

    expect(Step.increment().twice(1)).toBe(3);
    expect(TextStep.from((text) => `${text}!`).twice("a")).toBe("a!!");
  });

  test("Object's methods, redeclared", () => {
    @FunctionalInterface({ defaults: ["toString"] })
    abstract class Task extends Functional("run") {
      abstract run(): void;
      abstract equals(other: unknown): boolean;
      abstract hashCode(): number;
      abstract override toString(): string;
    }
    expect(isFunctionalInterface(Task)).toBe(true);
  });

  test("a child that implements its parent's method and names a new one", () => {
    @FunctionalInterface({ method: "acceptBoth" })
    abstract class Doubling extends Consumer<string> {
      abstract acceptBoth(first: string, second?: string): void;
      accept(value: string) {
        this.acceptBoth(value, value);
      }
    }
    const lambda = jest.fn();
    ["a"].forEach(Doubling.from(lambda).toFunction());
    Doubling.from(lambda).andThen(lambda).accept("b");

    expect(lambda.mock.calls).toEqual([["a", "a"], ["b", "b"], ["b"]]);
    expect([functionalMethodOf(Doubling), functionalMethodOf(Consumer)]).toEqual(["acceptBoth", "accept"]);
  });

  test("a class with no base, and a method that JavaScript's Object happens to have", () => {
    @FunctionalInterface({ method: "valueOf" })
    abstract class Evaluator {
      abstract valueOf(text: string): number;
    }
    expect(isFunctionalInterface(Evaluator)).toBe(true);
    expect(Reflect.get(Evaluator, "from")(Number).valueOf("7")).toBe(7);
  });

  test("a child of a class that is no interface, which gets the factories that it lacks", () => {
    class Ranked {
      static of(rank: number) {
        return rank;
      }
    }
    @FunctionalInterface({ method: "run" })
    abstract class Job extends Ranked {
      declare static from: (lambda: LikeOf<Pick<Job, "run">>) => Job;
      abstract run(): number;
    }
    const { from } = Job;
    expect([from(() => 1) instanceof Ranked, from({ run: () => 2 }).run(), Job.of(3)]).toEqual([true, 2, 3]);
    expect("from" in Ranked).toBe(false);
  });

  test("a child that makes a default abstract again", () => {
    @FunctionalInterface({ method: "negate" })
    abstract class Denial extends Predicate<string> {
      declare static from: (lambda: LikeOf<Pick<Denial, "negate">>) => Denial;
      abstract override negate(): Predicate<string>;
      test(text: string) {
        return !this.negate().test(text);
      }
    }
    class Implemented extends Denial {
      negate() {
        return this;
      }
    }
    const denial = Denial.from(() => Predicate.isEqual(""));
    expect([denial.test(""), denial.test("a")]).toEqual([false, true]);
    expect([Denial, Implemented, Predicate].map(isFunctionalInterface)).toEqual([true, false, true]);
    expect(Predicate.isEqual("").negate().test("a")).toBe(true);
  });

  test("a plain call", () => {
    abstract class Task extends Functional("run") {
      abstract run(): void;
    }
    expect(FunctionalInterface(Task)).toBe(Task);
    expect(FunctionalInterface()(Task)).toBe(Task);
  });
});

describe("refuses, as javac does,", () => {
  function refusal(define: () => unknown, message: string) {
    expect(define).toThrow(FunctionalInterfaceError);
    expect(define).toThrow(message);
  }
  const decorate = FunctionalInterface as (...args: unknown[]) => (type: unknown) => unknown;

  abstract class Opener extends Functional("open") {
    abstract open(): void;
  }

  test("no abstract method", () => {
    refusal(() => {
      @FunctionalInterface
      class Done extends Opener {
        open() {}
      }
      return Done;
    }, 'Done has no abstract method but a functional interface has exactly one.\n"open" has a body');
  });

  test.each(["equals", "hashCode", "toString"])("only Object's %s", (method) => {
    refusal(() => decorate({ method })(class Plain {}), "Plain has no abstract method");
  });

  test.each(["shut", "clone"])("%s as a second abstract method", (second) => {
    refusal(
      () => decorate({ defaults: [second] })(class Door extends Functional("open") {}),
      `Door has 2 abstract methods (open, ${second}) but a functional interface has exactly one.\nGive "${second}" a body, or remove it.`,
    );
  });

  test("an inherited abstract method beside a new one", () => {
    refusal(
      () => decorate({ method: "shut", defaults: ["lock"] })(class Door extends Functional("open") {}),
      'Door has 3 abstract methods (open, shut, lock) but a functional interface has exactly one.\nGive "open", "lock" a body, or remove them.',
    );
  });

  test("an abstract method that is not the one named", () => {
    refusal(() => {
      @FunctionalInterface({ defaults: ["shut"] })
      abstract class Door extends Opener {
        open() {}
        abstract shut(): void;
      }
      return Door;
    }, 'Write @FunctionalInterface({ method: "shut" }).');
  });

  test("a class that names no method", () => {
    refusal(() => decorate(class Door {}), 'Write: abstract class Door extends Functional("methodName")');
    refusal(() => decorate(class {}), "The class names no functional method");
  });

  test.each([
    ["an arrow", [() => {}]],
    ["a number", [1]],
    ["a method, by a standard decorator", [function () {}, { kind: "method" }]],
    ["a field, by a standard decorator", [undefined, { kind: "field" }]],
    ["a method, by an experimental decorator", [Opener.prototype, "open", {}]],
    ["a static, by an experimental decorator", [Opener, "make", {}]],
  ])("use on %s", (_, args) => {
    refusal(() => decorate(...args), "@FunctionalInterface belongs on a class.");
  });

  test.each(
    [null, { default: [] }, { defaults: "and" }, { defaults: [1] }, { method: 1 }, ["and"]].map((options) => [
      options,
    ]),
  )("the options %j", (options) => {
    refusal(() => decorate(options), "takes a class, or the options");
  });
});

test("the readers need no decorator, and tell an interface from an implementation", () => {
  abstract class Rule extends Predicate<string> {}
  class Always extends Rule {
    test() {
      return true;
    }
  }
  const types = [Rule, Always, class {}, null, Predicate.from(() => true)];
  expect(types.map(isFunctionalInterface)).toEqual([true, false, false, false, false]);
  expect(types.map(functionalMethodOf)).toEqual(["test", "test", undefined, undefined, undefined]);
});

test("the defaults of the base are inherited, and each must have a body", () => {
  const base = () => class extends Functional("open", { defaults: ["shut"] }) {};
  expect(() => FunctionalInterface(class Door extends base() {} as never)).toThrow(
    "Door has 2 abstract methods (open, shut)",
  );
  expect(() => Functional("open", { defaults: "shut" as never })).toThrow("an array of method names");

  @FunctionalInterface
  abstract class Door extends Functional("open", { defaults: ["shut"] }) {
    abstract open(): void;
    shut() {}
  }
  @FunctionalInterface
  abstract class Gate extends Door {}
  expect(isFunctionalInterface(Gate)).toBe(true);
});

test("a listed limit: a field is not seen until there is an instance", () => {
  class Always extends Predicate<unknown> {
    test = () => true;
  }
  expect(isFunctionalInterface(Always)).toBe(true);
});
