import * as library from "java-function";
import { functionalMethodOf, isFunctionalInterface, NullPointerException } from "java-function";
import { recorded } from "../jvm/recording.js";
import { thrownBy } from "../support.js";

type Lambda = (...args: unknown[]) => unknown;
type Instance = Record<string, Lambda> & { toFunction(): Lambda };
type Interface = { new (): object; from(lambda: unknown): Instance; of(lambda: unknown): Instance };

// The table is the JDK's own: each top-level type with one abstract method.
const abstract = recorded("api.tsv").filter(
  ([type, signature, kind]) => kind === "abstract" && !type.includes(".") && signature !== "equals(Object)",
);
const table = abstract
  .filter(([type]) => type !== "Gatherer" && abstract.filter(([other]) => other === type).length === 1)
  .map(([name, signature]) => {
    const [method, ...parameters] = signature.match(/\w+/g)!;
    return {
      name,
      method,
      args: parameters.map((_, i) => ({ position: i })),
      type: Reflect.get(library, name) as Interface,
    };
  });

test("the table has the 43 interfaces, Runnable, Callable and Comparator", () => {
  expect(table).toHaveLength(46);
});

describe.each(table)("$name", ({ name, method, args, type }) => {
  const result = Symbol("result");

  test("is a functional interface of Java's name and method", () => {
    expect([type.name, isFunctionalInterface(type), functionalMethodOf(type)]).toEqual([name, true, method]);
  });

  test("adapts an arrow, by from and of, attached or not", () => {
    const { from, of } = type;
    for (const instance of [
      type.from(() => result),
      type.of(() => result),
      from(() => result),
      of(() => result),
    ]) {
      expect(instance).toBeInstanceOf(type);
      expect(instance[method](...args)).toBe(result);
    }
  });

  test("can be subclassed, and returns an instance unchanged", () => {
    class Subclass extends type {
      result = result;
      [method]() {
        return this.result;
      }
    }
    const instance = new Subclass();
    expect(type.from(instance)).toBe(instance);
    expect(type.from(instance).toFunction()(...args)).toBe(result);
    expect(Subclass.from(() => result)).toBeInstanceOf(Subclass);
  });

  test("adapts a plain object, whose method keeps its this", () => {
    const object = { [method]: jest.fn() };
    type.from(object)[method](...args, "surplus");
    expect(object[method].mock.calls).toEqual([args]);
    expect(object[method].mock.contexts[0]).toBe(object);
  });

  test("gives a lambda exactly its arguments and no this", () => {
    const lambda = jest.fn();
    type.from(lambda)[method](...args, "surplus");
    type
      .from(lambda)
      .toFunction()
      .call("this", ...args, "surplus");
    expect(lambda.mock.calls).toEqual([args, args]);
    expect(lambda.mock.contexts).toEqual([undefined, undefined]);
    expect(type.from((...all: unknown[]) => all)[method](...args, "surplus")).toEqual(args);
    expect(type.from(lambda).toFunction()).toHaveLength(args.length);
  });

  test("passes an exception on unchanged", () => {
    const instance = type.from(() => {
      throw result;
    });
    expect(thrownBy(() => instance[method](...args))).toBe(result);
  });

  test.each([null, undefined])("refuses %s", (nothing) => {
    expect(() => type.from(nothing)).toThrow(NullPointerException);
  });

  test.each([0, "text", false, {}, { [method]: 1 }])("refuses %j, and says what it expected", (wrong) => {
    expect(() => type.from(wrong)).toThrow(TypeError);
    expect(() => type.from(wrong)).toThrow(`the method "${method}" as the ${name}`);
  });

  test("refuses an async function only if the result is a test or an order", () => {
    const adapt = () => type.from(async () => true);
    if (/Predicate|Comparator/.test(name)) expect(adapt).toThrow(/cannot be an async function/);
    else expect(adapt()).toBeInstanceOf(type);
  });
});

test("the operators extend the functions", () => {
  expect(library.UnaryOperator.identity()).toBeInstanceOf(library.Function);
  expect(library.BinaryOperator.from(() => 0)).toBeInstanceOf(library.BiFunction);
});
