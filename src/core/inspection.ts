/** How objects show themselves to `console.log`, where a runtime lets them. */

/** The key of the method that is asked. */
export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** What that method is called with. */
export type Inspection = [
  depth: number | null,
  options: object,
  inspect?: (value: unknown, options: object) => string,
];

/** Shows the class of `object` and its named fields, but for `hidden`. The library's own state is under symbols. */
export function outlineOf(object: object, [depth, options, inspect]: Inspection, hidden?: unknown): string {
  const fields = Object.entries(object).filter(([, value]) => !hidden || value !== hidden);
  return `${object.constructor.name} ${inspect?.(Object.fromEntries(fields), { ...options, depth }) ?? "{}"}`;
}
