/** Freezes an instance that every caller gets, so that no merge or spy of one caller's reaches the others. */
export function shared<T extends object>(instance: T): T {
  return Object.freeze(instance);
}
