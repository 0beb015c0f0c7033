/** Basic types for functions and classes, and helpers that compare types. */

/** Any function. */
export type Lambda = (...args: never[]) => unknown;

/** Any class, abstract or not, whose instances are `I`. */
export type Class<I = object> = NewableFunction & { readonly prototype: I };

/** A class with its type arguments, as in `Predicate<T>`, where `Class` would see `any`. */
export type Instantiable<I> = abstract new () => I;

/**
 * Whether `A` and `B` are exactly the same type. Unlike `extends`, this detects a difference in `any` or
 * `readonly`.
 */
export type Identical<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/**
 * Whether `A` is assignable to `B`, or `boolean` if that depends on a user's type parameter. In
 * `<T>(like: LikeOf<Lazy<T>>) => Lazy.from(like)`, a plain conditional type would stay unresolved and reject
 * every argument. This one yields both branches instead, as soon as `When` is known.
 */
export type Fits<A, B, When = B> = [{ answer: [A] extends [B] ? [true] : [false] }, When] extends [
  { answer: [infer Answer] },
  unknown,
]
  ? Answer
  : never;
