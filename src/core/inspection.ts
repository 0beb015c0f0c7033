/** How objects show themselves to `console.log`, where a runtime lets them. */

/** The key of the method that is asked. */
export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** What that method is called with. */
export type Inspection = [
  depth: number | null,
  options: object,
  inspect?: (value: unknown, options: object) => string,
];

/** One for each object, since the runtime knows a cycle only by meeting the same object again. */
const outlines = new WeakMap<object, object>();

/**
 * Returns an object to show in the place of `object`: of a class with its name, and with its named fields, but for
 * `hidden`. The library's own state is under symbols. The runtime prints it, and so marks a cycle, and runs no getter.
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
