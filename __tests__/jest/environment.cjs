// Jest's Node environment, with a `require` that loads a package outside the sandbox. sharedTools.ts uses it.
const { TestEnvironment } = require("jest-environment-node");

module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.requireOutsideSandbox = require;
  }
};
