/** The types that connect a functional interface to its lambdas. */
import type { Lambda } from "./basics.js";

/** The members that every instance of a functional interface has. */
export interface FunctionalObject<M extends string> {
  /** @hidden The name of the functional method. It exists only in the type. */
  readonly "~method": M;

  /**
   * Returns the functional method as a plain function, which you can pass to JavaScript APIs such as `map`
   * and `sort`.
   *
   * @example ["1", "2"].map(Function.from(parseInt).toFunction()) // => [ 1, 2 ]
   */
  toFunction(): LambdaOf<this>;
}

/** The name of the functional method of `I`. */
export type MethodOf<I> = I extends { readonly "~method": infer M extends string } ? M : never;

/**
 * The name of the functional method of `I`, or else the name of its only member, as in
 * `Pick<Loader, "load">`.
 */
type SoleMethodOf<I> = I extends { readonly "~method": infer M extends string }
  ? M
  : { [K in keyof I]: keyof I extends K ? K : never }[keyof I] & string;

/**
 * The type of a plain function that implements the functional interface `I`.
 *
 * @example
 * const isEmpty: LambdaOf<Predicate<string>> = (s) => s === "";
 * isEmpty("") // => true
 */
export type LambdaOf<I> = AsLambda<I[SoleMethodOf<I> & keyof I]>;

/**
 * The type of a parameter that accepts the functional interface `I`: a plain function, an instance, or any
 * object that has the functional method. If the class names its method with the decorator's `method` option,
 * write `LikeOf<Pick<Loader, "load">>`.
 *
 * @example
 * const twice = (source: LikeOf<Supplier<number>>) => 2 * Supplier.from(source).get();
 * twice(() => 1) // => 2
 * twice({ get: () => 2 }) // => 4
 */
export type LikeOf<I> = ArrowFor<SoleMethodOf<I>, LambdaOf<I>> | ObjectWith<SoleMethodOf<I>, LambdaOf<I>>;

/** A function of type `F`, or an object whose method `M` has that type. */
export type Like<M extends string, F> = ArrowFor<M, F> | ObjectWith<M, F>;

/**
 * Converts a method's signature to a function type, whose parameters TypeScript checks strictly. A type guard
 * is preserved.
 */
export type AsLambda<F> = F extends AnyGuard
  ? F
  : F extends (...args: infer A) => infer R
    ? (...args: A) => R
    : never;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` matches every guard
export type AnyGuard = (value: any, ...rest: any[]) => value is any;

// Every function has the methods `apply` and `call`, so for those two names each half of `Like` needs more care.
type ArrowFor<M extends string, F> = M extends keyof CallableFunction ? Arrow<F> : F;
type ObjectWith<M extends string, F> = M extends keyof CallableFunction ? NonFunction<M, F> : { [K in M]: F };

/**
 * `F`, plus a member that only real functions have. Without it, an instance of this library's `Function` or
 * `Callable` would have its types inferred from JavaScript's own `apply`.
 */
export type Arrow<F> = F & { [Symbol.hasInstance]: Lambda };

/**
 * An object that has the method `apply` or `call`, and is not a function. Every function has those methods
 * too, so a wrongly typed arrow would otherwise compile, with its types inferred from JavaScript's `apply`.
 * Forbidding `Symbol.hasInstance` excludes functions. `F` is inferred indirectly: from `toFunction` for an
 * instance, and from the keys for an object literal.
 */
type NonFunction<M extends string, F> = { [K in M]: NoInfer<F> } & {
  [Symbol.hasInstance]?: never;
  toFunction?: () => F;
} & (object | { [K in `${M}${string}`]: F });

/** Any lambda, or any object with the functional method of `I`. */
export type AnyLike<I> = Lambda | { [K in MethodOf<I>]: Lambda };
