// ESLint 10 reads only this file; the rules are in .eslintrc.cjs.
import { FlatCompat } from "@eslint/eslintrc";
import js from "@eslint/js";
import plugin from "java-function/eslint";
import rules from "./.eslintrc.cjs";

const compat = new FlatCompat({
  baseDirectory: import.meta.dirname,
  recommendedConfig: js.configs.recommended,
});
export default [{ plugins: { "java-function": plugin } }, ...compat.config(rules)];
