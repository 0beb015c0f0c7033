/** The types of `from` and `of`. "How the types work" in docs/development.md explains them. */
import type { Functional } from "./Functional.js";
import type { OnlyIf, Replaceable, Seen } from "./inference.js";
import type { AsLambda, Class, Identical, Lambda, LambdaOf, LikeOf, MethodOf } from "./types.js";

/** The `from` that every interface inherits. `Target` is the type wanted of the result, and `F` that of the argument. */
export type InheritedFactory = {
  /** @hidden `Replaceable` works only where there are two overloads. */
  <C>(...none: [C, C, C, C, ...C[]]): C;
  /** Adapts an arrow, or any object with the method, to this interface. An instance is returned unchanged. */
  <C extends Class, Target = never, F = never>(
    this: C,
    lambda: Functional.Outcome<C, Target, F>["takes"] | Seen<F> | Replaceable<C>,
    ...only: OnlyIf<true, C>
  ): Functional.Outcome<C, Target, F>["gives"] | Seen<Target> | Replaceable<C>;
};

/** The `from` of a built-in, given the interface itself or, if that is generic, its `Template`. */
export type Factory<B> = {
  /** Adapts an arrow, or any object with the method, to the subclass that it is called on. */
  <C = void, Target = never, F = never>(
    this: C,
    lambda: Functional.Outcome<C, Target, F>["takes"] | Seen<F> | Replaceable<C>,
    ...only: OnlyIf<IsSubclass<C, B>, C>
  ): Functional.Outcome<C, Target, F>["gives"] | Seen<Target> | Replaceable<C>;
  /** Adapts an arrow, or any object with the method, to this interface. An instance is returned unchanged. */
  <T, U = unknown, V = unknown, C = void>(
    this: C,
    lambda: LikeOf<Filled<B, T, U, V>> | Replaceable<C>,
    ...only: OnlyIf<IsItself<C, B>, C>
  ): Filled<B, T, U, V> | Replaceable<C>;
};

/** A generic interface as a function of its type arguments: `instance` is written with `this[0]` and so on. */
export interface Template {
  readonly 0: unknown;
  readonly 1: unknown;
  readonly 2: unknown;
  readonly instance: unknown;
}

type Filled<B, T, U, V> = B extends Template ? (B & { 0: T; 1: U; 2: V })["instance"] : B;

/** Whether `from` is called on a subclass `C` of the built-in `B`. */
type IsSubclass<C, B> = IsItself<C, B> extends true ? false : true;

/** Whether it is called on `B` itself, or detached. */
export type IsItself<C, B> = C extends Class<infer Prototype> ? Identical<Prototype, PrototypeOf<B>> : true;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the type arguments of a prototype are `any`
type PrototypeOf<B> = Filled<B, any, any, any>;

/** What the inherited `from` takes and gives. */
export type OutcomeOfFrom<C extends Class, Target, F> =
  Identical<C["prototype"], InstanceOf<C>> extends true
    ? Exactly<InstanceOf<C>>
    : [Wanted<C["prototype"], Target>] extends [never]
      ? Inferred<C, InstanceOf<C>, F>
      : Targeted<C, Wanted<C["prototype"], Target>, F>;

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
    : [F] extends [LikeOf<I>]
      ? { takes: LikeOf<I>; gives: LambdaOf<I> extends Method ? I : Narrowed<C, I, Method> }
      : [F] extends [LikeOf<C["prototype"]>]
        ? [CanHave<C, Method>, CanReshape<C, I>] extends [true, true]
          ? { takes: F; gives: Reshaped<I, Method> }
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
      ...args: [F] extends [Open] ? OpenArgs : RefinedArgs<OpenArgs, ErasedArgs, Args>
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
type Reshaped<I, Method> = OtherMembers<I> & WithMethod<MethodOf<I>, Method>;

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
