import type { Config } from "jest";

const config: Config = {
  testMatch: ["<rootDir>/__tests__/**/*.test.ts"],
  modulePathIgnorePatterns: ["<rootDir>/dist", "<rootDir>/__tests__/package/consumer"],
  transform: { "\\.ts$": "ts-jest" },
  moduleNameMapper: {
    "^java-function$": "<rootDir>/src/index.ts",
    "^(\\.{1,2}/.*)\\.js$": ["$1.ts", "$1.js"],
  },
  collectCoverageFrom: ["src/**/*.ts"],
  coverageReporters: ["text-summary", "html"],
  coverageThreshold: { global: { branches: 95, functions: 95, lines: 95, statements: 95 } },
};

export default config;
