/** Plans for values, which can be built in either of two realms, and compared without the library. */
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { Point } from "../../support.js";

export type Plan =
  | { kind: "primitive"; value: unknown }
  | { kind: "date" | "point"; value: number }
  | { kind: "array" | "set"; items: Plan[] }
  | { kind: "map"; items: Plan[] };

type Realm = Pick<typeof globalThis, "Array" | "Date" | "Map" | "Set">;

export const realms: Realm[] = [{ Array, Date, Map, Set }, runInNewContext("({ Array, Date, Map, Set })")];

/** A text that is the same for plans of equal values, and only for those. */
export function canonical(plan: Plan): string {
  if ("value" in plan) return plan.value == null ? "null" : `${plan.kind} ${typeof plan.value} ${plan.value}`;
  const parts = plan.items.map(canonical);
  return `${plan.kind}(${plan.kind === "array" ? parts : parts.sort()})`;
}

export const equalPlans = (a: Plan, b: Plan) => canonical(a) === canonical(b);

/** From so few values that equal plans are common. */
export const { plan: plans } = fc.letrec<{ plan: Plan }>((tie) => ({
  plan: fc.oneof(
    { maxDepth: 2 },
    fc.record({
      kind: fc.constant("primitive"),
      value: fc.constantFrom(0, -0, 1, NaN, "1", 1n, null, undefined),
    }),
    fc.record({ kind: fc.constantFrom("date", "point"), value: fc.nat(1) }),
    fc.record({
      kind: fc.constantFrom("array", "set", "map"),
      items: fc.uniqueArray(tie("plan"), { maxLength: 2, selector: canonical }),
    }),
  ),
}));

export function build(plan: Plan, realm: Realm): unknown {
  if ("value" in plan) {
    return plan.kind === "primitive"
      ? plan.value
      : plan.kind === "date"
        ? new realm.Date(plan.value)
        : new Point(plan.value, 0);
  }
  const items = plan.items.map((item) => build(item, realm));
  if (plan.kind === "array") return realm.Array.from(items);
  return plan.kind === "set" ? new realm.Set(items) : new realm.Map(items.map((item) => [item, [item]]));
}
