/**
 * The base classes of Java's exceptions, and NullPointerException, which `core` throws. The others are in
 * `lang`.
 */

// Each name is a literal on the prototype: it survives minifying, and is in place when the stack is captured.

/** The base class of this library's Java exceptions. It extends JavaScript's `Error`. */
export class Exception extends Error {
  static {
    this.prototype.name = "Exception";
  }

  /** Creates an exception with the given cause. The message is the cause, converted to a string. */
  constructor(cause: unknown);
  /**
   * Creates an exception with a message. You can pass `cause` directly as in Java, or as `{ cause }` as in
   * JavaScript.
   */
  constructor(message?: string | null, cause?: unknown);
  constructor(first?: unknown, second?: unknown) {
    // As in Java, an instance of a user's subclass reports the name of that subclass.
    const type = new.target;
    if (type.name && !Object.hasOwn(type.prototype, "name")) Reflect.set(type.prototype, "name", type.name);
    const cause = second ?? (typeof first === "string" ? undefined : first);
    super((first ?? undefined) as string | undefined, cause == null || isOptions(cause) ? cause! : { cause });
  }
}

/**
 * Whether `value` is the options argument of `Error`, rather than a cause: a plain object that has the key
 * `cause` or no keys.
 */
function isOptions(value: object): boolean {
  const isPlain = Object.prototype.toString.call(value) === "[object Object]" && !("message" in value);
  return isPlain && ("cause" in value || Object.keys(value).length === 0);
}

/**
 * The superclass of every Java exception that this library throws. JavaScript's own errors, such as the
 * TypeError from a null access, are not instances of it.
 */
export class RuntimeException extends Exception {
  static {
    this.prototype.name = "RuntimeException";
  }
}

/** Thrown when `null` or `undefined` is passed where a value is required. */
export class NullPointerException extends RuntimeException {
  static {
    this.prototype.name = "NullPointerException";
  }
}
