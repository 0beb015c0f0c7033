import { RuntimeException } from "../core/exceptions.js";

/** Two values have no natural order between them. */
export class ClassCastException extends RuntimeException {
  static {
    this.prototype.name = "ClassCastException";
  }
}

/** An argument has the right type but an unusable value, such as a negative limit. */
export class IllegalArgumentException extends RuntimeException {
  static {
    this.prototype.name = "IllegalArgumentException";
  }
}

/** A string does not spell a number of the type asked for. */
export class NumberFormatException extends IllegalArgumentException {
  static {
    this.prototype.name = "NumberFormatException";
  }
}

/** A call came at the wrong time, such as a second use of a stream, or met a repeated key. */
export class IllegalStateException extends RuntimeException {
  static {
    this.prototype.name = "IllegalStateException";
  }
}

/** An array, a set or a map changed its size while it was being read. */
export class ConcurrentModificationException extends RuntimeException {
  static {
    this.prototype.name = "ConcurrentModificationException";
  }
}

/** The value of an empty Optional was asked for, or the least of no elements. */
export class NoSuchElementException extends RuntimeException {
  static {
    this.prototype.name = "NoSuchElementException";
  }
}

/** The object does not allow the operation, such as a change to an unmodifiable map. */
export class UnsupportedOperationException extends RuntimeException {
  static {
    this.prototype.name = "UnsupportedOperationException";
  }
}
