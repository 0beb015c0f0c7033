import { Objects } from "java-function";

expect.addEqualityTesters([
  (a, b) => {
    if (a instanceof Error && b instanceof Error && a.constructor !== b.constructor) return false;
    if (typeof a === "number" || typeof a?.equals === "function") return Objects.equals(a, b);
    return undefined; // Jest decides, and asks again about each part
  },
]);
