/**
 * The compile-time checks of `@FunctionalInterface`. The type checker sees every public method, but not which
 * ones have a body. So each method must be the functional method or be listed in `defaults`. A violation is
 * expressed as a string literal type. That becomes the type of the decorator's parameter, and so appears in
 * the compile error.
 */
import type { Class, Identical, Lambda } from "./basics.js";
import type { MethodOf } from "./like.js";

/**
 * `C` if it follows the rules under the options `method: M` and `defaults: D[]`, and otherwise the error
 * message.
 */
export type Checked<C, M extends string, D extends string> = C extends Class
  ? [Faults<C, M, D>] extends [never]
    ? C
    : Faults<C, M, D>
  : "@FunctionalInterface belongs on a class.";

type Faults<C extends Class, M extends string, D extends string> = FaultsOf<
  PublicMethods<C["prototype"]>,
  [M] extends [never] ? MethodOf<C["prototype"]> : M,
  D,
  Exclude<D | DefaultsOfBase<C>, keyof C["prototype"] | ObjectMethod>,
  MethodOf<C["prototype"]> | DefaultsOfBase<C> | ObjectMethod | "toFunction"
>;

type FaultsOf<
  Present extends string,
  Method extends string,
  Listed extends string,
  Missing extends string,
  Free,
> = [Method] extends [never]
  ? `Name the functional method: write extends Functional('${Suggested<Exclude<Present, Listed | Free>>}'). Under a parent, give the decorator the option method.`
  : Method extends ObjectMethod
    ? `${Method}() belongs to Object and cannot be the functional method. Declare another.`
    : Method extends Present
      ? | `${Missing}() is listed in defaults, but the class has no such method.`
        | Unlisted<Exclude<Present, Method | Listed | Free>, Listed>
      : `${Method}() is named as the functional method, but the class has no such method. Declare it abstract.`;

/** One error message for all the unlisted methods, including the complete `defaults` list to paste. */
type Unlisted<Names extends string, Listed extends string> = [Names] extends [never]
  ? never
  : [Names] extends [OneOf<Names>]
    ? `${Names}() is not listed, and so counts as a second abstract method. If it has a body, here or in a parent, write ${OptionsText<Listed | Names>}. If not, give it one or remove it. If it is the only abstract one, name it: { method: '${Names}' }`
    : `Some methods are not listed, and so count as abstract. If they have a body, here or in a parent, write ${OptionsText<Listed | Names>}. If not, give them one or remove them. If one is the only abstract one, name it with the option method.`;

type OptionsText<Names extends string> = `@FunctionalInterface({ defaults: [${Joined<Names>}] })`;

/** The members of a union as a list in quotes. */
type Joined<Names extends string, Tail extends string = "", Last extends string = OneOf<Names>> = [
  Names,
] extends [Last]
  ? `'${Last}'${Tail}`
  : Joined<Exclude<Names, Last>, `, '${Last}'${Tail}`>;

/** One member of a union: each becomes an overload, and inference takes the last overload. */
type OneOf<Names> = (Names extends unknown ? (overload: () => Names) => void : never) extends (
  overloads: infer All,
) => void
  ? All extends (() => infer Last extends string)
    ? Last
    : never
  : never;

type Suggested<Name extends string> = [Name] extends [never] ? "methodName" : Name;

type ObjectMethod = "equals" | "hashCode" | "toString";

type DefaultsOfBase<C> = C extends { readonly "~defaults": infer Names extends string } ? Names : never;

/** The names of the public methods of `I`. */
type PublicMethods<I> = { [K in keyof I]-?: IsMethod<I, K> extends true ? K : never }[keyof I] & string;

/**
 * Distinguishes a method from a field that holds a function. Only a field can be `any` or readonly, or have
 * strictly checked parameters. An optional member counts as a field too.
 */
type IsMethod<I, K extends keyof I> = unknown extends I[K]
  ? false
  : [I[K]] extends [Lambda]
    ? true extends Identical<Pick<I, K>, Readonly<Pick<I, K>>> | (object extends Pick<I, K> ? true : false)
      ? false
      : ComparesAsMethod<I[K]>
    : false;

/**
 * TypeScript compares a method's parameters bivariantly, and a function's strictly. So
 * `(...args: never[]) => never` is assignable to `run(x: string): void` only if it is a method. A type guard
 * fails the first test whichever it is, and counts as a method.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` fits every parameter both ways
type ComparesAsMethod<F> = ((...args: any[]) => never) extends F
  ? ((...args: never[]) => never) extends F
    ? true
    : false
  : true;
