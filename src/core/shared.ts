/**
 * Freezes an instance that all callers share, such as `Optional.empty()`. Otherwise one caller's
 * `Object.assign` or test spy would affect the others.
 */
export function shared<T extends object>(instance: T): T {
  return Object.freeze(instance);
}
