/**
 * The signatures of `from` and `of`. In each, `C` is the class that it is called on, `Target` is the type
 * that the caller expects as the result, and `F` is the type of the argument. `outcome.ts` computes the
 * parameter type and the result type from those three.
 *
 * `Seen<F>` accepts no value, but makes the compiler infer `F`. In
 * `const r: Rule<string> = Rule.from((s) => s > "")`, `Seen<Target>` infers `Rule<string>` as the target.
 * Without it, `s` would be `unknown`.
 *
 * `Erased` is `never` in a call, so it has no effect there. It lets a subclass declare
 * `static of(...names: string[])`, which would otherwise be error TS2417, a conflict with the inherited `of`.
 * When the compiler compares statics that have overloads, it replaces each type parameter with `any`, and
 * then `… | Erased` matches any type. It does this only if there are at least two overloads, which is why
 * each signature has a hidden second one.
 */
import type { Functional } from "../Functional.js";
import type { Class, Fits, Identical, Lambda } from "./basics.js";
import type { AnyGuard, LikeOf } from "./like.js";
import type { OnlyIf, Seen, Uncallable } from "./overloads.js";

/** The `from` that every interface inherits. */
export type InheritedFactory = {
  /**
   * Wraps a function, or an object that has the functional method, in this interface. An instance of this
   * interface is returned unchanged.
   *
   * Wrapping the same function or object twice gives two instances that are equal by `equals`, but not by
   * `===`. If the class has instance fields, each instance is equal only to itself.
   */
  <C extends Class, Target = never, F = never, Erased extends never = never>(
    this: C,
    lambda: Functional.Outcome<C, Target, F>["takes"] | Seen<F> | Erased,
    ...only: [] | Erased
  ): Functional.Outcome<C, Target, F>["gives"] | Seen<Target> | Erased;
  /** @hidden A second overload, which `Erased` needs. See the top of factories.ts. */
  <C extends Class, Target = never, F = never, This = unknown, Erased extends never = never>(
    this: C | Seen<This>,
    lambda: Functional.Outcome<C, Target, F>["takes"] | Erased,
    ...none: Uncallable<This> | Erased
  ): Functional.Outcome<C, Target, F>["gives"] | Erased;
};

/**
 * Wraps the signature `F` of a subclass's `declare static from` declaration, when a parent class also
 * declares `from`. Without it, a `from` that accepts fewer lambdas than the parent's is a compile error.
 */
export type Redeclared<F extends Lambda> = F & {
  /** @hidden A second overload, which `Erased` needs. See the top of factories.ts. */
  <This = unknown, Erased extends never = never>(
    this: This,
    lambda: Parameters<F>[0] | Erased,
    ...none: Uncallable<This> | Erased
  ): ReturnType<F> | Erased;
};

/**
 * The type of `from` on a built-in interface. `B` is the interface, as in `Factory<IntPredicate>`. For a
 * generic interface, `B` is its `Template`.
 */
export type Factory<B, More = unknown> = CommonCalls<B> & More & OtherCalls<B>;

/**
 * Handles `Predicate.from((s: string) => s > "")`, and `NameRule.from(…)` on a subclass. Both use the first
 * overload, because an editor shows that one first. `IsItself` selects the built-in's or the subclass's half
 * of each union.
 *
 * The overload is disabled for `Predicate.from(isString)`, which must reach the overloads for type guards in
 * `More`. `Predicate.from<string>(…)` skips it too, because it requires four type arguments.
 */
type CommonCalls<B> = {
  /**
   * Wraps a function, or an object that has the functional method, in this interface. An instance of this
   * interface is returned unchanged.
   *
   * Wrapping the same function or object twice gives two instances that are equal by `equals`, but not by
   * `===`. If the class has instance fields, each instance is equal only to itself.
   */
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
  /** @hidden A second overload, which `Erased` needs. See the top of factories.ts. */
  <_1, _2, _3, _4, Erased extends never>(lambda: Erased, ...none: Uncallable | Erased): Erased;
};

type AnyGuardLike = AnyGuard | { test: AnyGuard };

/**
 * Whether the first overload may have been disabled for the argument `F`. If it rejected `F` instead, as in
 * `NameRule.from(42)`, the last overload is disabled too. The user then gets one error, rather than a list of
 * overloads.
 */
type WasPassedOn<F, When> = true extends Fits<F, AnyGuardLike, When> | Fits<unknown, F, When> ? true : false;

/**
 * The first overload handles `NameRule.from<typeof NameRule, NameRule>(…)`, with the type arguments of
 * `InheritedFactory`. The second handles `Predicate.from<string>(…)`, and `lambdas.map(Predicate.from)`, for
 * which the compiler reads only the last overload.
 */
type OtherCalls<B> = {
  /**
   * Wraps a function, or an object that has the functional method, in the class `C`. The result has the type
   * `Target`.
   */
  <C = void, Target = never, F = never, Erased extends never = never>(
    this: NoInfer<C>,
    lambda: Functional.Outcome<C, Target, F>["takes"] | Erased,
    ...only: OnlyIf<StartsWithClass<C, Target, B>> | Erased
  ): Functional.Outcome<C, Target, F>["gives"] | Erased;
  /**
   * Wraps a function, or an object that has the functional method, in this interface. An instance of this
   * interface is returned unchanged.
   *
   * Wrapping the same function or object twice gives two instances that are equal by `equals`, but not by
   * `===`. If the class has instance fields, each instance is equal only to itself.
   */
  <T, U = unknown, V = unknown, C = void, F = never, Erased extends never = never>(
    this: C,
    lambda: AppliedLike<B, T, U, V> | Seen<F> | Erased,
    ...only: OnlyIf<IsItself<C, B> | WasPassedOn<F, Erased>> | Erased
  ): Applied<B, T, U, V> | Erased;
};

/**
 * Whether explicit type arguments start with a class, as in `from<typeof NameRule>`, rather than being the
 * built-in's own, as in `Function.from<string, number>`. `0 extends 1 & C` is true only for `any`, which
 * counts as the built-in's own.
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
 * A generic interface with placeholders for its type arguments. It is needed because TypeScript does not
 * allow `B<T>` for a type parameter `B`. The template of `Supplier` has `instance: Supplier<this[0]>`, so
 * `(B & { 0: string })["instance"]` is `Supplier<string>`.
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

/**
 * Whether `from` is called on the built-in `B` itself, rather than on a subclass. A detached call, after
 * `const { from } = Predicate`, counts as a call on `B`.
 */
export type IsItself<C, B> = C extends Class<infer Prototype> ? Identical<Prototype, PrototypeOf<B>> : true;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the type arguments of a prototype are `any`
type PrototypeOf<B> = Applied<B, any, any, any>;
