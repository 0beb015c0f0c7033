/** Converts between a `Gatherer` and its parts, which are plain functions. */
import { lambdaOf } from "../../core/adapters.js";
import { INSPECT } from "../../core/inspection.js";
import { BiConsumer, type BiConsumerLike } from "../../function/BiConsumer.js";
import type { BiFunction } from "../../function/BiFunction.js";
import { BinaryOperator, type BinaryOperatorLike } from "../../function/BinaryOperator.js";
import { Supplier, type SupplierLike } from "../../function/Supplier.js";
import { noInstanceOf } from "../../internal/values/instances.js";
import { Gatherer } from "../Gatherer.js";
import { inSequence, type Parts } from "./sequence.js";

export type AnyGatherer = Gatherer<never, unknown, unknown>;
type AnyIntegrator = Gatherer.IntegratorLike<unknown, unknown, unknown>;
type AnyFinisher = BiConsumerLike<unknown, Gatherer.Downstream<unknown>>;

/** Maps each result of `andThen` to the two gatherers that it combines. */
const composites = new WeakMap<AnyGatherer, [AnyGatherer, AnyGatherer]>();

/** Returns a gatherer of four functions, which are checked now. */
export function gathererOf(
  initializer: unknown,
  integrator: unknown,
  combiner: unknown,
  finisher: unknown,
): AnyGatherer {
  const functions = functionsOf(initializer, integrator, combiner, finisher);
  return assemble(() => functions);
}

/**
 * Returns the gatherer that runs `left` and then `right`. Their functions are combined on first use, so that
 * a long chain of `andThen` calls takes linear time.
 */
export function composite<T, R>(
  left: Gatherer<T, unknown, unknown>,
  right: Gatherer<never, unknown, R>,
): Gatherer<T, unknown, R> {
  let functions: Functions | undefined;
  const both = assemble(() => (functions ??= functionsFrom(inSequence(gathererPartsOf(both)))));
  composites.set(both, [left, requireGatherer(right)]);
  return both as Gatherer<T, unknown, R>;
}

/** Returns the parts of `gatherer`, or of each gatherer in it if it was made by `andThen`. */
export function gathererPartsOf(gatherer: AnyGatherer): Parts[] {
  const parts: Parts[] = [];
  const pending = [requireGatherer(gatherer)];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const links = composites.get(next);
    if (links === undefined) parts.push(askForParts(next));
    else pending.push(links[1], links[0]);
  }
  return parts;
}

function askForParts(gatherer: AnyGatherer): Parts {
  const integrator = gatherer.integrator();
  return {
    initialize: lambdaOf(Supplier, gatherer.initializer() as SupplierLike<unknown>),
    integrate: lambdaOf(Gatherer.Integrator, integrator as unknown as AnyIntegrator),
    isGreedy: integrator instanceof Gatherer.Integrator.Greedy,
    combiner: gatherer.combiner(),
    finish: lambdaOf(BiConsumer, gatherer.finisher() as AnyFinisher),
  };
}

function requireGatherer(gatherer: AnyGatherer): AnyGatherer {
  if (gatherer instanceof Gatherer) return gatherer;
  throw noInstanceOf(Gatherer.name, gatherer, "a Gatherer");
}

interface Functions {
  readonly initializer: Supplier<unknown>;
  readonly integrator: Gatherer.Integrator<unknown, unknown, unknown>;
  readonly combiner: BiFunction<unknown, unknown, unknown>;
  readonly finisher: BiConsumer<unknown, Gatherer.Downstream<unknown>>;
}

function functionsOf(
  initializer: unknown,
  integrator: unknown,
  combiner: unknown,
  finisher: unknown,
): Functions {
  return {
    initializer: Supplier.from(initializer as SupplierLike<unknown>),
    integrator: Gatherer.Integrator.from(integrator as AnyIntegrator),
    combiner: BinaryOperator.from(combiner as BinaryOperatorLike<unknown>),
    finisher: BiConsumer.from(finisher as AnyFinisher),
  };
}

function functionsFrom({ initialize, integrate, isGreedy, combiner, finish }: Parts): Functions {
  return functionsOf(
    initialize,
    isGreedy ? Gatherer.Integrator.ofGreedy(integrate) : integrate,
    combiner,
    finish,
  );
}

/** There is no subclass, because `Gatherer` imports this module and may not exist yet when it loads. */
function assemble(functions: () => Functions): AnyGatherer {
  return Object.assign(Object.create(Gatherer.prototype) as AnyGatherer, {
    initializer: () => functions().initializer,
    integrator: () => functions().integrator,
    combiner: () => functions().combiner,
    finisher: () => functions().finisher,
    [INSPECT]: () => "Gatherer {}",
  });
}
