import * as library from "java-function";
import { leftOut, type Omission } from "../../scripts/reference/java.js";
import { recorded } from "./recording.js";

const methods = recorded("api.tsv").map(([type, signature, kind, called]) => ({
  type,
  signature,
  name: signature.split("(")[0],
  isStatic: kind === "static" || kind === "constant",
  isConstant: kind === "constant",
  isCalled: called === "called",
}));
type Method = (typeof methods)[number];

const resolve = (type: string) =>
  type.split(".").reduce((owner, name) => Reflect.get(owner, name), library as object);

/** Builders are types without a class, and abstract methods leave no trace, so those need an instance. */
function ownerOf({ type, isStatic }: Method): object {
  if (isStatic) return resolve(type);
  if (type.endsWith(".Builder")) return (resolve(type.split(".")[0]) as typeof library.Stream).builder();
  if (type === "Collector") return library.Collectors.toList();
  if (type === "Gatherer") return library.Gatherers.windowFixed(1);
  const found = resolve(type) as { from(lambda: () => void): object; prototype: object };
  return library.isFunctionalInterface(found) ? found.from(() => {}) : found.prototype;
}

// The manual writes a signature with Java's type variables, as in `replace(K,V)`, and this recording erases them.
const isListed = ({ type, name, signature }: Method, row: Omission) =>
  row.type === type && [name, signature].includes(row.method.replace(/\b[A-Z]\b/g, "Object"));
const ported = methods.filter((method) => !leftOut.some((row) => isListed(method, row)));
const names = (found: Method[]) => found.map(({ type, signature }) => `${type}.${signature}`);

const isThere = (method: Method) =>
  method.isConstant
    ? method.name in ownerOf(method)
    : typeof Reflect.get(ownerOf(method), method.name) === "function";

test("every method and constant of the JDK's types is ported, or left out with a reason", () => {
  expect(names(ported.filter((method) => !isThere(method)))).toEqual([]);
});

test("every overload that is ported has a written case", () => {
  expect(names(ported.filter((method) => !method.isCalled))).toEqual([]);
});

test("only methods that the JDK has, and no case calls, are listed as left out", () => {
  const stale = leftOut.filter((row) => !methods.some((method) => !method.isCalled && isListed(method, row)));
  expect(stale).toEqual([]);
});

test("the package exports the JDK's types, the exceptions, the decorator's five names, four for value equality, and nothing else", () => {
  const types = new Set(methods.map(({ type }) => type.split(".")[0]));
  expect(
    Object.keys(library)
      .filter((name) => !types.has(name) && !name.endsWith("Exception"))
      .sort(),
  ).toEqual([
    "Functional",
    "FunctionalInterface",
    "FunctionalInterfaceError",
    "HashMap",
    "HashSet",
    "Record",
    "functionalMethodOf",
    "isFunctionalInterface",
    "recordOf",
  ]);
});
