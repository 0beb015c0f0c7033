// The TypeScript modules beside this one, which the tests read too, for TypeDoc's ES modules.
import { require } from "tsx/cjs/api";

export const { lineOf, selfOf, types } = require("./shown.ts", import.meta.url);
export const { docsOf } = require("./examples.ts", import.meta.url);
export const { omissionOf } = require("./java.ts", import.meta.url);

/** For each reflection, what it shows: a `type`, or a `member`, the `like` type or the `leftOut` methods of one. */
export const shownOf = new WeakMap();
