/** The roots of Java's exceptions, and the one that `core` throws. The others are in `lang`. */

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
    // A user's subclass goes by its own name, as in Java.
    const type = new.target;
    if (type.name && !Object.hasOwn(type.prototype, "name")) Reflect.set(type.prototype, "name", type.name);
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
