// Other libraries' maps, wrappers and mocks. It prints "ok".
import assert from "node:assert/strict";
import console from "node:console";
import { instanceToPlain } from "class-transformer";
import fc from "fast-check";
import { Collections, Collectors, Integer, Maps, Optional, Predicate, Stream } from "java-function";
import lodash from "lodash";
import { observable } from "mobx";
import QuickLRU from "quick-lru";
import sinon from "sinon";
import { reactive, shallowReactive } from "vue";

const plain = (map) => JSON.stringify([...map]);

const makers = [
  () => shallowReactive(new Map()),
  () => reactive(new Map()),
  () => observable.map(),
  () => new QuickLRU({ maxSize: 10 }),
];
for (const make of makers) {
  for (const key of [() => "k", () => ["k"]]) {
    const expected = plain([[key(), [1, 2, 3]]]);
    const map = make();
    for (const n of [1, 2, 3]) Maps.computeIfAbsent(map, key(), () => []).push(n);
    assert.equal(plain(map), expected, `computeIfAbsent: ${make}`);
    const groups = Stream.of(1, 2, 3).collect(Collectors.groupingBy(key, make, Collectors.toList()));
    assert.equal(plain(groups), expected, `groupingBy: ${make}`);
  }
}

const cache = new QuickLRU({ maxSize: 10 });
for (let i = 0; i < 2000; i++) Maps.merge(cache, new Date(i >> 1), 1, Integer.sum);
assert.deepEqual(new Set(cache.values()), new Set([2]));

lodash.defaultsDeep({}, { p: Optional.empty() }, { p: Optional.of("x") });
assert.ok(Optional.empty().isEmpty());

const composed = Predicate.from((n) => n > 0)
  .and((n) => n < 9)
  .toFunction();
const spy = sinon.spy(composed);
assert.ok(
  Predicate.from(spy)
    .and(() => true)
    .test(1),
);
assert.equal(spy.callCount, 1);

// Two adapters are equal if they have one target, one class and no state, whether or not Vue has wrapped them.
class Stateless extends Predicate {}
class Stateful extends Predicate {
  calls = 0;
}
const plan = fc.tuple(
  fc.constantFrom(Predicate, Stateless, Stateful),
  fc.constantFrom(
    () => true,
    () => true,
    { test: () => true },
    { test: () => true },
  ),
  fc.constantFrom((it) => it, reactive, shallowReactive),
);
const lawsHold = (...plans) => {
  const [a, b] = plans.map(([type, target, wrap]) => wrap(type.from(target)));
  const isEqual = plans[0][0] === plans[1][0] && plans[0][0] !== Stateful && plans[0][1] === plans[1][1];
  return (
    a.equals(a) &&
    a.equals(b) === isEqual &&
    b.equals(a) === isEqual &&
    (!isEqual || a.hashCode() === b.hashCode())
  );
};
fc.assert(fc.property(plan, plan, lawsHold), { seed: 25, numRuns: 500 });

const listener = { test: () => true };
const store = reactive({ listeners: [Predicate.from(listener)] });
assert.ok(Collections.removeAll(store.listeners, [Predicate.from(listener)]));

class Point {
  equals() {
    return true;
  }
}
const [a, b] = [sinon.createStubInstance(Point), sinon.createStubInstance(Point)];
assert.equal(Stream.of(a, b, a).distinct().count(), 2);

const toList = sinon.spy(Collectors, "toList");
Collectors.toList();
assert.equal(toList.callCount, 1);

// The limit that the manual lists, and its way round.
const name = Optional.of("x");
assert.deepEqual(instanceToPlain({ name }), { name: { type: "Optional", value: "x" } });
assert.deepEqual(instanceToPlain({ name: name.orElse(null) }), { name: "x" });

console.log("ok");
