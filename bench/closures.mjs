// The least that a library of plain closures could be.
export const and = (f, g) => (x) => f(x) && g(x);
export const not = (f) => (x) => !f(x);
export const andThen = (f, g) => (x) => g(f(x));

/** One loop that every caller hands its lambdas to: the floor for a library that generates no code. */
export function filterMapFilterReduce(data, first, map, second, total, reduce) {
  for (let i = 0; i < data.length; i++) {
    if (!first(data[i])) continue;
    const x = map(data[i]);
    if (second(x)) total = reduce(total, x);
  }
  return total;
}
