/** The logic that the static factories of the four streams share. */
import { implement, lambdaOf } from "../core/adapters.js";
import type { Class, Instantiable } from "../core/types/basics.js";
import type { AnyLike, LambdaOf } from "../core/types/like.js";
import { Predicate, type PredicateLike } from "../function/Predicate.js";
import { IllegalStateException } from "../lang/exceptions.js";
import { Pipeline } from "./pipeline/Pipeline.js";
import { iterated } from "./pipeline/sources.js";

/** The arguments of `iterate` after the seed. */
export type Iteration<T, Next> = [next: Next] | [hasNext: PredicateLike<T>, next: Next];

/** Both forms of `iterate`, for steps of the functional type `operator`. */
export function iteratingPipeline<T, I>(
  seed: T,
  operator: Class<I>,
  args: Iteration<T, AnyLike<I>>,
): Pipeline<T> {
  const next = lambdaOf(operator, args[args.length - 1] as AnyLike<I>) as unknown as (value: T) => T;
  const hasNext = args.length === 2 ? lambdaOf(Predicate, args[0]) : () => true;
  return new Pipeline(iterated(seed, hasNext, next));
}

type Builder<C, T, S> = C & { add(element: T): Builder<C, T, S>; build(): S };

/**
 * Returns a stream builder, which is a consumer of the class `type`. It validates each element with `check`,
 * and `build` passes the elements to `streamOf`.
 */
export function builder<C extends object, T, S>(
  type: Instantiable<C>,
  streamOf: (elements: T[]) => S,
  check?: (element: T) => T,
): Builder<C, T, S> {
  let elements: T[] | undefined = [];
  const unbuilt = (): T[] => {
    if (elements === undefined) throw new IllegalStateException("The builder has already built its stream");
    return elements;
  };
  const accept = (element: T): void => {
    unbuilt().push(check ? check(element) : element);
  };
  const self: Builder<C, T, S> = Object.assign(implement(type, accept as LambdaOf<C>), {
    add(element: T) {
      accept(element);
      return self;
    },
    build() {
      const stream = streamOf(unbuilt());
      elements = undefined;
      return stream;
    },
  });
  return self;
}
