import { RuntimeException } from "../core/exceptions.js";

/** Thrown when two values cannot be compared in natural order. */
export class ClassCastException extends RuntimeException {
  static {
    this.prototype.name = "ClassCastException";
  }
}

/** Thrown when an argument has the right type but an invalid value, such as a negative limit. */
export class IllegalArgumentException extends RuntimeException {
  static {
    this.prototype.name = "IllegalArgumentException";
  }
}

/** Thrown when a string cannot be parsed as a number of the requested type. */
export class NumberFormatException extends IllegalArgumentException {
  static {
    this.prototype.name = "NumberFormatException";
  }
}

/**
 * Thrown when a method is called at the wrong time, such as on a stream that was already used.
 * `Collectors.toMap` also throws it for a duplicate key.
 */
export class IllegalStateException extends RuntimeException {
  static {
    this.prototype.name = "IllegalStateException";
  }
}

/** Thrown when the size of an array, a set or a map changes while it is being iterated. */
export class ConcurrentModificationException extends RuntimeException {
  static {
    this.prototype.name = "ConcurrentModificationException";
  }
}

/**
 * Thrown when a requested element does not exist, such as the value of an empty Optional or the minimum of an
 * empty collection.
 */
export class NoSuchElementException extends RuntimeException {
  static {
    this.prototype.name = "NoSuchElementException";
  }
}

/** Thrown when an object does not support an operation, such as a change to an unmodifiable map. */
export class UnsupportedOperationException extends RuntimeException {
  static {
    this.prototype.name = "UnsupportedOperationException";
  }
}
