/**
 * Computes the parameter type (`takes`) and the result type (`gives`) of the inherited `from`, for a class
 * `C`, an expected result `Target` and an argument `F`.
 *
 * `from` knows its class only as `this`, and no type can turn `typeof Converter` into
 * `Converter<string, number>`. Two instance types are available: `C["prototype"]` is `Converter<any, any>`,
 * and `InstanceOf<C>` is `Converter<unknown, unknown>`. Wherever the two differ, the class uses a type
 * parameter.
 */
import type { Class, Fits, Identical, Lambda } from "./basics.js";
import type { AsLambda, LambdaOf, Like, LikeOf, MethodOf } from "./like.js";

/**
 * There are three cases:
 *
 * - `Greeter.from(…)`: the class is not generic, so there is nothing to infer.
 * - `Converter.from((s: string) => s.length)`: the types are inferred from the argument alone.
 * - `const c: Converter<string, number> = Converter.from((s) => s.length)`: the types come from the target.
 */
export type OutcomeOfFrom<C extends Class, Target, F> =
  Identical<C["prototype"], InstanceOf<C>> extends true
    ? Exactly<InstanceOf<C>>
    : [Wanted<C["prototype"], Target>] extends [never]
      ? Untargeted<C, Target, Inferred<C, InstanceOf<C>, F>>
      : Targeted<C, Wanted<C["prototype"], Target>, F>;

/**
 * The outcome `Found`, which was inferred from the argument. If there is a target without the functional
 * method, `Found` can cause a needless error, so these two cases use `any` for the type arguments instead:
 *
 * - In `Object.freeze(Rule.from((n: number) => n > 0))`, the target comes from the first overload of
 *   `freeze`, which takes a function. The lambda must still be accepted, or the compiler would not reach the
 *   overload for objects.
 * - In `console.log(Rule.from((n: number) => n > 0))`, any result is acceptable, so it is not an error if `T`
 *   cannot be inferred.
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

/**
 * The member of the union `Target` that has the functional method of `I`. For `Rule<string> | undefined` it
 * is `Rule<string>`, and for `any` it is `never`.
 */
type Wanted<I, Target> = unknown extends Target
  ? never
  : Target extends { [K in MethodOf<I>]: Lambda }
    ? I extends Target
      ? Target
      : never
    : never;

/**
 * If the target is this interface, it is the result. In `stream.filter(Rule.from((s) => s > ""))`, the target
 * is only an object with `test`. The result is then that object type, with the lambda's types in its method.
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
 * Infers the outcome from the argument alone. `I` is the instance type with `unknown` for its type arguments.
 * The branches form two halves.
 *
 * **Nothing to infer.** The lambda's types are not known yet, or the argument is already an instance.
 *
 * - `Rule.from((n) => …)`: the arrow is waiting for the type of its parameter, which becomes `unknown`.
 * - `Rule.from(rule)`: an instance keeps its type.
 *
 * **Inference from the lambda.** `Method` is the functional method with the lambda's types.
 *
 * - `Lazy.from(() => 1)`: the lambda fits `Lazy<unknown>`, so only its result is `Narrowed`.
 * - `Converter.from((s: string) => 1)`: it needs other type arguments. The result is `Reshaped` if that is
 *   exact, and otherwise the error is `CannotInfer`.
 * - `Converter.from(42)`: no type arguments fit, and the error shows what would be accepted.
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
 * The method's signature, with the types of `F` wherever the method uses a type parameter. For
 * `parse(text: string, seed: T): T`, `Open` is `(string, unknown) => unknown` and `WithAny` is
 * `(string, any) => any`. They agree on `text`, so it stays a `string` whatever `F` declares.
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

/**
 * The members of `I`, with `Method` as the functional method. The type is assignable to
 * `Converter<string, number>`, although it does not have that name.
 */
type Reshaped<I, Method> = {
  [K in keyof I]: K extends MethodOf<I> ? Method : K extends "toFunction" ? () => Method : I[K];
};

/**
 * Whether `Reshaped` is exact. It is not if the class has a private member, or another member that uses a
 * type parameter: `failures(values: T[]): T[]` would keep `unknown`.
 */
type CanReshape<C extends Class, I> =
  Reshaped<I, never> extends C["prototype"]
    ? Identical<OtherMembers<I>, OtherMembers<C["prototype"]>>
    : false;

/**
 * Whether any type arguments give `C` a method of the type `Method`. For example, no `T` turns
 * `run(value: T): T` into `(s: string) => number`.
 */
type CanHave<C extends Class, Method> = C extends abstract new (...args: never) => {
  [K in MethodOf<C["prototype"]>]: Method;
}
  ? true
  : false;
