/** The functions that a gatherer has where it is given none. */
import { implement } from "../../core/adapters.js";
import { UnsupportedOperationException } from "../../lang/exceptions.js";
import { BiConsumer } from "../../function/BiConsumer.js";
import { BinaryOperator } from "../../function/BinaryOperator.js";
import { Supplier } from "../../function/Supplier.js";

export const NO_STATE = implement(Supplier<never>, () => null as never);

export const NO_FINISH = implement(BiConsumer<unknown, unknown>, () => {});

export const NOTHING_TO_COMBINE = implement(BinaryOperator<unknown>, () => null);

export const NO_COMBINING = implement(BinaryOperator<unknown>, () => {
  throw new UnsupportedOperationException("A sequential gatherer has no combiner");
});
