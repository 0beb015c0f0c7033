import { statelessTargetOf } from "./adapters.js";
import { identityHash } from "./identity.js";

/** The methods that Java's `Object` gives every lambda, so that an interface may redeclare them as abstract. */
export class JavaObject {
  /** Two adapters of one class and one target are equal, because Java would have a single object there. */
  equals(other: unknown): boolean {
    if (this === other) return true;
    const isOfMyClass = other != null && Object.getPrototypeOf(other) === Object.getPrototypeOf(this);
    const target = isOfMyClass && statelessTargetOf(this);
    return !!target && target === statelessTargetOf(other) && hashSourceOf(this) === hashSourceOf(other);
  }

  hashCode(): number {
    // If a subclass overrides only `equals`, a constant is the only hash that is sure to agree with it.
    return this.equals === JavaObject.prototype.equals ? identityHash(hashSourceOf(this)) : 0;
  }
}

const hashSources = new WeakMap<object, object>();

/**
 * Returns the object whose identity hash is that of `instance`. It is chosen once, so that assigning a field
 * never changes a hash. An adapter with state does not use its target, or many adapters of one arrow would
 * all collide in a `HashSet`.
 */
function hashSourceOf(instance: object): object {
  if (!hashSources.has(instance)) hashSources.set(instance, statelessTargetOf(instance) ?? instance);
  return hashSources.get(instance)!;
}
