/** The bodies of the default methods that several interfaces share. */
import { implement, lambdaOf } from "./adapters.js";
import { chain, invert, type Operator, type Opposite, type Step } from "./chain.js";
import type { Instantiable } from "./types/basics.js";
import type { AnyLike, LambdaOf } from "./types/like.js";

/** Returns the instance of `type` that runs `first` and then `second` under `operator`. */
export function chained<I>(
  type: Instantiable<I>,
  operator: Operator,
  first: AnyLike<I>,
  second: AnyLike<I>,
): I {
  return implement(type, chain(operator, stepOf(type, first), stepOf(type, second)) as LambdaOf<I>);
}

/** Returns the instance of `type` that stands for the opposite of `like`. */
export function oppositeOf<I>(type: Instantiable<I>, opposite: Opposite, like: AnyLike<I>): I {
  return implement(type, invert(opposite, stepOf(type, like)) as LambdaOf<I>);
}

const stepOf = lambdaOf as <I>(type: Instantiable<I>, like: AnyLike<I>) => Step;
