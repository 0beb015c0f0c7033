/** The parsers that the rule supports, as ESLint's language options. */
import * as typescript from "@typescript-eslint/parser";
import type { Linter } from "eslint";

// This is the real parser, which jest/sharedTools.ts supplies.
const babel = jest.requireMock("@babel/eslint-parser");

/** Babel 7's parser, which React Native uses, was made for ESLint 9. Version 10 also asks its scopes for this method. */
function parseForESLint(text: string, options: object) {
  const parsed = babel.parseForESLint(text, options);
  const [globals] = parsed.scopeManager.scopes;
  parsed.scopeManager.addGlobals = (names: string[]) => {
    for (const name of names) if (!globals.set.has(name)) globals.set.set(name, { name, defs: [] });
  };
  return parsed;
}

export const PARSERS: [name: string, options: Linter.LanguageOptions][] = [
  ["typescript-eslint", { parser: typescript }],
  [
    "Babel",
    {
      parser: { parseForESLint },
      parserOptions: {
        requireConfigFile: false,
        babelOptions: {
          presets: [[require.resolve("@babel/preset-typescript"), { allExtensions: true }]],
          plugins: [[require.resolve("@babel/plugin-syntax-decorators"), { version: "2023-11" }]],
        },
      },
    },
  ],
];
