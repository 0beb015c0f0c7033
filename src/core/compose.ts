/** The bodies of the default methods that several interfaces share. */
import { implement, lambdaOf } from "./adapters.js";
import { chain, type Operator, type Step } from "./chain.js";
import type { AnyLike, Instantiable, LambdaOf } from "./types.js";

/** Returns the instance of `type` that runs `first` and then `second` under `operator`. */
export function combine<I>(
  type: Instantiable<I>,
  operator: Operator,
  first: AnyLike<I>,
  second: AnyLike<I>,
): I {
  return implement(type, chain(operator, stepOf(type, first), stepOf(type, second)) as LambdaOf<I>);
}

/** Returns the instance of `type` that gives the opposite answer to a predicate of one argument. */
export function negation<I>(type: Instantiable<I>, predicate: AnyLike<I>): I {
  const test = stepOf(type, predicate);
  return implement(type, ((value: unknown) => !test(value)) as LambdaOf<I>);
}

const stepOf = lambdaOf as <I>(type: Instantiable<I>, like: AnyLike<I>) => Step;
