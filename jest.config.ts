/** @jest-config-loader-options {"transpileOnly": true} */
import type { Config } from "jest";

const config: Config = {
  testMatch: ["<rootDir>/__tests__/**/*.test.ts"],
  modulePathIgnorePatterns: ["<rootDir>/dist", "<rootDir>/__tests__/package/support/consumer"],
  transform: { "\\.ts$": "ts-jest" },
  testEnvironment: "<rootDir>/__tests__/jest/environment.cjs",
  setupFilesAfterEnv: ["<rootDir>/__tests__/jest/sharedTools.ts"],
  moduleNameMapper: {
    "^java-function$": "<rootDir>/src/index.ts",
    "^(\\.{1,2}/.*)\\.js$": ["$1.ts", "$1.js"],
  },
  // A global is slow to read in jest's sandbox, and the long chains and the JVM's cases read these very often.
  sandboxInjectedGlobals: [
    "Array",
    "BigInt",
    "Map",
    "Math",
    "Number",
    "Object",
    "Reflect",
    "Set",
    "String",
    "Symbol",
    "WeakMap",
  ],
  maxWorkers: "100%",
  // Each test file sends its coverage to the main process, which is much quicker from a thread.
  workerThreads: true,
  // A thread that has loaded the compiler can take longer to exit than the default of half a second.
  workerGracefulExitTimeout: 5000,
  testSequencer: "<rootDir>/__tests__/jest/sequencer.cjs",
  collectCoverageFrom: ["src/**/*.ts"],
  coverageReporters: ["text-summary"],
  coverageThreshold: { global: { branches: 95, functions: 95, lines: 95, statements: 95 } },
};

export default config;
