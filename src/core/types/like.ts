/** The types that connect a functional interface to its lambdas. */
import type { Lambda } from "./basics.js";

/** What every instance of a functional interface has. */
export interface FunctionalObject<M extends string> {
  /** @hidden The name of the functional method. It exists only in the type. */
  readonly "~method": M;

  /**
   * Returns the functional method as a plain function, for JavaScript's own APIs.
   *
   * @example ["1", "2"].map(Function.from(parseInt).toFunction()) // => [ 1, 2 ]
   */
  toFunction(): LambdaOf<this>;
}

/** The name of the functional method of `I`. */
export type MethodOf<I> = I extends { readonly "~method": infer M extends string } ? M : never;

/** The same, or the name of the only member of `I`, as in `Pick<Loader, "load">`. */
type SoleMethodOf<I> = I extends { readonly "~method": infer M extends string }
  ? M
  : { [K in keyof I]: keyof I extends K ? K : never }[keyof I] & string;

/**
 * The arrow that implements the functional interface `I`.
 *
 * @example
 * const isEmpty: LambdaOf<Predicate<string>> = (s) => s === "";
 * isEmpty("") // => true
 */
export type LambdaOf<I> = AsLambda<I[SoleMethodOf<I> & keyof I]>;

/**
 * Whatever can stand for the functional interface `I`: an arrow, an instance, or any object with the method. For a
 * class that names its method with the option `method`, write `LikeOf<Pick<Loader, "load">>`.
 *
 * @example
 * const twice = (source: LikeOf<Supplier<number>>) => 2 * Supplier.from(source).get();
 * [twice(() => 1), twice({ get: () => 2 })] // => [ 2, 4 ]
 */
export type LikeOf<I> = ArrowFor<SoleMethodOf<I>, LambdaOf<I>> | ObjectWith<SoleMethodOf<I>, LambdaOf<I>>;

/** The lambda `F`, or an object that has it as its method `M`. */
export type Like<M extends string, F> = ArrowFor<M, F> | ObjectWith<M, F>;

/** A method's signature as a function type, whose parameters TypeScript checks strictly. A guard stays one. */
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

/** `F` with a member that no `Function` or `Callable` has, so that neither is inferred from JavaScript's `apply`. */
export type Arrow<F> = F & { [Symbol.hasInstance]: Lambda };

/**
 * An object with the method `apply` or `call`. Any arrow would pass for one, and would have its types inferred
 * from JavaScript's `apply`. Lacking `Symbol.hasInstance` keeps functions out. `F` is inferred by two side
 * roads: an instance's `toFunction`, and an object literal's keys.
 */
type NonFunction<M extends string, F> = { [K in M]: NoInfer<F> } & {
  [Symbol.hasInstance]?: never;
  toFunction?: () => F;
} & (object | { [K in `${M}${string}`]: F });

/** Any lambda, or any object with the functional method of `I`. */
export type AnyLike<I> = Lambda | { [K in MethodOf<I>]: Lambda };
