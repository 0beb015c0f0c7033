/** What the inherited `from` makes of a class, a target type and an argument. */
import type { Class, Fits, Identical, Lambda } from "./basics.js";
import type { AsLambda, LambdaOf, Like, LikeOf, MethodOf } from "./like.js";

/** What the inherited `from` takes and gives. */
export type OutcomeOfFrom<C extends Class, Target, F> =
  Identical<C["prototype"], InstanceOf<C>> extends true
    ? Exactly<InstanceOf<C>>
    : [Wanted<C["prototype"], Target>] extends [never]
      ? Untargeted<C, Target, Inferred<C, InstanceOf<C>, F>>
      : Targeted<C, Wanted<C["prototype"], Target>, F>;

/**
 * With a target that says nothing of the method. One that cannot be met is an earlier overload's, whose successor must
 * still find the lambda acceptable; and one that takes anything needs no type arguments.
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

/** The part of `Target` that says what the functional method of `I` must be. `any` says nothing. */
type Wanted<I, Target> = unknown extends Target
  ? never
  : Target extends { [K in MethodOf<I>]: Lambda }
    ? I extends Target
      ? Target
      : never
    : never;

/** With a target: this very interface, or else a parent of it or a `Like` type, which has only its method. */
type Targeted<C extends Class, Target, F, M extends string = MethodOf<C["prototype"]>> = [Target] extends [
  C["prototype"],
]
  ? Exactly<Target>
  : {
      takes: LikeOf<Target & { "~method": M }>;
      gives: Target &
        WithMethod<M, Refined<AsLambda<Target[M & keyof Target]>, LambdaOf<C["prototype"]>, LambdaIn<F, M>>>;
    };

/** With no target: as much as the argument can tell about `I`, the instance that has `unknown` for its arguments. */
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

/** An `I` whose functional method has a narrower result. */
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

/** The signature `Open` with the types of `F` wherever a type parameter stands, which is where `Erased` differs. */
type Refined<Open, Erased, F> = [Open, Erased, F] extends [
  (...args: infer OpenArgs) => infer OpenResult,
  (...args: infer ErasedArgs) => infer ErasedResult,
  (...args: infer Args) => infer Result,
]
  ? (
      ...args: Fits<F, Open> extends true ? OpenArgs : RefinedArgs<OpenArgs, ErasedArgs, Args>
    ) => Identical<OpenResult, ErasedResult> extends true ? OpenResult : Result
  : Open;

type RefinedArgs<Open extends unknown[], Erased, Args> = {
  [K in keyof Open]: K extends keyof Args & keyof Erased
    ? Identical<Open[K], Erased[K]> extends true
      ? Open[K]
      : Args[K]
    : Open[K];
};

type WithMethod<M extends string, Method> = { [K in M]: Method } & { toFunction(): Method };

type OtherMembers<I> = Omit<I, MethodOf<I> | "toFunction">;

/** The shape of `I`, with `Method` as its functional method. */
type Reshaped<I, Method> = {
  [K in keyof I]: K extends MethodOf<I> ? Method : K extends "toFunction" ? () => Method : I[K];
};

/** Whether that shape is exact: no other member depends on the type arguments, and none is private. */
type CanReshape<C extends Class, I> =
  Reshaped<I, never> extends C["prototype"]
    ? Identical<OtherMembers<I>, OtherMembers<C["prototype"]>>
    : false;

/** Whether some type arguments give `C` that functional method. */
type CanHave<C extends Class, Method> = C extends abstract new (...args: never) => {
  [K in MethodOf<C["prototype"]>]: Method;
}
  ? true
  : false;
