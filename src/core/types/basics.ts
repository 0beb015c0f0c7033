/** Functions, classes, and comparing types. */

/** Any function. */
export type Lambda = (...args: never[]) => unknown;

/** Any class, abstract or not, whose instances are `I`. */
export type Class<I = object> = NewableFunction & { readonly prototype: I };

/** A class with its type arguments, as in `Predicate<T>`, where `Class` would see `any`. */
export type Instantiable<I> = abstract new () => I;

/** Whether `A` and `B` are the very same type. Unlike `extends`, this tells `any` and `readonly` apart. */
export type Identical<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/**
 * Whether `A` fits `B`, or `boolean` if that depends on a user's type parameter. A bare conditional type would stay
 * unresolved there, and refuse every argument. This reads both its branches, as soon as `When` is known.
 */
export type Fits<A, B, When = B> = [{ answer: [A] extends [B] ? [true] : [false] }, When] extends [
  { answer: [infer Answer] },
  unknown,
]
  ? Answer
  : never;
