/** The two directions between lambdas and instances. */
import { unexpected } from "./errors.js";
import { cachedDeclarationOf, type Declaration } from "./metadata.js";
import type { AnyLike, Class, Instantiable, Lambda, LambdaOf } from "./types.js";

/** Marks the method of an adapter as a function that can be called without the adapter. */
const DETACHABLE = Symbol("lambda");

type Members = Record<string | symbol, unknown>;
type Untyped = (...args: unknown[]) => unknown;

/**
 * Returns the plain function behind an argument of the functional type `type`.
 * This is the null check and the type check of every functional parameter in the library.
 */
export function lambdaOf<I, L extends AnyLike<I>>(type: Class<I>, like: L): Extract<L, Lambda> {
  return unwrap(type, cachedDeclarationOf(type)!, like) as Lambda as Extract<L, Lambda>;
}

/** The same as `lambdaOf`, given the declaration and no types. */
export function unwrap(type: Class<unknown>, { method, sync }: Declaration, like: unknown): Untyped {
  // Every function has an `apply` and a `call`, so functions must be told apart first.
  const body = typeof like === "function" ? like : (like as Members | undefined)?.[method];
  if (typeof body !== "function") {
    throw unexpected(like, `a function or an object with the method "${method}" as the ${type.name}`);
  }
  if (sync && (body as Lambda & Members)[Symbol.toStringTag] === "AsyncFunction") {
    throw new TypeError(`The ${type.name} cannot be an async function: await the answers first`);
  }
  if (body === like || body === (like as Members)[DETACHABLE]) return body as Untyped;
  return (...args) => (like as Record<string, Untyped>)[method](...args);
}

/**
 * Returns an instance of `type` whose own method is `lambda`. A call then costs what the lambda costs,
 * where a shared method that forwards to it would slow down with each lambda that passes through.
 * The lambda must ignore `this` and surplus arguments; `exact` makes any function do so.
 */
export function implement<I>(type: Instantiable<I>, lambda: NoInfer<LambdaOf<I>>): I {
  const instance = new (type as unknown as new () => Members)();
  instance[cachedDeclarationOf(type)!.method] = instance[DETACHABLE] = lambda;
  return instance as I;
}

/** The source text of an arrow function with no default and no rest parameter. */
const PLAIN_ARROW = /^(?:[\w$]+|\([^=.)]*\))\s*=>/;

/** Returns a function that hands `lambda` just `arity` arguments and no `this`. A plain arrow is one already. */
export function exact(lambda: Untyped, arity: number | undefined): Untyped {
  const fits = arity === undefined || lambda.length === arity;
  if (fits && PLAIN_ARROW.test(Function.prototype.toString.call(lambda))) return lambda;
  if (arity === 0) return () => lambda();
  if (arity === 1) return (a) => lambda(a);
  if (arity === 2) return (a, b) => lambda(a, b);
  return (...args) => lambda(...args.slice(0, arity));
}

const factories = new WeakSet<Lambda>();

/** Returns a `from` that adapts to the class it is called on or, when detached, to `home`. */
export function factory(home?: Class): Lambda {
  function from(this: unknown, like: unknown): unknown {
    const type = cachedDeclarationOf(this) ? (this as Class) : home;
    if (type === undefined) {
      throw new TypeError("Call from on its class, or add @FunctionalInterface to the class");
    }
    if (like instanceof type) return like;
    const declaration = cachedDeclarationOf(type)!;
    return implement(
      type as Class & Instantiable<object>,
      exact(unwrap(type, declaration, like), declaration.arity) as never,
    );
  }
  factories.add(from);
  return from;
}

/** Lets the `from` and `of` of `type` work detached. A user's own version of either stays. */
export function anchorFactories(type: Class): void {
  const from = factory(type);
  for (const name of ["from", "of"]) {
    if (factories.has(Reflect.get(type, name) as Lambda)) Reflect.set(type, name, from);
  }
}
