/**
 * The ESLint plugin, `java-function/eslint`. The library never imports it.
 *
 * Its one rule takes three steps, each in a folder: `read` the source, `judge` the class, and write the `fix`.
 */
import type { ESLint, Linter, Rule } from "eslint";
import { functionalInterface } from "./functional-interface/rule.js";

const recommended: Linter.Config = {
  name: "java-function/recommended",
  rules: { "java-function/functional-interface": "error" },
};

/** The rule `functional-interface`, and a flat config that turns it on. */
const plugin: ESLint.Plugin & { configs: { recommended: Linter.Config } } = {
  // ESLint's cache goes by the version. A test holds it to the package's.
  meta: { name: "java-function", version: "1.0.0" },
  rules: { "functional-interface": functionalInterface as unknown as Rule.RuleModule },
  configs: { recommended },
};

recommended.plugins = { "java-function": plugin };

export default plugin;
