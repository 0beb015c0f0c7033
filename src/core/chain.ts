/**
 * Composition that is as fast as a closure when short, and cannot overflow the stack when long.
 *
 * Neighbouring steps under one operator share a closure, and closures nest. Each also remembers its steps,
 * so that beyond `MAX_DEPTH` levels a loop can walk the same tree instead.
 */

/** One function in a chain. Its types are the concern of the default method that supplies it. */
export type Step = (a: unknown, b?: unknown) => unknown;

/** An associative way to run one function after another. */
export interface Operator {
  /** The number of arguments that the chain takes. */
  readonly arity: 1 | 2;
  /** The most steps that `join` can take. */
  readonly width: number;
  /** Runs two or more steps in one closure. */
  readonly join: (...steps: Step[]) => Step;
  /** The arguments of the next step, given the last result and the chain's own; or undefined to stop. */
  readonly next: (result: unknown, args: unknown[]) => unknown[] | undefined;
}

/** A way to turn a function round, which done twice gives its answers back. */
export type Opposite = (step: Step) => Step;

interface Chain {
  /** The function that it describes. A proxy or a copy shows the same mark, but must be called. */
  readonly link: Link;
  /** An opposite has one step, and the depth 0, so it is never walked. */
  readonly operator: Operator | Opposite;
  readonly steps: readonly Link[];
  readonly depth: number;
}

/** A mark, since a `WeakMap` of a million links is slow. */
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

/** Returns the opposite of `step`. Three inversions are as good as one, so no number of them nests deeper than two. */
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

/** Runs a deep chain, keeping the steps that are still to come on a stack of its own. */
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
