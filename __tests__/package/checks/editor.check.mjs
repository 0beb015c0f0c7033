// What an editor shows of the installed package.
import assert from "node:assert/strict";
import { test } from "node:test";
import { open, publicFunctions } from "../support/editor.mjs";
import { consumer } from "../support/harness.mjs";

const { prelude, functions } = publicFunctions(consumer);

const OWN = `import { Collectors as C, Comparator, Functional, Maps, Predicate, Stream } from "java-function";
interface Row { name: string; size: number }
declare const rows: Stream<Row>, byName: Map<string, Row>, byRow: Map<Row, Row>, order: Comparator<Row>, first: Row;
abstract class Rule<T> extends Predicate<T> {}
abstract class RowRule extends Predicate<Row> {}
abstract class Greeter extends Functional("greet") { abstract greet(row: Row): string; }
abstract class Converter<T, N> extends Functional("convert") { abstract convert(value: T): N; }
abstract class Lazy<T> extends Functional("get") { abstract get(): T; pair(): T[] { return []; } }`;

/** The lines at whose cursor `isRight` does not hold. */
function faultsOf(head, lines, isRight) {
  const { cursors } = open(consumer, `${head}\n${lines.join(";\n")}`);
  assert.equal(cursors.length, lines.length);
  return cursors.filter((cursor) => !isRight(cursor)).map(({ line }) => line);
}

function opensOnRealSignature(cursor) {
  const { parameters, comment, tags } = cursor.signature();
  const isDecoy =
    tags.includes("hidden") || parameters.some((text) => /^(\.\.\.)?(none|only)|: never$/.test(text));
  return !isDecoy && comment !== "";
}

test("signature help opens on a documented signature that a user can call, at every argument", () => {
  assert.ok(functions.length > 650, `${functions.length} functions`);
  const calls = functions.flatMap(({ path, most }) =>
    Array.from({ length: Math.max(most, 1) }, (_, given) => `${path}(${"any, ".repeat(given)}¦)`),
  );
  assert.deepEqual(faultsOf(prelude, calls, opensOnRealSignature), []);
});

test("so it does on a user's interface, and with type arguments", () => {
  const callees = [
    "Rule.from",
    "RowRule.from",
    "Greeter.of",
    "Converter.from",
    "Predicate.from<Row>",
    "rows.map<Row>",
  ];
  const calls = callees.map((callee) => `${callee}(¦)`);
  assert.deepEqual(faultsOf(OWN, calls, opensOnRealSignature), []);
});

/** Calls as they stand while a parameter is being typed. */
const TYPING = [
  ...[
    ...["filtering", "flatMapping", "groupingBy", "groupingByConcurrent", "mapping", "partitioningBy"],
    ...["toConcurrentMap", "toMap", "toUnmodifiableMap", "maxBy", "minBy", "reducing"],
    ...["averaging", "summarizing", "summing"].flatMap((verb) =>
      ["Int", "Long", "Double"].map((type) => verb + type),
    ),
  ].map((name) => `rows.collect(C.${name}((row) => row.¦))`),
  ...["toConcurrentMap", "toMap", "toUnmodifiableMap"].flatMap((name) => [
    `rows.collect(C.${name}((row) => row.name, (row) => row.¦))`,
    `rows.collect(C.${name}((row) => row.name, (row) => row, (row) => row.¦))`,
  ]),
  "rows.collect(C.groupingBy((row) => row.size, C.mapping((row) => row.¦)))",
  "rows.collect(C.reducing(0, (row) => row.¦, (a, b) => a + b))",
  "rows.collect(C.collectingAndThen(C.toList(), (list) => list[0].¦))",
  "rows.collect(C.teeing(C.toList(), C.counting(), (list) => list[0].¦))",
  ...["comparing", "comparingInt", "comparingLong", "comparingDouble", "nullsFirst", "nullsLast", "from"].map(
    (name) => `rows.sorted(Comparator.${name}((row) => row.¦))`,
  ),
  ...["", "Int", "Long", "Double"].map((type) => `order.thenComparing${type}((row) => row.¦)`),
  ...["computeIfAbsent", "computeIfPresent", "compute"].map(
    (name) => `Maps.${name}(byRow, first, (row) => row.¦)`,
  ),
  'Maps.merge(byName, "a", first, (row) => row.¦)',
  ...["forEach", "replaceAll"].map((name) => `Maps.${name}(byName, (key, row) => row.¦)`),
  ...["rows.map", "rows.flatMap", "rows.filter", "RowRule.from", "Greeter.from", "Predicate.from<Row>"].map(
    (callee) => `${callee}((row) => row.¦)`,
  ),
];

test("a parameter completes inside each collector, comparator and Maps call", () => {
  const takingNone =
    /\.(counting|joining|to(Unmodifiable)?(List|Set)|toCollection|\w+Order|of|put\w*|remove|getOrDefault|containsValue)$/;
  const untried = functions
    .filter(({ path }) => /J\.(Collectors|Comparator|Maps)\.\w+$/.test(path) && !takingNone.test(path))
    .filter(({ path }) => !TYPING.some((line) => line.includes(`.${path.split(".").at(-1)}(`)));
  assert.deepEqual(untried, []);
  assert.deepEqual(
    faultsOf(OWN, TYPING, (cursor) => cursor.completions().includes("size")),
    [],
  );
});

const landsIn = (place) => (cursor) => {
  const { file, text } = cursor.definition();
  return place.test(file) && text.startsWith(/(\w+)¦/.exec(cursor.line)[1]);
};

test("go-to-definition reaches each function's own line in src/", () => {
  const calls = functions.map(({ path, most }) => `${path}¦(${Array(most).fill("any")})`);
  assert.deepEqual(faultsOf(prelude, calls, landsIn(/java-function\/src\/.*(?<!\.d)\.ts$/)), []);
});

test("on what from returned, it reaches the user's own method", () => {
  const calls = [
    "Greeter.from((row) => row.name).greet¦(first)",
    "Converter.from((row: Row) => row.size).convert¦(first)",
    "Lazy.from(() => 1).get¦()",
    "Lazy.from(() => 1).pair¦()",
  ];
  assert.deepEqual(faultsOf(OWN, calls, landsIn(/probe\.ts$/)), []);
});
