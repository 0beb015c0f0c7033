// The folders of src/internal/ and of src/, lowest first. Each may import only those before it.
const INTERNAL = ["values", "collections", "keyed", "sorted"];
const LAYERS = ["core", "lang", ...INTERNAL, "function", "util", "stream", "eslint"];

/** The only files of `keyed/` that other folders import. */
const WAYS_INTO_KEYED = ["access", "methods", "subclasses"];

/** Refuses an import in `files` that runs up from `layer`, but for the modules of one of Java's own `cycles`. */
function importsDown(layer, files = "**/*.ts", cycles = []) {
  const above = LAYERS.slice(LAYERS.indexOf(layer) + 1).map((folder) => `**/${folder}/*`);
  const insideKeyed =
    LAYERS.indexOf(layer) <= LAYERS.indexOf("keyed")
      ? []
      : ["**/keyed/*", ...WAYS_INTO_KEYED.map((way) => `!**/keyed/${way}.js`)];
  const group = [
    ...insideKeyed,
    ...above,
    "../**/index.js",
    "java-function",
    // As in .gitignore, a file can be allowed again only if its folder is.
    ...cycles.flatMap((module) => {
      const [, folder] = /^(\w+\/internal)\//.exec(module) ?? [];
      return [...(folder ? [`!../${folder}`, `../${folder}/*`] : []), `!../${module}`];
    }),
  ];
  return {
    files: [`src/${INTERNAL.includes(layer) ? "internal/" : ""}${layer}/${files}`],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              group,
              message:
                "A folder may import only from the layers below it, and from keyed/ only access.ts, methods.ts and subclasses.ts.",
            },
          ],
        },
      ],
    },
  };
}

module.exports = {
  root: true,
  env: { es2022: true, node: true },
  ignorePatterns: ["dist/", "coverage/", "docs/api/"],
  parser: "@typescript-eslint/parser",
  plugins: ["simple-import-sort"],
  extends: ["eslint:recommended", "plugin:@typescript-eslint/recommended"],
  rules: {
    "java-function/functional-interface": "error",
    curly: ["error", "multi-line"],
    eqeqeq: ["error", "always", { null: "ignore" }],
    // One block: polyfills, Node's modules, packages, paths, and paths that are imported for their effect.
    "simple-import-sort/imports": [
      "error",
      { groups: [["^\\u0000[^.]", "^node:", "^", "^\\.", "^\\u0000"]] },
    ],
    "no-eval": "error",
    "no-new-func": "error",
    "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^_" }],
  },
  overrides: [
    {
      files: ["src/**/*.ts"],
      extends: ["plugin:@typescript-eslint/recommended-type-checked"],
      parserOptions: { project: "./tsconfig.build.json", tsconfigRootDir: __dirname },
      rules: {
        "@typescript-eslint/consistent-type-imports": "error",
        "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
        "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^_" }],
        // A namespace merged into a class is how TypeScript spells Java's nested types.
        "@typescript-eslint/no-namespace": "off",
      },
    },
    // The plugin has no runtime dependency, and so no enum of node types to compare with.
    { files: ["src/eslint/**/*.ts"], rules: { "@typescript-eslint/no-unsafe-enum-comparison": "off" } },
    {
      // It reads other libraries' values, whose types it cannot import.
      files: ["src/internal/values/foreign.ts"],
      extends: ["plugin:@typescript-eslint/disable-type-checked"],
      rules: { "@typescript-eslint/no-explicit-any": "off" },
    },
    ...LAYERS.slice(0, -1).map((layer) => importsDown(layer)),
    importsDown("function", "BinaryOperator.ts", ["util/Comparator.js", "util/internal/comparing.js"]),
    importsDown(
      "util",
      "Optional*.ts",
      ["", "Int", "Long", "Double"].map((type) => `stream/${type}Stream.js`),
    ),
    {
      // These show what the decorator refuses.
      files: [
        "refusals.ts",
        "decorator.test-d.ts",
        "FunctionalInterface.test.ts",
        "__tests__/package/**/*.ts",
      ],
      rules: { "java-function/functional-interface": "off" },
    },
    // The programs of a release stay as they were written.
    {
      files: ["__tests__/package/snapshots/released/*/manual/*.ts"],
      rules: { "@typescript-eslint/no-unused-vars": "off" },
    },
    { files: ["__tests__/package/snapshots/released/*/manual/*.cjs"], globals: { expect: "readonly" } },
    {
      // This one turns the rule off by itself, line by line.
      files: ["__tests__/package/snapshots/released/0.3.0/types/first-attempts.test-d.ts"],
      rules: { "java-function/functional-interface": "error" },
    },
    {
      files: ["__tests__/package/snapshots/released/**/*.{ts,cjs}"],
      rules: { "simple-import-sort/imports": "off" },
    },
    { files: ["*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  ],
};
