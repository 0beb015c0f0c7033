// With no cache, jest starts with the largest files. A short file with slow tests would then run last, on one core.
const { default: Sequencer } = require("@jest/test-sequencer");

// The first file makes jest compile the library. The next three do not import it through jest, so that a second worker
// does not compile it at the same time.
const FIRST = ["jvm/replay", "types/cases", "layers", "loading", "internal/keyed/model", "examples", "docs"];

function rankOf({ path }) {
  const rank = FIRST.findIndex((name) => path.replaceAll("\\", "/").endsWith(`/__tests__/${name}.test.ts`));
  return rank < 0 ? FIRST.length : rank;
}

module.exports = class extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).sort((a, b) => rankOf(a) - rankOf(b));
  }
};
