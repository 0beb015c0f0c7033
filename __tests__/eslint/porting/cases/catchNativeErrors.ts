import type { Cases } from "../cases.js";

export const catchNativeErrors: Cases = {
  mended: [
    [
      `try { JSON.parse("null").name; } catch (e) { if (!(e instanceof RuntimeException)) throw e; console.log("caught", e.message !== ""); }`,
      "caught true",
    ],
    [`try { JSON.parse("null").name; } catch (e) { console.log(e instanceof Exception); }`, "true"],
    [
      `import { NullPointerException as NPE } from "java-function"; try { JSON.parse("null").name; } catch (e) { console.log(true && e instanceof NPE); }`,
      "true",
    ],
    [
      `import * as java from "java-function"; const Unchecked = java.RuntimeException; class Checked extends java.Exception {}
for (const run of [() => JSON.parse("null").name, () => { throw new Checked(); }]) {
  try { run(); } catch (e) { console.log(e instanceof java.IllegalStateException ? "state" : e instanceof Unchecked ? "unchecked" : e instanceof Checked ? "checked" : "missed"); }
}`,
      "unchecked; checked",
    ],
  ],
  reported: [
    [
      `class TypeError {} Promise.resolve().catch((e) => e instanceof RuntimeException);`,
      "Remove the test, or write e instanceof RuntimeException || e instanceof TypeError",
    ],
    [
      `class TypeError {} Promise.resolve().then(() => 1, (e) => e instanceof RuntimeException);`,
      "e instanceof TypeError",
    ],
  ],
  silent: [
    `try {} catch {} try {} catch (e) { console.log(e); } try {} catch ({ message }: any) {}`,
    `try {} catch (e) { if (e instanceof IllegalStateException) {} }`,
    `class Mine extends RuntimeException {} try {} catch (e) { if (e instanceof Mine) {} }`,
    `try {} catch (e) { if (e instanceof RuntimeException) {} else if (e instanceof Error) {} }`,
    `declare const isBug: (e: unknown) => boolean; try {} catch (e) { if (e instanceof RuntimeException || isBug(e)) {} }`,
    `class RuntimeException extends Error {} try {} catch (e) { if (e instanceof RuntimeException) {} }`,
    `const isOurs = (e: unknown) => e instanceof RuntimeException; ({ catch(f: (e: unknown) => void) {} }).catch((e) => e instanceof Exception);`,
    `Promise.resolve<unknown>(1).then((value) => value instanceof RuntimeException);`,
  ],
};
