/**
 * Function composition that is as fast as a closure for short chains, and does not overflow the stack for
 * long ones.
 *
 * Adjacent steps with the same operator share one closure, and closures nest. Each closure also records its
 * steps, so that a tree deeper than `MAX_DEPTH` can be evaluated by a loop instead.
 */

/** One function in a chain. It is untyped here: the default method that supplies it checks the types. */
export type Step = (a: unknown, b?: unknown) => unknown;

/** An associative way to run one function after another. */
export interface Operator {
  /** The number of arguments that the chain takes. */
  readonly arity: 1 | 2;
  /** The most steps that `join` can take. */
  readonly width: number;
  /** Runs two or more steps in one closure. */
  readonly join: (...steps: Step[]) => Step;
  /**
   * Returns the arguments of the next step, given the last result and the arguments of the chain. Undefined
   * stops the chain.
   */
  readonly next: (result: unknown, args: unknown[]) => unknown[] | undefined;
}

/** Inverts a function, as `negate` and `reversed` do. Inverting twice gives the original results. */
export type Opposite = (step: Step) => Step;

interface Chain {
  /**
   * The function that this record describes. A proxy or a copy of that function exposes the same record, but
   * may behave differently, so `chainOf` ignores it.
   */
  readonly link: Link;
  /** For an `Opposite`, there is one step and the depth is 0, so `walk` calls it directly. */
  readonly operator: Operator | Opposite;
  readonly steps: readonly Link[];
  readonly depth: number;
}

/** The key of a function's `Chain` record. A `WeakMap` would be slow with a million links. */
const CHAIN = Symbol("chain");
const MAX_DEPTH = 64;

type Link = Step & { [CHAIN]?: Chain };

const chainOf = (link: Link): Chain | undefined => (link[CHAIN]?.link === link ? link[CHAIN] : undefined);

/** Returns the function that runs `first` and then `second` under `operator`. */
export function chain(operator: Operator, first: Link, second: Link): Step {
  const before = stepsOf(first, operator);
  const after = stepsOf(second, operator);
  const steps = before.length + after.length <= operator.width ? before.concat(after) : [first, second];
  let depth = 1;
  for (const step of steps) depth = Math.max(depth, 1 + (chainOf(step)?.depth ?? 0));
  const link: Link =
    depth <= MAX_DEPTH
      ? operator.join(...steps)
      : operator.arity === 1
        ? (a) => walk(link, [a])
        : (a, b) => walk(link, [a, b]);
  link[CHAIN] = { link, operator, steps, depth };
  return link;
}

/**
 * Returns the opposite of `step`. `p.negate().negate().negate()` reuses the function of `p.negate()`, so
 * repeated inversions never nest more than two deep.
 */
export function invert(operator: Opposite, step: Link): Step {
  const [before] = stepsOf(step, operator);
  if (chainOf(before)?.operator === operator) return before;
  const link: Link = operator(step);
  link[CHAIN] = { link, operator, steps: [step], depth: 0 };
  return link;
}

function stepsOf(link: Link, operator: Operator | Opposite): readonly Link[] {
  const inner = chainOf(link);
  return inner?.operator === operator ? inner.steps : [link];
}

/** Runs a deep chain without recursion, by keeping the remaining steps on an explicit stack. */
function walk(root: Link, rootArgs: unknown[]): unknown {
  const pending: [step: Link, chainArgs: unknown[], after?: Operator][] = [[root, rootArgs]];
  let result: unknown;
  while (pending.length > 0) {
    const [step, chainArgs, after] = pending.pop()!;
    const args = after ? after.next(result, chainArgs) : chainArgs;
    if (args === undefined) continue;
    const inner = chainOf(step);
    if (inner === undefined || inner.depth <= MAX_DEPTH) {
      result = step(...(args as Parameters<Step>));
      continue;
    }
    const { operator, steps } = inner as Chain & { operator: Operator };
    const innerArgs = args.slice(0, operator.arity);
    for (let i = steps.length - 1; i >= 0; i--) {
      pending.push([steps[i], innerArgs, i > 0 ? operator : undefined]);
    }
  }
  return result;
}
