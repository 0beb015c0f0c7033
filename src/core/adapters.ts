/**
 * Conversions between lambdas and instances. An adapter is an instance that the library has made from a
 * lambda.
 */
import { unexpected } from "./errors.js";
import { outlineOf } from "./inspection.js";
import { cachedDeclarationOf, currentDeclarationOf, type Declaration } from "./metadata.js";
import type { Class, Instantiable, Lambda } from "./types/basics.js";
import type { AnyLike, LambdaOf } from "./types/like.js";

/** The method that an adapter was made with. It can be called without the adapter. */
const METHOD = Symbol("method");
/** The lambda behind that method. */
const LAMBDA = Symbol("lambda");
/**
 * In an adapter of an object, a function that returns the object. Vue's proxy would wrap the object itself,
 * but wraps no function.
 */
const OBJECT = Symbol("object");

type Members = Record<string | symbol, unknown>;
type Untyped = (...args: unknown[]) => unknown;

/**
 * Returns the plain function behind an argument of the functional type `type`, to be called with exactly that
 * type's arguments and no `this`. This is the null check and the type check of every functional parameter.
 */
export function lambdaOf<I, L extends AnyLike<I>>(type: Class<I>, like: L): Extract<L, Lambda> {
  return (isOrdinaryFunction(like) ? like : unwrap(type, like)) as Lambda as Extract<L, Lambda>;
}

/**
 * Whether `like` is a function, but not an `async` function or a generator. Only those have a
 * `Symbol.toStringTag`.
 */
function isOrdinaryFunction(like: unknown): like is Untyped {
  return typeof like === "function" && (like as Untyped & Members)[Symbol.toStringTag] === undefined;
}

function unwrap(
  type: Class<unknown>,
  like: unknown,
  { method, arity, sync } = cachedDeclarationOf(type)!,
): Untyped {
  const object = like as Members;
  // Every function has an `apply` and a `call`, so functions must be told apart first.
  const body = typeof like === "function" ? like : object?.[method];
  if (typeof body !== "function") {
    throw unexpected(like, `a function or an object with the method "${method}" as the ${type.name}`);
  }
  // An adapter of another arity must still drop the surplus arguments.
  const isAdapter = body === object[METHOD];
  const lambda =
    isAdapter && cachedDeclarationOf(object.constructor)?.arity === arity ? object[LAMBDA] : body;
  if (sync && (lambda as Members)[Symbol.toStringTag] === "AsyncFunction") {
    throw new TypeError(
      `The ${type.name} cannot be an async function, since its promise would be taken for the answer. ` +
        "Await the answers first, and pass a function that looks them up.",
    );
  }
  if (isAdapter || body === like) return lambda as Untyped;
  return (...args) => (object[method] as Untyped)(...args);
}

/** Returns a function that hands `lambda` just `arity` arguments and no `this`. */
function exact(lambda: Untyped, arity: number | undefined): Untyped {
  if (arity === 0) return () => lambda();
  if (arity === 1) return (a) => lambda(a);
  if (arity === 2) return (a, b) => lambda(a, b);
  return arity === undefined ? (...args) => lambda(...args) : (...args) => lambda(...args.slice(0, arity));
}

/** Returns the functional method of `instance` as a plain function, which declares the method's parameters. */
export function functionOf(instance: object, declaration: Declaration): Untyped {
  const { method, arity } = declaration;
  const object = instance as Members;
  const lambda = unwrap(object.constructor, object, declaration);
  const isAdapter = object[method] === object[METHOD];
  const detached = isAdapter ? (object[METHOD] as Untyped) : exact(lambda, arity);
  // `thenComparing` reads the length, to tell a key function from a comparator.
  const length = arity ?? (isAdapter ? lambda : (object[method] as Untyped)).length;
  return detached.length === length ? detached : Object.defineProperty(detached, "length", { value: length });
}

/** Returns an instance of `type` whose method is `lambda`, which must ignore `this` and surplus arguments. */
export function implement<I>(type: Instantiable<I>, lambda: NoInfer<LambdaOf<I>>): I {
  return adapter(type, cachedDeclarationOf(type)!.method, lambda, lambda) as I;
}

/**
 * Each adapter has its own method. The engine could not optimise one shared method that calls many different
 * lambdas.
 */
function adapter(type: unknown, name: string, method: unknown, lambda: unknown): Members {
  const instance = new (type as new () => Members)();
  instance[name] = instance[METHOD] = method;
  instance[LAMBDA] = lambda;
  return instance;
}

/** Binding this is quicker than making a closure. */
function returnThis(this: unknown): unknown {
  return this;
}

/**
 * Returns the function or the object that `from` made `instance` of. Returns undefined if `from` did not make
 * it, or if it has a field besides those that `from` sets.
 */
export function statelessTargetOf(instance: object): object | undefined {
  const { [METHOD]: method, [LAMBDA]: lambda, [OBJECT]: getObject } = instance as Members;
  // `from` always wraps the lambda, and `implement`, which makes the composed instances, never does.
  if (method === lambda || !Object.hasOwn(instance, METHOD)) return undefined;
  const fields = [cachedDeclarationOf(instance.constructor)?.method, METHOD, LAMBDA, OBJECT];
  const isState = (key: string | symbol): boolean =>
    !fields.includes(key) && Object.prototype.propertyIsEnumerable.call(instance, key);
  if (Reflect.ownKeys(instance).some(isState)) return undefined;
  return ((getObject as Untyped | undefined)?.() ?? lambda) as object;
}

/** Shows an adapter without its lambda, which may lead to a whole chain. Any other instance shows as it is. */
export function inspected(instance: object): object {
  return METHOD in instance ? outlineOf(instance, instance[METHOD]) : instance;
}

const factories = new WeakSet<Lambda>();

/** Returns a `from` that adapts to the class it is called on or, when detached, to `home`. */
export function factory(home?: Class): Lambda {
  function from(this: unknown, like: unknown): unknown {
    // The usual call is on `home` itself, and needs no look-up here.
    const type = this !== home && cachedDeclarationOf(this) ? (this as Class) : home;
    if (type === undefined) {
      throw new TypeError(
        "Call from on its class, as in (lambda) => Rule.from(lambda), since by itself it cannot tell which to make. " +
          "To use it detached, add @FunctionalInterface to the class.",
      );
    }
    if (typeof like !== "function" && like instanceof type) return like;
    const declaration = type === home ? cachedDeclarationOf(type)! : currentDeclarationOf(type);
    const lambda = isOrdinaryFunction(like) ? like : unwrap(type, like, declaration);
    const instance = adapter(type, declaration.method, exact(lambda, declaration.arity), lambda);
    if (lambda !== like) instance[OBJECT] = returnThis.bind(like);
    return instance;
  }
  factories.add(from);
  return from;
}

/**
 * Gives `type` a `from` and an `of` that work detached, as in `lambdas.map(Rule.from)`, unless the user has
 * written one. If the parent comes from another copy of the library, its factory looks like a user's, so it
 * is kept and called on `type`.
 */
export function anchorFactories(type: Class, hasOtherCopy: boolean): void {
  const from = factory(type);
  for (const name of ["from", "of"]) {
    const present: unknown = Reflect.get(type, name);
    if (!(name in type) || factories.has(present as Lambda)) {
      Reflect.set(type, name, from);
    } else if (hasOtherCopy && typeof present === "function" && !Object.hasOwn(type, name)) {
      Reflect.set(type, name, function (this: unknown, ...args: unknown[]): unknown {
        return Reflect.apply(present, typeof this === "function" ? this : type, args) as unknown;
      });
    }
  }
}
