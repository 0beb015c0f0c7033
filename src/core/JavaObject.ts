import { areEqualAdapters, targetOf } from "./adapters.js";
import { identityHash } from "./identity.js";

/** The methods that Java's `Object` gives every lambda, so that an interface may redeclare them as abstract. */
export class JavaObject {
  equals(other: unknown): boolean {
    return this === other || areEqualAdapters(this, other);
  }

  hashCode(): number {
    // If a subclass overrides only `equals`, a constant is the only hash that is sure to agree with it.
    return this.equals === JavaObject.prototype.equals ? identityHash(targetOf(this) ?? this) : 0;
  }
}
