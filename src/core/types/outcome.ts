/**
 * What the inherited `from` takes and gives, for a class `C`, a `Target` type and an argument `F`.
 *
 * It knows its class only as `this`, and no type can turn `typeof Converter` into `Converter<string, number>`. It has
 * two instance types to go by: `C["prototype"]`, which is `Converter<any, any>`, and `InstanceOf<C>`, which is
 * `Converter<unknown, unknown>`. Wherever the two differ, a type parameter stands.
 */
import type { Class, Fits, Identical, Lambda } from "./basics.js";
import type { AsLambda, LambdaOf, Like, LikeOf, MethodOf } from "./like.js";

/**
 * There are three cases:
 *
 * - `Greeter.from(…)`: the class is not generic, and so there is nothing to infer.
 * - `Converter.from((s: string) => s.length)`: the argument alone must tell.
 * - `const c: Converter<string, number> = Converter.from((s) => s.length)`: the target tells.
 */
export type OutcomeOfFrom<C extends Class, Target, F> =
  Identical<C["prototype"], InstanceOf<C>> extends true
    ? Exactly<InstanceOf<C>>
    : [Wanted<C["prototype"], Target>] extends [never]
      ? Untargeted<C, Target, Inferred<C, InstanceOf<C>, F>>
      : Targeted<C, Wanted<C["prototype"], Target>, F>;

/**
 * What is `Found` from the argument, unless a target that says nothing of the method makes that an error for no reason.
 *
 * - In `Object.freeze(Rule.from((n: number) => n > 0))` the target is that of the first overload of `freeze`, a function,
 *   which no `Rule` is. The lambda must pass all the same, or the compiler would not get to the overload for objects.
 * - In `console.log(Rule.from((n: number) => n > 0))` anything will do, so it is no error that `T` cannot be inferred.
 */
type Untargeted<C extends Class, Target, Found> = [Target] extends [never]
  ? Found
  : C["prototype"] extends Target
    ? Found extends { takes: CannotInfer }
      ? Exactly<C["prototype"]>
      : Found
    : Exactly<C["prototype"]>;

type Exactly<I> = { takes: LikeOf<I>; gives: I };

/** An instance of `C` with `unknown` for each type argument, where `C["prototype"]` has `any`. */
type InstanceOf<C extends Class> = C extends (abstract new (...args: never) => infer I extends C["prototype"])
  ? I
  : C["prototype"];

/** The part of `Target` that has the functional method of `I`: of `Rule<string> | undefined`, the first. `any` has none. */
type Wanted<I, Target> = unknown extends Target
  ? never
  : Target extends { [K in MethodOf<I>]: Lambda }
    ? I extends Target
      ? Target
      : never
    : never;

/**
 * A target of this very interface is the result. In `stream.filter(Rule.from((s) => s > ""))` the target is only an object with
 * `test`, so the result is that, with the lambda's types in the method.
 */
type Targeted<C extends Class, Target, F, M extends string = MethodOf<C["prototype"]>> = [Target] extends [
  C["prototype"],
]
  ? Exactly<Target>
  : {
      takes: LikeOf<Target & { "~method": M }>;
      gives: Target &
        WithMethod<M, Refined<AsLambda<Target[M & keyof Target]>, LambdaOf<C["prototype"]>, LambdaIn<F, M>>>;
    };

/**
 * What the argument can tell about `I`, the instance with `unknown` for its type arguments. In the order of the branches:
 *
 * - `Rule.from((n) => …)`: nothing yet, since the arrow waits for its parameter's type. That is `unknown`.
 * - `Rule.from(rule)`: an instance keeps its type.
 * - `Lazy.from(() => 1)`: it fits `Lazy<unknown>`, and only its result is narrower.
 * - `Converter.from((s: string) => 1)`: it needs other type arguments. It gets `Reshaped`, or else the sentence `CannotInfer`.
 * - `Converter.from(42)`: it fits none, and the error shows what would.
 */
type Inferred<
  C extends Class,
  I,
  F,
  Method = Refined<LambdaOf<I>, LambdaOf<C["prototype"]>, LambdaIn<F, MethodOf<I>>>,
> = [unknown extends F ? never : F] extends [never]
  ? Exactly<I>
  : [F] extends [C["prototype"]]
    ? { takes: F; gives: F }
    : Fits<F, LikeOf<I>> extends true
      ? { takes: LikeOf<I>; gives: Fits<LambdaOf<I>, Method> extends true ? I : Narrowed<C, I, Method> }
      : [F] extends [LikeOf<C["prototype"]>]
        ? [CanHave<C, Method>, CanReshape<C, I>] extends [true, true]
          ? { takes: F | Like<MethodOf<I>, Method>; gives: Reshaped<I, Method> }
          : { takes: CannotInfer; gives: I }
        : { takes: LikeOf<C["prototype"]>; gives: I };

/** An `I` whose method has a narrower result, so that `Lazy.from(() => 1).get()` is a number. */
type Narrowed<C extends Class, I, Method> =
  CanHave<C, Method> extends false
    ? I
    : CanReshape<C, I> extends true
      ? Reshaped<I, Method>
      : WithMethod<MethodOf<I>, Method> & I;

type CannotInfer =
  "To infer the type arguments of this interface X, assign to a typed variable, or call (X<string>).from, or add to X the line: declare static from: <T>(lambda: LikeOf<X<T>>) => X<T>";

/** The function that the argument `F` is, or has as its method `M`. */
type LambdaIn<F, M extends string> = F extends Lambda ? F : F[M & keyof F];

/**
 * The method's signature, with the types of `F` wherever a type parameter stands. For `parse(text: string, seed: T): T`,
 * `Open` is `(string, unknown) => unknown` and `WithAny` is `(string, any) => any`. So `text` stays a `string`, whatever `F` takes.
 */
type Refined<Open, WithAny, F> = [Open, WithAny, F] extends [
  (...args: infer OpenArgs) => infer OpenResult,
  (...args: infer AnyArgs) => infer AnyResult,
  (...args: infer Args) => infer Result,
]
  ? (
      ...args: Fits<F, Open> extends true ? OpenArgs : RefinedArgs<OpenArgs, AnyArgs, Args>
    ) => Identical<OpenResult, AnyResult> extends true ? OpenResult : Result
  : Open;

type RefinedArgs<Open extends unknown[], WithAny, Args> = {
  [K in keyof Open]: K extends keyof Args & keyof WithAny
    ? Identical<Open[K], WithAny[K]> extends true
      ? Open[K]
      : Args[K]
    : Open[K];
};

type WithMethod<M extends string, Method> = { [K in M]: Method } & { toFunction(): Method };

type OtherMembers<I> = Omit<I, MethodOf<I> | "toFunction">;

/** The members of `I`, with `Method` as the functional one. It is not named `Converter<string, number>`, but fits that. */
type Reshaped<I, Method> = {
  [K in keyof I]: K extends MethodOf<I> ? Method : K extends "toFunction" ? () => Method : I[K];
};

/** Whether that is exact. It is not with a `failures(values: T[]): T[]`, which would keep `unknown`, nor with a private member. */
type CanReshape<C extends Class, I> =
  Reshaped<I, never> extends C["prototype"]
    ? Identical<OtherMembers<I>, OtherMembers<C["prototype"]>>
    : false;

/** Whether some type arguments give `C` that method. None give `run(value: T): T` the type `(s: string) => number`. */
type CanHave<C extends Class, Method> = C extends abstract new (...args: never) => {
  [K in MethodOf<C["prototype"]>]: Method;
}
  ? true
  : false;
