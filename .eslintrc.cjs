module.exports = {
  root: true,
  env: { es2022: true, node: true },
  ignorePatterns: ["dist/", "coverage/", "docs/api/"],
  parser: "@typescript-eslint/parser",
  extends: ["eslint:recommended", "plugin:@typescript-eslint/recommended"],
  rules: {
    curly: ["error", "multi-line"],
    eqeqeq: ["error", "always", { null: "ignore" }],
    "no-eval": "error",
    "no-new-func": "error",
    "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
  },
  overrides: [
    {
      files: ["src/**/*.ts"],
      extends: ["plugin:@typescript-eslint/recommended-type-checked"],
      parserOptions: { project: "./tsconfig.build.json", tsconfigRootDir: __dirname },
      rules: {
        "@typescript-eslint/consistent-type-imports": "error",
        "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
        "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
        // A namespace merged into a class is how TypeScript spells Java's nested types.
        "@typescript-eslint/no-namespace": "off",
        // Static methods here never use `this`, and are passed around as Java's method references are.
        "@typescript-eslint/unbound-method": ["error", { ignoreStatic: true }],
      },
    },
    { files: ["*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  ],
};
