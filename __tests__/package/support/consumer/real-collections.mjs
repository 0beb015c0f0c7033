// The library's own collections beside other tools. It prints "ok", and "groupBy" where the runtime has that.
import assert from "node:assert/strict";
import console from "node:console";
import { createRequire } from "node:module";
import { inspect } from "node:util";
import { cloneDeep } from "es-toolkit";
import { copyStrict } from "fast-copy";
import {
  Collections,
  Collectors,
  Comparator,
  HashMap,
  HashSet,
  Maps,
  Objects,
  PriorityQueue,
  Stream,
  TreeMap,
  TreeSet,
} from "java-function";
import { klona } from "klona/full";
import lodash from "lodash";
import { create } from "mutative";
import { computed, reactive } from "vue";

const descending = () => new TreeMap(Comparator.reverseOrder()).set(1, "a").set(2, "b");

// Vue sees a change, also one that Java's methods make, and one through a view.
const state = reactive({ map: descending(), set: new TreeSet([2, 3]), queue: new PriorityQueue([2, 3]) });
const heads = computed(
  () => `${state.map.firstEntry()} ${state.set.tailSet(0).first()} ${state.queue.peek()}`,
);
const seen = [heads.value];
for (const change of [
  () => state.map.tailMap(9).set(3, "c"),
  () => Maps.put(state.map, 3, "d"),
  () => state.map.pollFirstEntry(),
  () => Collections.add(state.set, 1),
  () => state.set.pollFirst(),
  () => state.queue.add(1),
  () => Collections.removeIf(state.queue, (n) => n < 3),
]) {
  change();
  seen.push(heads.value);
}
assert.equal(seen.join("; "), "2,b 2 2; 3,c 2 2; 3,d 2 2; 2,b 2 2; 2,b 1 2; 2,b 2 2; 2,b 2 1; 2,b 2 3");
assert.equal(`${state.map} ${state.set} ${state.queue}`, "{2=b, 1=a} [2, 3] [3]");

const below = computed(() => `${state.set.headSet(5).size} ${state.map.navigableKeySet().size}`);
assert.equal(below.value, "2 2");
state.set.add(0);
state.map.set(0, "z");
assert.equal(below.value, "3 3");

// A copier that takes hidden properties too leaves the original alone.
const collected = () =>
  Stream.of(1, 2).collect(
    Collectors.toMap(
      (n) => [n],
      (n) => n,
    ),
  );
for (const copy of [copyStrict, klona]) {
  for (const original of [collected(), new HashMap(collected())]) {
    copy(original).set([3], 3).clear();
    assert.deepEqual([original.get([1]), original.set([2], 0).size], [1, 2]);
  }
  const sorted = descending();
  copy(sorted).set(3, "c").clear();
  assert.equal(String(sorted), "{2=b, 1=a}");
}

// The manual's table of copies.
for (const copy of [lodash.cloneDeep, cloneDeep, (map) => create(map, (draft) => void draft.set(0, 0))]) {
  assert.equal(copy(new HashMap(collected())).get([1]), undefined);
}
const withThree = (copy) => Objects.toString(copy(descending()).set(3, "c"));
assert.deepEqual([lodash.cloneDeep, cloneDeep, klona, copyStrict].map(withThree), [
  "{1=a, 2=b, 3=c}",
  "{2=b, 1=a, 3=c}",
  "{2=b, 1=a, 3=c}",
  "{3=c, 2=b, 1=a}",
]);
assert.equal(
  withThree((map) => create(map, (draft) => void draft.delete(1))),
  "{3=c, 2=b}",
);
// These start the copy in natural order, and so cannot copy keys that need the comparator.
for (const copy of [lodash.cloneDeep, copyStrict]) {
  assert.throws(() => copy(new TreeSet((a, b) => a.id - b.id).add({ id: 1 })), {
    name: "ClassCastException",
  });
}
assert.throws(() => lodash.cloneDeep(new PriorityQueue([1])).poll(), /lost its order/);
assert.equal(globalThis.structuredClone(descending().tailMap(2)).size, 0);

// The runtime's assert and its logging see the entries of a view.
for (const make of [
  (n) => new TreeMap([[1, n]]),
  (n) => new TreeMap([[1, n]]).headMap(9),
  (n) => new TreeSet([n, 9]).headSet(9),
  (n) => new TreeMap([[n, 1]]).navigableKeySet(),
  (n) => new PriorityQueue([n]),
]) {
  assert.deepStrictEqual(make(1), make(1));
  // The limit that the manual lists, and its way round.
  const compared = globalThis.Bun ? (it) => [...it] : (it) => it;
  assert.notDeepStrictEqual(compared(make(1)), compared(make(2)), `${make}`);
  assert.match(inspect(make(7)), /7/);
}

// The runtime's own set methods, where it has them, read a view as its elements.
const view = new TreeSet([3, 1, 2]).headSet(3);
if ("union" in Set.prototype) assert.deepEqual([...new Set([0]).union(view)], [0, 1, 2]);
assert.deepEqual(
  [[...new HashSet([2, 5]).intersection(view)], [...view.union(new Set([0]))]],
  [[2], [0, 1, 2]],
);

// An iterator has the runtime's helpers, and a break does not close it.
const iterator = new TreeSet([3, 1, 2]).values();
const [least] = iterator;
assert.deepEqual([least, ...("map" in [].keys() ? iterator.map((n) => n) : iterator)], [1, 2, 3]);

// A second copy of the library.
const require = createRequire(import.meta.url);
delete require.cache[require.resolve("java-function")];
const other = require("java-function");
assert.notEqual(other.TreeMap, TreeMap);
const queue = new PriorityQueue([3, 2, 1]);
other.Collections.removeAll(queue, [1]);
const map = new other.TreeMap(descending());
Maps.merge(map, 3, "c", (a) => a);
assert.equal(
  `${map} ${new other.PriorityQueue(queue)} ${other.Objects.equals(new other.TreeSet(view), view)}`,
  "{3=c, 2=b, 1=a} [2, 3] true",
);

const groups = HashMap.groupBy?.([1, 1], (n) => [n]);
if (groups) assert.deepEqual([groups instanceof HashMap, groups.get([1])], [true, [1, 1]]);
console.log(groups ? "ok groupBy" : "ok");
