import {
  BiFunction,
  BiPredicate,
  Callable,
  Comparator,
  Function,
  Functional,
  FunctionalInterface,
  Objects,
  Predicate,
  Stream,
  Supplier,
  UnaryOperator,
} from "java-function";

test("toFunction keeps JavaScript's surplus arguments from the lambda", () => {
  expect(["1", "2"].map(Function.from(parseInt).toFunction())).toEqual([1, 2]);
  expect(
    ["10", "10"].map(Function.from((text: string, radix = 10) => parseInt(text, radix)).toFunction()),
  ).toEqual([10, 10]);
  expect([1].map(Function.from((first: number, ...rest: unknown[]) => [first, rest]).toFunction())).toEqual([
    [1, []],
  ]);
});

test("a method that is passed as a lambda gets no this", () => {
  const object = {
    receiver(_value: unknown) {
      return this;
    },
  };
  expect(Function.from(object.receiver).apply(1)).toBeUndefined();
  expect(Function.identity().andThen(object.receiver).apply(1)).toBeUndefined();
});

test("an instance that stands in for a wider interface still gets only its own arguments", () => {
  const count = Function.from((...args: unknown[]) => args.length);
  expect(BiFunction.from<number, number, number>(count).apply(1, 2)).toBe(1);
  expect(
    BiPredicate.from(() => true)
      .and(Predicate.from((...args: unknown[]) => args.length === 1))
      .test(1, 2),
  ).toBe(true);
});

test("a function is called, not its own apply or call", () => {
  expect(Function.from(Object.assign(() => "lambda", { apply: () => "property" })).apply(1)).toBe("lambda");
  expect(Callable.from(Object.assign(() => "lambda", { call: () => "property" })).call()).toBe("lambda");
});

test("default methods call the functional method of this", () => {
  class Longer extends Predicate<string> {
    limit = 1;
    test(text: string) {
      return text.length > this.limit;
    }
  }
  const longer = new Longer();
  const negated = longer.negate();
  longer.limit = 5;
  expect(negated.test("abc")).toBe(true);

  const adapted = Predicate.from<string>(() => true);
  jest.spyOn(adapted, "test").mockReturnValue(false);
  expect(adapted.and(() => true).test("")).toBe(false);
});

test("Predicate.not honours an override of negate", () => {
  const opposite = Predicate.from(() => true);
  class Custom extends Predicate<unknown> {
    test = () => false;
    override negate = () => opposite;
  }
  expect(Predicate.not(new Custom())).toBe(opposite);
});

test("from runs a subclass's field initializers, and wraps an instance of the parent", () => {
  abstract class Labelled extends Supplier<number> {
    #label = "label";
    label() {
      return this.#label;
    }
  }
  expect(Labelled.from(() => 1).label()).toBe("label");
  expect(UnaryOperator.from(Function.identity<number>())).toBeInstanceOf(UnaryOperator);
});

test("from works as a callback, and on an object that is no class", () => {
  expect([() => true].map(Predicate.from)[0]).toBeInstanceOf(Predicate);
  expect({ make: Predicate.from }.make(() => true)).toBeInstanceOf(Predicate);
});

test("from works without the decorator, but then not detached", () => {
  abstract class Greeter extends Functional("greet") {
    abstract greet(first: string, last: string): string;
  }
  expect(Greeter.from((first, last) => first + last).greet("a", "b")).toBe("ab");
  expect(Greeter.from({ greet: (first, last) => first + last }).toFunction()("a", "b")).toBe("ab");
  expect(() => Reflect.apply(Greeter.from, undefined, [() => ""])).toThrow("Call from on its class");
});

test("the decorator leaves a user's own from in place", () => {
  const own = () => "own";
  const Custom = Object.assign(class extends Functional("run") {}, { from: own });
  FunctionalInterface(Custom as never);
  expect(Custom.from).toBe(own);
});

test("a custom interface can state its arity and refuse async lambdas", () => {
  abstract class Check extends Functional("check", { arity: 3, sync: true }) {
    abstract check(a: number, b: number, c: number): unknown;
  }
  expect(Reflect.apply(Check.from((...args) => args).toFunction(), null, [1, 2, 3, 4])).toEqual([1, 2, 3]);
  expect(() => Check.from(async () => true)).toThrow("The Check cannot be an async function");
});

test("Functional refuses a bad name or arity", () => {
  expect(() => Functional("")).toThrow('Expected a method name, but got ""');
  expect(() => Functional(Symbol("run") as never)).toThrow("Expected a method name, but got Symbol(run)");
  expect(() => Functional("run", { arity: -1 })).toThrow("Expected an arity of 0 or more, but got -1");
});

test("an async predicate or comparator is refused wherever it is given", () => {
  const lambda = (async (_a: unknown, _b: unknown) => true) as never;
  const object = { async test() {} } as never;
  for (const action of [
    () => Predicate.from(() => true).and(lambda),
    () => Predicate.not(object),
    () => Comparator.naturalOrder().thenComparing(lambda),
    () => Stream.of(1).filter(lambda),
    () => Stream.of(1).sorted(lambda),
  ]) {
    expect(action).toThrow(/cannot be an async function/);
  }
});

test("an error names the value without running it", () => {
  expect(() => Predicate.from(Supplier.from(() => 1) as never)).toThrow("but got an instance of Supplier");
  expect(() => Predicate.from(Object.create(null))).toThrow("but got an instance of Object");
  expect(() => Predicate.from(1n as never)).toThrow("but got 1n");
  expect(() => Stream.from((() => {}) as never)).toThrow("but got a function");
});

test("a lambda has Object's equals and hashCode where an interface redeclares them", () => {
  abstract class Task extends Functional("run") {
    abstract run(): void;
    abstract equals(other: unknown): boolean;
    abstract hashCode(): number;
  }
  const [a, b] = [Task.from(() => {}), Task.from(() => {})];
  expect([a.equals(a), a.equals(b), a.hashCode() === a.hashCode(), a.hashCode() === b.hashCode()]).toEqual([
    true,
    false,
    true,
    false,
  ]);
});

test("instances with an equals of their own hash alike", () => {
  class Always extends Predicate<unknown> {
    test = () => true;
    equals(other: unknown) {
      return other instanceof Always;
    }
  }
  expect(Objects.hashCode(new Always())).toBe(Objects.hashCode(new Always()));
});

test("from never reads a lambda's source text", () => {
  const read = jest.spyOn(globalThis.Function.prototype, "toString");
  Predicate.from((n: number) => n > 0).toFunction();
  expect(read).not.toHaveBeenCalled();
  read.mockRestore();
});

test("without an arity, toFunction declares the parameters that the lambda or the method does", () => {
  abstract class Order extends Functional("order") {
    abstract order(a: number, b: number): number;
  }
  class Ascending extends Order {
    order(a: number, b: number) {
      return a - b;
    }
  }
  for (const order of [Order.from((a, b) => a - b), new Ascending()]) {
    expect(
      Comparator.from<number>(() => 0)
        .thenComparing(order.toFunction())
        .compare(1, 3),
    ).toBe(-2);
  }
});

test("an async lambda is refused as a predicate even inside an instance of another interface", () => {
  abstract class Probe extends Functional("test", { arity: 1 }) {
    abstract test(value: number): unknown;
  }
  expect(() => Stream.of(1).filter(Probe.from(async () => true) as never)).toThrow(
    "cannot be an async function",
  );
});

test("a static from or of of the user's own stands beside the inherited one", () => {
  @FunctionalInterface
  abstract class OneOf extends Predicate<string> {
    static override of(...names: string[]): OneOf {
      return OneOf.from((name) => names.includes(name));
    }
  }
  @FunctionalInterface
  abstract class Range extends Functional("has") {
    abstract has(value: number): boolean;
    static override from(low: number, high: number): Range {
      return Range.of((value) => low <= value && value < high);
    }
  }
  expect([OneOf.of("a", "b").negate().test("b"), Range.from(1, 3).has(2)]).toEqual([false, true]);
});

test("toFunction refuses an instance with no method, and an async predicate", () => {
  const instance = Reflect.construct(Predicate, []);
  expect(() => instance.toFunction()).toThrow('the method "test" as the Predicate');
  expect(() => Object.assign(instance, { async test() {} }).toFunction()).toThrow(
    "cannot be an async function",
  );
});
