// Orders the rows that are about one method by how well their arguments fit those in the query.

const isLiteral = (argument) => /^(["'\d-]|null$)/.test(argument);

/** Returns a cost for a row's arguments, which is lower for a better fit. `wanted` is undefined if the query has no call. */
function costOf(args, wanted) {
  const others = args.filter((argument, i) => argument !== wanted?.[i]);
  const literals = others.filter(isLiteral);
  // A row for one particular string, such as a format, is not a closer fit merely because it has as many arguments.
  const hasSameShape = args.length === wanted?.length && !literals.some((it) => it.startsWith('"'));
  // Equal arguments matter most, then the number of arguments, and then how general the row is.
  return -100 * (args.length - others.length) - 10 * Number(hasSameShape) + literals.length;
}

/** Returns `places`, with the rows about the call in `reference` reordered. Every other place keeps its position. */
export function closestFirst(places, { path, args }) {
  const callsOf = ({ calls = [] }) => calls.filter(({ name }) => name === path.at(-1));
  const cost = (row) => Math.min(...callsOf(row).map((call) => costOf(call.args, args)));
  const isAboutCall = (place) => callsOf(place).length > 0;
  const rows = places.filter(isAboutCall).sort((a, b) => cost(a) - cost(b));
  return places.map((place) => (isAboutCall(place) ? rows.shift() : place));
}
