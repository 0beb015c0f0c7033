/**
 * The logic that each family of interfaces shares. The closures are spelled out for each length, because
 * the engine can inline a named step but not one taken from an array.
 */
import type { Operator, Opposite, Step } from "./chain.js";

const whileTruthy: Operator["next"] = (result, args) => (result ? args : undefined);
const whileFalsy: Operator["next"] = (result, args) => (result ? undefined : args);
const withResult: Operator["next"] = (result) => [result];
const withSameArgs: Operator["next"] = (_result, args) => args;

/** `and` of one argument. */
export const AND: Operator = {
  arity: 1,
  width: 3,
  join: (f, g, h?: Step) => (h ? (x) => f(x) && g(x) && h(x) : (x) => f(x) && g(x)),
  next: whileTruthy,
};

/** `and` of two arguments. */
export const BI_AND: Operator = {
  arity: 2,
  width: 3,
  join: (f, g, h?: Step) => (h ? (x, y) => f(x, y) && g(x, y) && h(x, y) : (x, y) => f(x, y) && g(x, y)),
  next: whileTruthy,
};

/** `or` of one argument. */
export const OR: Operator = {
  arity: 1,
  width: 3,
  join: (f, g, h?: Step) => (h ? (x) => f(x) || g(x) || h(x) : (x) => f(x) || g(x)),
  next: whileFalsy,
};

/** `or` of two arguments. It also implements `thenComparing`, because a comparator's result of 0 is falsy. */
export const BI_OR: Operator = {
  arity: 2,
  width: 3,
  join: (f, g, h?: Step) => (h ? (x, y) => f(x, y) || g(x, y) || h(x, y) : (x, y) => f(x, y) || g(x, y)),
  next: whileFalsy,
};

/** `andThen` and `compose` of functions: each step gets the result of the one before. */
export const PIPE: Operator = {
  arity: 1,
  width: 6,
  join(f, g, h?: Step, i?: Step, j?: Step, k?: Step) {
    if (!h) return (x) => g(f(x));
    if (!i) return (x) => h(g(f(x)));
    if (!j) return (x) => i(h(g(f(x))));
    if (!k) return (x) => j(i(h(g(f(x)))));
    return (x) => k(j(i(h(g(f(x))))));
  },
  next: withResult,
};

/** `andThen` of a function of two arguments. */
export const BI_PIPE: Operator = {
  arity: 2,
  width: 2,
  join: (f, g) => (x, y) => g(f(x, y)),
  next: withResult,
};

/** `andThen` of consumers: each step gets the same argument. */
export const EACH: Operator = {
  arity: 1,
  width: 2,
  join: (f, g) => (x) => {
    f(x);
    g(x);
  },
  next: withSameArgs,
};

/** `andThen` of consumers of two arguments. */
export const BI_EACH: Operator = {
  arity: 2,
  width: 2,
  join: (f, g) => (x, y) => {
    f(x, y);
    g(x, y);
  },
  next: withSameArgs,
};

/** `negate` of one argument. */
export const NOT: Opposite = (f) => (x) => !f(x);

/** `negate` of two arguments. */
export const BI_NOT: Opposite = (f) => (x, y) => !f(x, y);

/** `reversed`. */
export const SWAP: Opposite = (f) => (x, y) => f(y, x);
