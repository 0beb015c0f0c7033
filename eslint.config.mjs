// ESLint 10 reads only this file; the rules are in .eslintrc.cjs.
import { FlatCompat } from "@eslint/eslintrc";
import js from "@eslint/js";
import rules from "./.eslintrc.cjs";

const compat = new FlatCompat({
  baseDirectory: import.meta.dirname,
  recommendedConfig: js.configs.recommended,
});
export default compat.config(rules);
