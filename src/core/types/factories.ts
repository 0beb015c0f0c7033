/**
 * The signatures of `from` and `of`. In each, `C` is the class that it is called on, `Target` the type that the caller
 * wants of the result, and `F` the type of the argument. `outcome.ts` makes a parameter and a result of those three.
 *
 * `Seen<F>` admits nothing, but has the compiler infer `F`. In `const r: Rule<string> = Rule.from((s) => s > "")`,
 * `Seen<Target>` is how `from` learns of `Rule<string>`, and so gives `s` its type.
 *
 * `Erased` is `never` in a call, and so changes nothing. It lets a child declare `static of(...names: string[])`, which
 * would be the error TS2417 against the inherited `of`. To compare statics that have overloads, the compiler puts `any`
 * for each type parameter, and then `… | Erased` takes and gives anything. Hence each hidden second overload.
 */
import type { Functional } from "../Functional.js";
import type { Class, Fits, Identical, Lambda } from "./basics.js";
import type { AnyGuard, LikeOf } from "./like.js";
import type { OnlyIf, Seen, Uncallable } from "./overloads.js";

/** The `from` that every interface inherits. */
export type InheritedFactory = {
  /** Adapts an arrow, or any object with the method, to this interface. An instance is returned unchanged. */
  <C extends Class, Target = never, F = never, Erased extends never = never>(
    this: C,
    lambda: Functional.Outcome<C, Target, F>["takes"] | Seen<F> | Erased,
    ...only: [] | Erased
  ): Functional.Outcome<C, Target, F>["gives"] | Seen<Target> | Erased;
  /** @hidden The compiler erases only where there are two overloads. */
  <C extends Class, Target = never, F = never, This = unknown, Erased extends never = never>(
    this: C | Seen<This>,
    lambda: Functional.Outcome<C, Target, F>["takes"] | Erased,
    ...none: Uncallable<This> | Erased
  ): Functional.Outcome<C, Target, F>["gives"] | Erased;
};

/**
 * The signature `F` of a child's `from`, where a parent has declared one too. Without it the compiler refuses a
 * static that takes fewer lambdas than the parent's.
 */
export type Redeclared<F extends Lambda> = F & {
  /** @hidden The compiler erases only where there are two overloads. */
  <This = unknown, Erased extends never = never>(
    this: This,
    lambda: Parameters<F>[0] | Erased,
    ...none: Uncallable<This> | Erased
  ): ReturnType<F> | Erased;
};

/** The `from` of a built-in. `B` is the interface, as in `Factory<IntPredicate>`, or if that is generic, its `Template`. */
export type Factory<B, More = unknown> = CommonCalls<B> & More & OtherCalls<B>;

/**
 * `Predicate.from((s: string) => s > "")`, and `NameRule.from(…)` on a subclass. The two share the first overload, because an
 * editor opens on that, and `IsItself` picks one half of each union. It withdraws for `Predicate.from(isString)`, which
 * must reach the overload for guards, in `More`. `Predicate.from<string>(…)` passes it by, having fewer than four arguments.
 */
type CommonCalls<B> = {
  /** Adapts an arrow, or any object with the method, to this interface. An instance is returned unchanged. */
  <T, U, V, C, Target = never, F = never, Erased extends never = never>(
    this: C,
    lambda:
      | (AppliedLike<B, T, U, V> & (IsItself<C, B> extends true ? unknown : never))
      | (IsItself<C, B> extends true ? never : Functional.Outcome<C, Target, F>["takes"])
      | Seen<F>
      | Erased,
    ...only: OnlyIf<F extends AnyGuardLike ? (IsItself<C, B> extends true ? false : true) : true> | Erased
  ):
    | (Applied<B, T, U, V> & (IsItself<C, B> extends true ? unknown : never))
    | (IsItself<C, B> extends true ? never : Functional.Outcome<C, Target, F>["gives"])
    | Seen<Target>
    | Erased;
  /** @hidden The compiler erases only where there are two overloads. */
  <_1, _2, _3, _4, Erased extends never>(lambda: Erased, ...none: Uncallable | Erased): Erased;
};

type AnyGuardLike = AnyGuard | { test: AnyGuard };

/**
 * Whether the first overload may have withdrawn for the argument `F`. If it has refused `F` instead, as in
 * `NameRule.from(42)`, the last one withdraws, and so the user gets one error and no list of overloads.
 */
type WasPassedOn<F, When> = true extends Fits<F, AnyGuardLike, When> | Fits<unknown, F, When> ? true : false;

/**
 * The first is for `NameRule.from<typeof NameRule, NameRule>(…)`, with the type arguments of `InheritedFactory`. The second is for
 * `Predicate.from<string>(…)`, and for `lambdas.map(Predicate.from)`, where the compiler reads only the last overload.
 */
type OtherCalls<B> = {
  /** Adapts a lambda to the class `C`, with the instance type `Target`. */
  <C = void, Target = never, F = never, Erased extends never = never>(
    this: NoInfer<C>,
    lambda: Functional.Outcome<C, Target, F>["takes"] | Erased,
    ...only: OnlyIf<StartsWithClass<C, Target, B>> | Erased
  ): Functional.Outcome<C, Target, F>["gives"] | Erased;
  /** Adapts an arrow, or any object with the method, to this interface. An instance is returned unchanged. */
  <T, U = unknown, V = unknown, C = void, F = never, Erased extends never = never>(
    this: C,
    lambda: AppliedLike<B, T, U, V> | Seen<F> | Erased,
    ...only: OnlyIf<IsItself<C, B> | WasPassedOn<F, Erased>> | Erased
  ): Applied<B, T, U, V> | Erased;
};

/**
 * Whether written type arguments begin with a class, as in `from<typeof NameRule>`, and are not the built-in's, as in
 * `Function.from<string, number>`. `0 extends 1 & C` holds only for `any`, and `from<any>` is the built-in's.
 */
type StartsWithClass<C, Target, B> = 0 extends 1 & C
  ? false
  : [IsItself<C, B>] extends [false]
    ? true
    : [Target] extends [never]
      ? false
      : C extends Class
        ? true
        : false;

/**
 * A generic interface with holes for its type arguments, since a type parameter cannot be given arguments, as in `B<T>`.
 * The template of `Supplier` has `instance: Supplier<this[0]>`, so `(B & { 0: string })["instance"]` is `Supplier<string>`.
 */
export interface Template {
  readonly 0: unknown;
  readonly 1: unknown;
  readonly 2: unknown;
  readonly instance: unknown;
  readonly like: unknown;
}

type Applied<B, T, U, V> = B extends Template ? (B & { 0: T; 1: U; 2: V })["instance"] : B;

type AppliedLike<B, T, U, V> = B extends Template ? (B & { 0: T; 1: U; 2: V })["like"] : LikeOf<B>;

/** Whether `from` is called on the built-in `B` itself, and not on a subclass. In `const { from } = Predicate` it is. */
export type IsItself<C, B> = C extends Class<infer Prototype> ? Identical<Prototype, PrototypeOf<B>> : true;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the type arguments of a prototype are `any`
type PrototypeOf<B> = Applied<B, any, any, any>;
