/**
 * This module must load immediately before reflect-metadata. If another polyfill is already installed,
 * reflect-metadata uses its `getOwnMetadataKeys`, and fails if there is none, as with @abraham/reflection. So
 * this module adds a temporary one.
 */
const polyfill = Reflect as { defineMetadata?: unknown; getOwnMetadataKeys?: unknown };
const isPartial = polyfill.defineMetadata !== undefined && polyfill.getOwnMetadataKeys === undefined;

if (isPartial) polyfill.getOwnMetadataKeys = () => [];

/** Removes the temporary `getOwnMetadataKeys`, once reflect-metadata has loaded. */
export function restorePolyfill(): void {
  if (isPartial) delete polyfill.getOwnMetadataKeys;
}
