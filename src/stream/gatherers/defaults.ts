/** The default functions of a gatherer. */
import { implement } from "../../core/adapters.js";
import { shared } from "../../core/shared.js";
import { BiConsumer } from "../../function/BiConsumer.js";
import { BinaryOperator } from "../../function/BinaryOperator.js";
import { Supplier } from "../../function/Supplier.js";
import { UnsupportedOperationException } from "../../lang/exceptions.js";

export const NO_STATE = shared(implement(Supplier<never>, () => null as never));

export const NO_FINISH = shared(implement(BiConsumer<unknown, unknown>, () => {}));

export const NOTHING_TO_COMBINE = shared(implement(BinaryOperator<unknown>, () => null));

export const NO_COMBINING = shared(
  implement(BinaryOperator<unknown>, () => {
    throw new UnsupportedOperationException("A sequential gatherer has no combiner");
  }),
);
