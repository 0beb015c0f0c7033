// Loads the TypeScript modules in this folder for the TypeDoc plugin, which must be JavaScript. The tests import them directly.
import { require } from "tsx/cjs/api";

export const { lineOf, selfOf, types } = require("./shown.ts", import.meta.url);
export const { docsOf } = require("./examples.ts", import.meta.url);
export const { javaClasses, omissionOf } = require("./java.ts", import.meta.url);

/** Maps each TypeDoc reflection to what it shows: a `type` and, for a part of its page, a `member`, a `like` type or an `omission`. */
export const shownOf = new WeakMap();
