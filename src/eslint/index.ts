/**
 * The ESLint plugin, `java-function/eslint`. The library never imports it.
 *
 * `functional-interface/` has the rule of that name, and `porting/` has the rules that report Java's traps.
 */
import type { ESLint, Linter, Rule } from "eslint";
import { functionalInterface } from "./functional-interface/rule.js";
import { PORTING_RULES } from "./porting/rules.js";

const recommended: Linter.Config = {
  name: "java-function/recommended",
  rules: { "java-function/functional-interface": "error" },
};

const porting: Linter.Config = {
  name: "java-function/porting",
  rules: {
    ...recommended.rules,
    ...Object.fromEntries(PORTING_RULES.map(([{ name }, severity]) => [`java-function/${name}`, severity])),
  },
};

/**
 * The rules, and two flat configs. `recommended` turns on `functional-interface`.
 * `porting` also turns on the rules that report Java's traps, which need type information.
 */
const plugin: ESLint.Plugin & { configs: { recommended: Linter.Config; porting: Linter.Config } } = {
  // ESLint's cache uses the version. A test checks that it is the package's version.
  meta: { name: "java-function", version: "1.0.0" },
  rules: {
    "functional-interface": functionalInterface,
    ...Object.fromEntries(PORTING_RULES.map(([rule]) => [rule.name, rule])),
  } as unknown as Record<string, Rule.RuleModule>,
  configs: { recommended, porting },
};

recommended.plugins = { "java-function": plugin };
porting.plugins = { "java-function": plugin };

export default plugin;
