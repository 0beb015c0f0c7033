import { HashSet } from "java-function";

/** An operand that records which of its methods are called. */
function operandOf(...keys: number[]) {
  const set = new HashSet(keys.map((key) => [key]));
  const calls = new Set<string>();
  const operand = {
    size: set.size,
    has: (key: number[]) => (calls.add("has"), set.has(key)),
    keys: () => (calls.add("keys"), set.keys()),
  };
  return { operand, calls };
}

// As JavaScript's own methods do. An operand may be too large to iterate, or have a `has` that its keys do not show.
test.each([
  ["difference", [[1]]],
  ["intersection", [[2]]],
  ["isDisjointFrom", false],
])("%s iterates the smaller of the two sets, and looks its elements up in the larger", (name, result) => {
  const set = new HashSet([[1], [2]]);
  for (const [keys, method] of [
    [[2, 3, 4], "has"],
    [[2, 3], "has"],
    [[2], "keys"],
  ] as const) {
    const { operand, calls } = operandOf(...keys);
    const answer = Reflect.get(set, name).call(set, operand);
    expect([answer && [...answer], [...calls]]).toEqual([result, [method]]);
  }
});
