// Builds dist/: one CommonJS file for Node, an ES module for each source file for bundlers, and the declarations.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import { declarationMapOf } from "./declaration-map.mjs";

const require = createRequire(import.meta.url);
const COMPILED = "dist/compiled";

const blank = (text) => text.replace(/./g, " ");

/** Hands Rollup the compiler's output with its source maps. No edit moves a name, so the maps still hold. */
const compilerOutput = {
  name: "compiler output",
  load(id) {
    const code = readFileSync(id, "utf8")
      .replace(/^\/\/# sourceMappingURL=.*/m, "")
      // The decorator returns its class, so a plain call does for the compiler's helper. A name that is assigned
      // twice would be read from `exports` at each use.
      .replace(
        /((?:\w+ = ){1,2}__decorate\(\[\s*)FunctionalInterface(\s*)\],/g,
        (_, opening, gap) => `${blank(opening)}FunctionalInterface${gap}( `,
      );
    const [helper] = /\b__[a-zA-Z]+(?=\()/.exec(code) ?? [];
    if (helper) {
      throw new Error(
        `${id} needs the compiler's helper ${helper}. Write no #private member, and no decorator but a bare @FunctionalInterface.`,
      );
    }
    return {
      code,
      map: readFileSync(`${id}.map`, "utf8"),
    };
  },
};

/** The plugin asks the library about the built-ins, and must hold no copy of it. */
const LIBRARY = resolve(COMPILED, "index.js");

async function bundle(entry, plugin, ...outputs) {
  const forPlugin = entry.startsWith("eslint/") ? ["eslint", /^node:/, LIBRARY] : [];
  const build = await rollup({
    input: `${COMPILED}/${entry}`,
    external: ["reflect-metadata/no-conflict", ...forPlugin],
    makeAbsoluteExternalsRelative: false,
    plugins: [plugin],
    treeshake: false,
    onwarn({ code, message }) {
      if (code !== "CIRCULAR_DEPENDENCY") throw new Error(message);
    },
  });
  for (const output of outputs) await build.write({ generatedCode: "es2015", ...output });
}

rmSync("dist", { recursive: true, force: true });
execFileSync(
  process.execPath,
  [require.resolve("typescript/bin/tsc"), "-p", "tsconfig.build.json", "--outDir", COMPILED],
  { stdio: "inherit" },
);

const mapped = { sourcemap: true, sourcemapExcludeSources: true };
await bundle(
  "index.js",
  compilerOutput,
  { ...mapped, dir: "dist/esm", format: "es", preserveModules: true, preserveModulesRoot: COMPILED },
  {
    ...mapped,
    dir: "dist/cjs",
    format: "cjs",
    esModule: true,
    // A test's spy must be able to replace a function of `Collectors`.
    freeze: false,
    // Rollup moves each `require` to the top of its file, and this module must run before one of them.
    manualChunks: (id) => (id.endsWith("polyfills.js") ? "polyfills" : undefined),
    chunkFileNames: "[name].js",
  },
);
writeFileSync("dist/esm/package.json", `${JSON.stringify({ type: "module", sideEffects: false })}\n`);

// In one file the helper types have no path, so a user's compiler writes them out where it would fail to import them.
await bundle("index.d.ts", dts({ sourcemap: true }), {
  ...mapped,
  file: "dist/cjs/index.d.ts",
  banner: '/// <reference lib="esnext.disposable" />',
});
// The bundler names a namespace after its file, and fills it with aliases, in which go-to-definition would end.
// No line moves here, so the map still holds.
writeFileSync(
  "dist/cjs/index.d.ts",
  readFileSync("dist/cjs/index.d.ts", "utf8")
    .replace(/^declare const Collectors_d_.*/gm, "")
    .replace(/Collectors_d_\w+ as /g, "")
    .replaceAll("Collectors_d", "Collectors"),
);
writeFileSync("dist/cjs/index.d.ts.map", declarationMapOf("dist/cjs/index.d.ts"));

// Node's `import` goes through the CommonJS build, so that it gets the same classes as `require`.
const names = Object.keys(require("../dist/cjs/index.js")).sort();
writeFileSync("dist/index.mjs", `export { ${names.join(", ")} } from "./cjs/index.js";\n`);
writeFileSync("dist/index.d.mts", 'export * from "./cjs/index.js";\n');

await bundle("eslint/index.js", compilerOutput, {
  ...mapped,
  file: "dist/eslint/index.cjs",
  format: "cjs",
  exports: "default",
  paths: { [LIBRARY]: "../cjs/index.js" },
});
await bundle("eslint/index.d.ts", dts(), { file: "dist/eslint/index.d.mts" });
const pluginTypes = readFileSync("dist/eslint/index.d.mts", "utf8");
writeFileSync(
  "dist/eslint/index.d.cts",
  pluginTypes.replace("export { plugin as default };", "export = plugin;"),
);
writeFileSync("dist/eslint/index.mjs", 'export { default } from "./index.cjs";\n');

rmSync(COMPILED, { recursive: true });
