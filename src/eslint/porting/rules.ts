/**
 * The rules of `configs.porting`. Each reports a Java line that compiles in TypeScript and does something
 * else.
 */
import { catchNativeErrors } from "./catchNativeErrors.js";
import type { PortingRule } from "./common/portingRule.js";
import { noCallbackMismatch } from "./noCallbackMismatch.js";
import { noHiddenComponent } from "./noHiddenComponent.js";
import { noJavaMeaning } from "./noJavaMeaning.js";
import { noKeyAsComparator } from "./noKeyAsComparator.js";
import { noLambdaForAbstract } from "./noLambdaForAbstract.js";
import { noPlainObjectKey } from "./noPlainObjectKey.js";
import { noReferenceLookup } from "./noReferenceLookup.js";

export const PORTING_RULES: readonly (readonly [PortingRule, "error" | "warn"])[] = [
  [noReferenceLookup, "error"],
  [noPlainObjectKey, "error"],
  [noKeyAsComparator, "error"],
  [noCallbackMismatch, "error"],
  [noJavaMeaning, "error"],
  [noHiddenComponent, "error"],
  [noLambdaForAbstract, "error"],
  // A `catch` may mean only the exception that its own code throws.
  [catchNativeErrors, "warn"],
];
