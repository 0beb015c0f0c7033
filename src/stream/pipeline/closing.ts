import type { Pipeline } from "./Pipeline.js";

/**
 * Runs the close handlers of `pipeline` once each, in order. All run even if some throw, and the first
 * exception is then thrown. It is a loop, because `concat` can nest pipelines to any depth.
 */
export function close(pipeline: Pipeline<unknown>): void {
  if (pipeline.closeHandlers === undefined) return;
  const errors: unknown[] = [];
  const pending: typeof pipeline.closeHandlers = [pipeline];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "function") {
      try {
        next();
      } catch (error) {
        errors.push(error);
      }
    } else {
      for (const handler of next.closeHandlers?.reverse() ?? []) pending.push(handler);
      next.closeHandlers = undefined;
    }
  }
  if (errors.length > 0) throw errors[0];
}

/** Closes `pipeline` on the way out of an exception, which a failing handler must not replace. */
export function closeQuietly(pipeline: Pipeline<unknown>): void {
  try {
    close(pipeline);
  } catch {
    // Java would attach this to the first exception as suppressed; a user's exception is left unchanged here.
  }
}
