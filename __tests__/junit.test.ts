// The look-up page's equality tester, and the manual's advice on spies.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as library from "java-function";

const { IllegalArgumentException, IllegalStateException, Predicate, Record } = library;

class Width extends Record {
  n = 1;
}
class Height extends Record {
  n = 1;
}
class Secret {
  #n;
  constructor(
    n: number,
    readonly note = "",
  ) {
    this.#n = n;
  }
  equals(other: Secret) {
    return other.#n === this.#n;
  }
}

const lambda = () => true;

/** Pairs on which a plain `toEqual` disagrees with Java, each with Java's answer. */
const pairs = [
  [new Width(), new Height(), false],
  [new Secret(1), new Secret(2), false],
  [new IllegalStateException("x"), new IllegalArgumentException("x"), false],
  [new Secret(1, "a"), new Secret(1, "b"), true],
  [{ rest: [-4 % 2] }, { rest: [0] }, true],
  [Predicate.from(lambda), Predicate.from(lambda), true],
];

function passes(a: unknown, b: unknown) {
  try {
    expect(a).toEqual(b);
    return true;
  } catch {
    return false;
  }
}

test("the tester turns each of toEqual's answers into Java's", () => {
  const before = pairs.map(([a, b]) => passes(a, b));
  const [, code] = /^```js\nimport .*?\n([^]*?)^```/m.exec(
    readFileSync(join(__dirname, "../docs/look-up.md"), "utf8"),
  )!;
  // eslint-disable-next-line no-new-func -- this is the loader
  new Function("Objects", "expect", code)(library.Objects, expect);
  expect([before, pairs.map(([a, b]) => passes(a, b))]).toEqual([
    pairs.map(([, , java]) => !java),
    pairs.map(([, , java]) => java),
  ]);
  expect([new Width(), 1]).toEqual([new Width(), expect.any(Number)]);
});

test("a spy that is set after composing is not called", () => {
  const first = Predicate.from(lambda);
  const both = first.and(lambda);
  const spy = jest.spyOn(first, "test");
  expect([both.test(1), spy.mock.calls]).toEqual([true, []]);
});
