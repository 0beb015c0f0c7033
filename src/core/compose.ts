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
  const step = stepOf(type, like);
  const [kind, firstTurn] = turns.get(step) ?? [];
  // Three turns are as good as one, so no number of them nests deeper than two.
  const isAgain = kind === opposite;
  const result = (isAgain && firstTurn) || opposite(step);
  if (result !== firstTurn) turns.set(result, [opposite, isAgain && step]);
  return implement(type, result as LambdaOf<I>);
}

/** How `oppose` made each function and, if that was a second turn, the result of the first. */
const turns = new WeakMap<Step, [kind: Opposite, firstTurn: Step | false]>();

const stepOf = lambdaOf as <I>(type: Instantiable<I>, like: AnyLike<I>) => Step;
