// Jest loads every module again for each test file. These tools take seconds to load and to warm up, so each worker
// loads them once, outside the sandbox. Their arrays and errors therefore belong to another realm than a test's.
import type * as parser from "@typescript-eslint/parser";
import type * as eslint from "eslint";

declare const requireOutsideSandbox: <T>(name: string) => T;

/** Replaces the package `name` with the worker's copy. `prepare` runs once in each test file that imports it. */
function share<T>(name: string, prepare?: (tool: T) => void) {
  jest.doMock(name, () => {
    const tool = requireOutsideSandbox<T>(name);
    prepare?.(tool);
    return tool;
  });
}

share("typescript");
share("@babel/eslint-parser");
share<typeof parser>("@typescript-eslint/parser", ({ clearCaches }) => clearCaches());
share<typeof eslint>("eslint", ({ RuleTester }) => Object.assign(RuleTester, { describe, it }));
