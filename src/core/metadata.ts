/* eslint-disable simple-import-sort/imports -- polyfills.js must load first */
import { restorePolyfill } from "./polyfills.js";
// Node's ESM loader finds no named exports in this CommonJS module, and bundlers that honour its
// `__esModule` mark find no default one. A namespace import gives whichever there is.
import * as imported from "reflect-metadata/no-conflict";
import type { Class } from "./types/basics.js";

restorePolyfill();

const reflect = (imported as unknown as { default?: typeof imported }).default ?? imported;

/** What is known at run time about a functional interface. */
export interface Declaration {
  /** The functional method. */
  readonly method: string;
  /** Every method that the class and its ancestors have named, as functional or as default. */
  readonly named: readonly string[];
  /** The number of parameters of the functional method, where it was stated. */
  readonly arity?: number;
  /** Whether an `async` function is rejected as a lambda. */
  readonly sync?: boolean;
  /**
   * The copy of the library that created the class's topmost functional ancestor. The class may inherit that
   * copy's `from`.
   */
  readonly copy?: symbol;
}

/** Identifies this copy of the library when several are installed. All copies share the same metadata. */
export const THIS_COPY = Symbol("copy");

/** Java's `Object` implements these, so they never count as abstract. */
const OBJECT_METHODS = ["equals", "hashCode", "toString"];

/** Whether `names` is an array of strings. */
export function areNames(names: unknown): boolean {
  return Array.isArray(names) && names.every((name) => typeof name === "string");
}

const KEY = "java-function:declaration";

/** A copy of the metadata as an inherited static, which is far quicker to read for each new instance. */
const SHORTCUT = Symbol("declaration");
/** The prototype of the class that the shortcut was made for. */
const SHORTCUT_OWNER = Symbol("owner");

/** Stores the declaration of `type`. Its subclasses inherit it; its parents never see it. */
export function setDeclaration(type: Class, declaration: Declaration): void {
  reflect.defineMetadata(KEY, declaration, type);
  setShortcut(type, declaration);
}

function setShortcut(type: Class, declaration: Declaration): Declaration {
  Reflect.defineProperty(type, SHORTCUT, { value: declaration, configurable: true });
  Reflect.defineProperty(type, SHORTCUT_OWNER, { value: type.prototype, configurable: true });
  return declaration;
}

/** The declaration of `type` or of its nearest ancestor that has one. */
export function declarationOf(type: unknown): Declaration | undefined {
  return typeof type === "function" ? (reflect.getMetadata(KEY, type) as Declaration | undefined) : undefined;
}

/** Like `declarationOf`, but faster: it reads the copy under `SHORTCUT` instead of the metadata. */
export function cachedDeclarationOf(type: unknown): Declaration | undefined {
  return (type as { [SHORTCUT]?: Declaration } | undefined)?.[SHORTCUT];
}

/**
 * Like `cachedDeclarationOf`, but it checks the metadata if the shortcut is inherited. The decorator of
 * another copy of the library sets no shortcut here, and may have given the subclass a different functional
 * method.
 */
export function currentDeclarationOf(type: Class & { [SHORTCUT_OWNER]?: object }): Declaration {
  if (type[SHORTCUT_OWNER] === type.prototype) return cachedDeclarationOf(type)!;
  const own = reflect.getOwnMetadata(KEY, type) as Declaration | undefined;
  return setShortcut(type, own ?? currentDeclarationOf(Object.getPrototypeOf(type) as Class));
}

/**
 * The value of a method that has no body: undefined, or what every object inherits, such as
 * `Object.prototype.valueOf`.
 */
const noBody = (name: string): unknown => Reflect.get(Object.prototype, name);

const hasBody = (type: Class, name: string): boolean => Reflect.get(type.prototype, name) !== noBody(name);

/** The named methods that have no body in `type`, or would have none if `reopened` were made abstract. */
export function abstractMethodsOf(type: Class, { named }: Declaration, reopened?: string): string[] {
  return named.filter(
    (name) => (name === reopened || !hasBody(type, name)) && !OBJECT_METHODS.includes(name),
  );
}

/** Hides the body of the method `name`, if `type` inherits one. */
export function makeAbstract(type: Class, name: string): void {
  if (hasBody(type, name)) {
    Object.defineProperty(type.prototype, name, { value: noBody(name), writable: true, configurable: true });
  }
}

/**
 * Returns whether `type` is a functional interface: a class whose only abstract method is its functional
 * method. As in Java, the decorator is not required. A class that implements the method is not an interface,
 * so the result is false.
 */
export function isFunctionalInterface(type: unknown): boolean {
  const declaration = declarationOf(type);
  if (declaration === undefined) return false;
  const methods = abstractMethodsOf(type as Class, declaration);
  return methods.length === 1 && methods[0] === declaration.method;
}

/** Returns the name of the functional method that `type` declares or inherits, or undefined if it has none. */
export function functionalMethodOf(type: unknown): string | undefined {
  return declarationOf(type)?.method;
}
