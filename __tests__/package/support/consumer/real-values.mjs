// Other libraries' values, and the methods that only newer runtimes have. It prints "ok" and those that it tried.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import process from "node:process";
import Decimal from "decimal.js";
import {
  Collectors,
  Comparator,
  ConcurrentModificationException,
  Gatherers,
  HashMap,
  HashSet,
  Integer,
  IntStream,
  Maps,
  Objects,
  Optional,
  Predicate,
  Stream,
  UnsupportedOperationException,
} from "java-function";
import { DateTime } from "luxon";
import { reactive, ref } from "vue";

const { counting, groupingBy, toMap, toSet, toUnmodifiableMap } = Collectors;
const same = assert.deepStrictEqual;
const setOf = (...keys) => Stream.from(keys).collect(toSet());
const tried = [];

// Luxon's equals fails on null, and those of decimal.js and Buffer on anything foreign.
const day = () => DateTime.utc(2026, 1, 2);
same(Optional.of(day()).equals(Optional.empty()), false);
const rows = [null, day(), day(), null].map((end) => ({ user: "a", end }));
same(
  [
    ...Stream.from(rows)
      .collect(groupingBy((row) => [row.user, row.end], counting()))
      .values(),
  ],
  [2, 2],
);
const mixed = () => [new Decimal(1), Buffer.from("x"), day()];
same(
  Stream.of(...mixed(), ...mixed())
    .distinct()
    .count(),
  3,
);
same(Objects.equals(new Set(mixed()), new Set(mixed().reverse())), true);

// Vue's proxies.
const held = ref({
  order: Comparator.nullsLast(Comparator.naturalOrder()),
  pairs: Gatherers.windowFixed(2),
  chained: Gatherers.windowFixed(2).andThen(Gatherers.windowFixed(2)),
  collector: toSet(),
  isOdd: Predicate.from((n) => n % 2 === 1),
  optional: Optional.of([1]),
  statistics: IntStream.of(1, 2).summaryStatistics(),
  stream: Stream.of(1, 2),
  set: setOf([1]),
}).value;
same(Stream.of(null, 2, 1).sorted(held.order).gather(held.pairs).toList(), [[1, 2], [null]]);
same(held.stream.filter(held.isOdd.negate()).gather(held.chained).toList(), [[[2]]]);
same(Stream.of([1], [1]).collect(held.collector).size, 1);
same([held.optional.equals(Optional.of([1])), held.statistics.getSum(), held.set.has([1])], [true, 3, true]);
same(Objects.equals(reactive([new Set([1]), new Map([[1, 2]])]), [new Set([1]), new Map([[1, 2]])]), true);
same(Objects.toString(reactive([new Set([1])])), "[[1]]");

const counts = Stream.of("a", "a").collect(
  toMap(
    (key) => key,
    () => 1,
    Integer.sum,
    () => reactive(new Map()),
  ),
);
same(Maps.merge(counts, "a", 1, Integer.sum), 3);
const list = reactive([1, 2]);
assert.throws(() => Stream.from(list).forEach((n) => list.push(n)), ConcurrentModificationException);

// A collected set beside a plain one. Node 20 is misled by `has` where the collected one comes first.
same(new Set([[1], 2]), setOf([1], 2));
if (!process.version.startsWith("v20.")) same(setOf([1], 2), new Set([[1], 2]));

const counted = reactive(new HashMap([[[1], 1]]));
same([Maps.merge(counted, [1], 1, Integer.sum), counted.get([1]), counted.size], [2, 2, 1]);
if (process.version.startsWith("v20.")) assert.throws(() => same(new HashSet([1]), new Set([1])));

if (Set.prototype.union) {
  tried.push("union");
  for (const other of [setOf([1]), new Set([[1]])]) {
    const set = setOf([1], [2]);
    same([...set.intersection(other)], [[1]]);
    same([...set.difference(other)], [[2]]);
    same([...set.symmetricDifference(other)], [[2]]);
    same([...set.union(other)], [[1], [2]]);
    same(
      [set.isSupersetOf(other), set.isDisjointFrom(other), setOf([1]).isSubsetOf(other)],
      [true, false, true],
    );
  }
  same(
    setOf(1)
      .union(new Set([[1]]))
      .add([1]).size,
    2,
  );
  let reads = 0;
  const countingUp = (size) => ({
    size,
    has: () => false,
    keys: () => ({ next: () => ({ value: [++reads] }) }),
  });
  same([setOf([1], [5], [6]).isSupersetOf(countingUp(Infinity)), reads], [false, 0]);
  same([setOf([1], [5], [6]).isSupersetOf(countingUp(3)), reads], [false, 2]);
  same([setOf([3], [5], [6]).isDisjointFrom(countingUp(2)), reads], [false, 3]);
}

if (Map.prototype.getOrInsert) {
  tried.push("getOrInsert");
  const map = Stream.of(1).collect(
    toMap(
      (n) => [n],
      (n) => n,
    ),
  );
  same([map.getOrInsert([1], 9), map.getOrInsertComputed([1], () => 9), map.size], [1, 1, 1]);
  const replacing = (key) => (map.set([5], 0), map.delete(key), 7);
  same([map.getOrInsertComputed([5], replacing), map.get([5]), map.size], [7, 7, 2]);
  assert.throws(() => map.getOrInsertComputed([6], () => assert.fail("no value")), /no value/);
  const six = [6];
  map.set(six, 8);
  assert.equal([...map.keys()].at(-1), six);
  const frozen = Stream.empty().collect(toUnmodifiableMap(String, String));
  assert.throws(() => frozen.getOrInsert(1, 1), UnsupportedOperationException);
}

// A method that a later runtime adds may take a key, so it must be looked at before it is listed here.
const KEYLESS = ["constructor", "size", "entries", "forEach", "keys", "values"];
for (const collected of [setOf([1]), Stream.of([1]).collect(toMap((key) => key, String))]) {
  const inherited = Object.getOwnPropertyNames(Object.getPrototypeOf(collected));
  same(
    inherited.filter((name) => !KEYLESS.includes(name) && !Object.hasOwn(collected, name)),
    [],
  );
}

for (const [type, base] of [
  [HashMap, Map],
  [HashSet, Set],
]) {
  const names = Object.getOwnPropertyNames(base.prototype);
  same(
    names.filter((name) => !KEYLESS.includes(name) && !Object.hasOwn(type.prototype, name)),
    [],
  );
}

console.log("ok", ...tried);
