/**
 * This module must load just before reflect-metadata. That takes hold of the `getOwnMetadataKeys` of any polyfill
 * that is there first, and fails on one that has none, as @abraham/reflection has not. So one is lent to it.
 */
const polyfill = Reflect as { defineMetadata?: unknown; getOwnMetadataKeys?: unknown };
const isPartial = polyfill.defineMetadata !== undefined && polyfill.getOwnMetadataKeys === undefined;

if (isPartial) polyfill.getOwnMetadataKeys = () => [];

/** Takes back what was lent, once reflect-metadata has loaded. */
export function restorePolyfill(): void {
  if (isPartial) delete polyfill.getOwnMetadataKeys;
}
