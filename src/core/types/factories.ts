/**
 * The signatures of `from` and `of`. "How the types work" in docs/development.md explains them.
 *
 * `Erased` is nothing in a call. Where a child's static is checked against one of these, the compiler erases it to
 * `any`, so that any static will do.
 */
import type { Functional } from "../Functional.js";
import type { Class, Fits, Identical, Lambda } from "./basics.js";
import type { AnyGuard, LikeOf } from "./like.js";
import type { OnlyIf, Seen, Uncallable } from "./overloads.js";

/** The `from` that every interface inherits. `Target` is the type wanted of the result, and `F` that of the argument. */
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

/** The `from` of a built-in, given the interface itself or, if that is generic, its `Template`; and `More` overloads. */
export type Factory<B, More = unknown> = CommonCalls<B> & More & OtherCalls<B>;

/**
 * A call on a subclass, or on the built-in itself with anything but a type guard. They share the first overload
 * because an editor opens on it. A user's type arguments are too few to select it.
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

/** Whether the first overload may have left the argument `F` to this one. If not, an error shows only once. */
type IsLeft<F, When> = true extends Fits<F, AnyGuardLike, When> | Fits<unknown, F, When> ? true : false;

/** A call with type arguments or a type guard, and `from` as a value. */
type OtherCalls<B> = {
  /** Adapts a lambda to the class `C`, with the instance type `Target`. */
  <C = void, Target = never, F = never, Erased extends never = never>(
    this: NoInfer<C>,
    lambda: Functional.Outcome<C, Target, F>["takes"] | Erased,
    ...only: OnlyIf<NamesReceiver<C, Target, B>> | Erased
  ): Functional.Outcome<C, Target, F>["gives"] | Erased;
  /** Adapts an arrow, or any object with the method, to this interface. An instance is returned unchanged. */
  <T, U = unknown, V = unknown, C = void, F = never, Erased extends never = never>(
    this: C,
    lambda: AppliedLike<B, T, U, V> | Seen<F> | Erased,
    ...only: OnlyIf<IsItself<C, B> | IsLeft<F, Erased>> | Erased
  ): Applied<B, T, U, V> | Erased;
};

/** Whether a user's type arguments are those of `InheritedFactory`, and not those of the built-in `B`. */
type NamesReceiver<C, Target, B> = 0 extends 1 & C
  ? false
  : [IsItself<C, B>] extends [false]
    ? true
    : [Target] extends [never]
      ? false
      : C extends Class
        ? true
        : false;

/** A generic interface as a function of its type arguments: its members are written with `this[0]` and so on. */
export interface Template {
  readonly 0: unknown;
  readonly 1: unknown;
  readonly 2: unknown;
  readonly instance: unknown;
  readonly like: unknown;
}

type Applied<B, T, U, V> = B extends Template ? (B & { 0: T; 1: U; 2: V })["instance"] : B;

type AppliedLike<B, T, U, V> = B extends Template ? (B & { 0: T; 1: U; 2: V })["like"] : LikeOf<B>;

/** Whether `from` is called on the built-in `B` itself, or detached. */
export type IsItself<C, B> = C extends Class<infer Prototype> ? Identical<Prototype, PrototypeOf<B>> : true;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the type arguments of a prototype are `any`
type PrototypeOf<B> = Applied<B, any, any, any>;
