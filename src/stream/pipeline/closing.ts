import { IllegalStateException } from "../../lang/exceptions.js";
import type { Pipeline } from "./Pipeline.js";

/**
 * Runs the close handlers of `pipeline` once each, in order. It is a loop, because `concat` can nest to any
 * depth.
 */
export function close(pipeline: Pipeline<unknown>): void {
  if (pipeline.closeHandlers === undefined) return;
  const handlers: (() => void)[] = [];
  const pending: typeof pipeline.closeHandlers = [pipeline];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "function") {
      handlers.push(next);
    } else {
      for (const handler of next.closeHandlers?.reverse() ?? []) pending.push(handler);
      next.closeHandlers = undefined;
    }
  }
  runAll(handlers);
}

export function sourceClosed(): IllegalStateException {
  return new IllegalStateException("The stream's source has been closed");
}

/** Calls `release` on each of `holders`, even if some of them throw. */
export function releaseAll(holders: readonly { release?(): void }[]): void {
  runAll(holders.map((holder) => () => holder.release?.()));
}

/** Runs every action, even if some throw, and then throws the first exception. */
export function runAll(actions: readonly (() => void)[]): void {
  const errors: unknown[] = [];
  for (const action of actions) {
    try {
      action();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
