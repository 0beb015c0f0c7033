// Builds dist/: CommonJS with the declarations, per-file ESM for bundlers, and an ESM entry for Node.
import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

function tsc(...options) {
  const compiler = require.resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [compiler, "-p", "tsconfig.build.json", ...options], { stdio: "inherit" });
}

rmSync("dist", { recursive: true, force: true });

tsc("--outDir", "dist/cjs", "--declaration", "--declarationMap");
tsc("--outDir", "dist/esm", "--module", "es2022", "--moduleResolution", "bundler");
writeFileSync("dist/esm/package.json", `${JSON.stringify({ type: "module", sideEffects: false })}\n`);

// Node's `import` goes through the CommonJS build, so that it gets the same classes as `require`.
const names = Object.keys(require("../dist/cjs/index.js")).sort();
writeFileSync("dist/index.mjs", `export { ${names.join(", ")} } from "./cjs/index.js";\n`);
writeFileSync("dist/index.d.mts", 'export * from "./cjs/index.js";\n');
