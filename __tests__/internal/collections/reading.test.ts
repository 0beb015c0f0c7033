import { readWhile } from "../../../src/internal/collections/reading.js";

describe.each<[string, () => Iterable<number>]>([
  ["an array", () => [1, 2, 3]],
  ["a set", () => new Set([1, 2, 3])],
  [
    "a generator",
    function* () {
      yield* [1, 2, 3];
    },
  ],
])("readWhile on %s", (_, items) => {
  test.each([
    { refused: 2, read: [1, 2], wantsMore: false },
    { refused: 3, read: [1, 2, 3], wantsMore: false },
    { refused: 4, read: [1, 2, 3], wantsMore: true },
  ])("answers $wantsMore where $refused is refused", ({ refused, read, wantsMore }) => {
    const seen: number[] = [];
    const answer = readWhile(items(), (n) => {
      seen.push(n);
      return n !== refused;
    });
    expect([answer, seen]).toEqual([wantsMore, read]);
  });
});
