/** The types that connect a functional interface to its lambdas. Nothing here exists at run time. */

/** Any function. */
export type Lambda = (...args: never[]) => unknown;

/** Any class, abstract or not, whose instances are `I`. */
export interface Class<I = object> extends NewableFunction {
  readonly prototype: I;
}

/** A class with its type arguments, as in `Predicate<T>`, where `Class` would see `any`. */
export type Instantiable<I> = abstract new () => I;

/** The key under which an instance's type carries the name of its functional method. */
export declare const methodName: unique symbol;

/** The key under which a built-in's class type lists its default methods, so that a child need not. */
export declare const builtInDefaults: unique symbol;

/** What every instance of a functional interface has. */
export interface FunctionalObject<M extends string> {
  /** @hidden */
  readonly [methodName]: M;

  /** Returns the functional method as a plain function, for JavaScript's own APIs. */
  toFunction(): LambdaOf<this>;
}

/** The name of the functional method of `I`. */
export type MethodOf<I> = I extends { readonly [methodName]: infer M extends string } ? M : never;

/** The lambda that implements `I`. */
export type LambdaOf<I> = AsLambda<I[MethodOf<I> & keyof I]>;

/** A method's signature as a function type, whose parameters TypeScript checks strictly. A guard stays one. */
type AsLambda<F> = F extends AnyGuard
  ? F
  : F extends (...args: infer A) => infer R
    ? (...args: A) => R
    : never;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` matches every guard
type AnyGuard = (value: any, ...rest: any[]) => value is any;

/** The lambda `F`, or an object that has it as its method `M`. */
export type Like<M extends string, F> = M extends keyof CallableFunction
  ? NonObject<F> | NonFunction<M, F>
  : F | { [K in M]: F };

/** `F` with a member that no `Function` or `Callable` has, so that neither is inferred from JavaScript's `apply`. */
type NonObject<F> = F & { [Symbol.hasInstance]: Lambda };

/**
 * An object with the method `apply` or `call`. Every function has those too, so any arrow would pass for
 * one, and would have its types inferred from JavaScript's `apply`. Lacking `Symbol.hasInstance` keeps
 * functions out. `F` is inferred by two side roads: an instance's `toFunction`, and an object literal's keys.
 */
type NonFunction<M extends string, F> = { [K in M]: NoInfer<F> } & {
  [Symbol.hasInstance]?: never;
  toFunction?: () => F;
} & (object | { [K in `${M}${string}`]: F });

/**
 * The object half of `FunctionLike`. TypeScript instantiates a generic function, such as `Optional.of`, only
 * for a parameter that is no union. So a method whose result depends on its mapper has three overloads:
 * this type, which comes first to give a nested call its target type; a function; and the whole union.
 */
export type Applicable<T, R> = { apply: (value: T) => R; [Symbol.hasInstance]?: never };

/** Any lambda, or any object with the functional method of `I`. */
export type AnyLike<I> = Lambda | { [K in MethodOf<I>]: Lambda };

/** Whatever can stand for an `I`. */
export type LikeOf<I> = Like<MethodOf<I>, LambdaOf<I>>;

/** Whether `A` and `B` are the very same type. Unlike `extends`, this tells `any` and `readonly` apart. */
export type Identical<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/**
 * The `from` that every interface inherits. `I` is the class it is called on; `NoInfer` leaves the target
 * type as the only source of that class's type arguments, as in Java.
 */
export type InheritedFactory = <C extends Class, I extends C["prototype"] = InstanceOf<C>>(
  this: C,
  lambda: NoInfer<LikeOf<I>>,
) => I;

/** An instance of `C` with `unknown` for each type argument, where `C["prototype"]` has `any`. */
type InstanceOf<C extends Class> = C extends (abstract new (...args: never) => infer I extends C["prototype"])
  ? I
  : C["prototype"];

/** The `from` of a built-in with no type parameters: the inherited one, and a signature for detached calls. */
export type Factory<I> = InheritedFactory & ((this: void | undefined, lambda: LikeOf<I>) => I);

/** The `from` of a generic built-in: its `Own` signature infers the type arguments from the lambda too. */
export type GenericFactory<Own> = Own & InheritedFactory;

/** The `this` of an `Own` signature. It admits `BuiltIn` and a detached call, and turns subclasses away. */
export type Only<BuiltIn extends Class, Receiver> = Receiver extends Class
  ? Identical<Receiver["prototype"], BuiltIn["prototype"]> extends true
    ? Receiver
    : never
  : unknown;
