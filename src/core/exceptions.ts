// Each name is a literal on the prototype: it survives minifying, and is in place when the stack is captured.

/** The root of Java's exceptions here. */
export class Exception extends Error {
  static {
    this.prototype.name = "Exception";
  }

  /** Makes an exception whose message is the text of `cause`. */
  constructor(cause: unknown);
  /** Makes an exception with a message, and a cause: bare as in Java, or as `{ cause }` as in JavaScript. */
  constructor(message?: string | null, cause?: unknown);
  constructor(first?: unknown, second?: unknown) {
    const cause = second ?? (typeof first === "string" ? undefined : first);
    super((first ?? undefined) as string | undefined, cause == null || isOptions(cause) ? cause! : { cause });
  }
}

/** Tells `Error`'s options from a cause. They are a plain object, with the key `cause` or with none. */
function isOptions(value: object): boolean {
  const isPlain = Object.prototype.toString.call(value) === "[object Object]" && !("message" in value);
  return isPlain && ("cause" in value || Object.keys(value).length === 0);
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
