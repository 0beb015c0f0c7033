/** The bodies of the default methods that several interfaces share. */
import { implement, lambdaOf } from "./adapters.js";
import { chain, type Operator, type Step } from "./chain.js";
import type { Opposite } from "./operators.js";
import type { Instantiable } from "./types/basics.js";
import type { AnyLike, LambdaOf } from "./types/like.js";

/** Returns the instance of `type` that runs `first` and then `second` under `operator`. */
export function combine<I>(
  type: Instantiable<I>,
  operator: Operator,
  first: AnyLike<I>,
  second: AnyLike<I>,
): I {
  return implement(type, chain(operator, stepOf(type, first), stepOf(type, second)) as LambdaOf<I>);
}

/** Returns the instance of `type` that stands for the opposite of `like`. */
export function oppose<I>(type: Instantiable<I>, opposite: Opposite, like: AnyLike<I>): I {
  const step: Opposed = stepOf(type, like);
  const before = step[OPPOSED];
  // Three turns are as good as one, so no number of them nests deeper than two.
  const isThirdTurn = before?.opposite === opposite && before.step[OPPOSED]?.opposite === opposite;
  const result: Opposed = isThirdTurn ? before.step : opposite(step);
  result[OPPOSED] ??= { opposite, step };
  return implement(type, result as LambdaOf<I>);
}

const OPPOSED = Symbol("opposed");

type Opposed = Step & { [OPPOSED]?: { opposite: Opposite; step: Opposed } };

const stepOf = lambdaOf as <I>(type: Instantiable<I>, like: AnyLike<I>) => Step;
