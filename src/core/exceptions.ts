// Each name is a literal on the prototype: it survives minifying, and is in place when the stack is captured.

/** The root of Java's exceptions here. It is constructed as `Error` is: `new Exception(message, { cause })`. */
export class Exception extends Error {
  static {
    this.prototype.name = "Exception";
  }
}

/** The parent of every Java exception that this library throws. */
export class RuntimeException extends Exception {
  static {
    this.prototype.name = "RuntimeException";
  }
}

/** `null` or `undefined` was given where a value is needed. */
export class NullPointerException extends RuntimeException {
  static {
    this.prototype.name = "NullPointerException";
  }
}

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

/** The value of an empty Optional was asked for. */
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
