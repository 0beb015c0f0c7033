/** Controls how the library's objects appear in `console.log`, in runtimes that support it. */

/** The key of the method that the runtime calls to inspect an object. */
export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** The arguments of the `INSPECT` method. */
export type Inspection = [
  depth: number | null,
  options: object,
  inspect?: (value: unknown, options: object) => string,
];

/**
 * The outline of each object. It is reused, because the runtime detects a cycle only when it meets the same
 * object again.
 */
const outlines = new WeakMap<object, object>();

/**
 * Returns a stand-in to print instead of `object`. It has the same class name and the same string-keyed
 * fields, except a field whose value is `hidden`. That leaves out the library's own state, which has symbol
 * keys. The runtime does the printing, so it marks cycles and calls no getters.
 */
export function outlineOf(object: object, hidden?: unknown): object {
  const outline =
    outlines.get(object) ??
    new (Object.defineProperty(class {}, "name", { value: object.constructor.name }))();
  outlines.set(object, outline);
  for (const name of Object.keys(outline)) Reflect.deleteProperty(outline, name);
  for (const name of Object.keys(object)) {
    const field = Object.getOwnPropertyDescriptor(object, name)!;
    if (!hidden || field.value !== hidden) {
      Object.defineProperty(outline, name, { ...field, configurable: true });
    }
  }
  return outline;
}
