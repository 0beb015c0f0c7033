import type { Deferred } from "../core/types.js";
import * as all from "./collectors/index.js";

/**
 * The ready-made collectors. A collected `Map` or `Set` compares keys by `equals` and keeps them in first-seen
 * order. The `Concurrent` forms run in order on one thread.
 *
 * @namespace
 */
export const Collectors = Object.freeze({ ...all }) as {
  readonly [K in keyof typeof all]: Deferred & (typeof all)[K];
};
