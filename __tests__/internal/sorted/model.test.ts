// Sorted maps and sets against a sorted array, while they grow to many blocks and shrink to nothing. Every call is made
// inside a loop, and for many of them the comparator throws at each of its calls in turn.
import assert from "node:assert";
import { Collections, Comparator, Double, Maps, Record, TreeMap, TreeSet } from "java-function";
import { atEachCall, fused } from "./comparators.js";

/** Each key stands for an id from 0 to this. */
const LAST_ID = 4000;
const FULL_SIZE = 1500;

class Slot extends Record {
  constructor(
    readonly day: number,
    readonly hour: number,
  ) {
    super();
  }
}

interface Kind<K> {
  /** Returns a key for `id`. Where the kind allows, each call returns another key that compares as 0 with the others. */
  keyOf(id: number, variant: number): K;
  compare(a: K, b: K): number;
}

const kind = <K>(it: Kind<K>) => it as Kind<unknown>;
const natural = Comparator.naturalOrder<Date | string>();
const KINDS = {
  "numbers and NaN": kind({ keyOf: (id) => (id === LAST_ID ? NaN : id / 2), compare: Double.compare }),
  dates: kind({ keyOf: (id) => new Date(id), compare: (a, b) => natural.compare(a, b) }),
  records: kind({
    keyOf: (id) => new Slot(id >> 4, id & 15),
    compare: (a, b) => a.day - b.day || a.hour - b.hour,
  }),
  "case-insensitive strings": kind({
    keyOf: (id, variant) => `${["ab", "Ab", "aB", "AB"][variant % 4]}${10_000 + id}`,
    compare: (a, b) => natural.compare(a.toLowerCase(), b.toLowerCase()),
  }),
};

/** A collection under test, with the ids that it shows. `map` is missing for a set. */
interface View {
  keys: TreeSet<unknown>;
  map?: TreeMap<unknown, number>;
  low: number;
  high: number;
  direction: number;
}

function run({ keyOf, compare }: Kind<unknown>, isMap: boolean) {
  let seed = 25;
  const below = (limit: number) => (seed = (seed * 48271) % 0x7fffffff) % limit;
  const anyKey = (id: number) => keyOf(id, below(4));
  const order = fused(compare);
  const map = isMap ? new TreeMap<unknown, number>(order) : undefined;
  const whole = map ?? new TreeSet<unknown>(order);
  const all: View = {
    keys: map?.navigableKeySet() ?? (whole as TreeSet<unknown>),
    map,
    low: 0,
    high: LAST_ID,
    direction: 1,
  };

  /** The entry of each id that is present. */
  const model = new Map<number, { key: unknown; value: number }>();
  const keyAt = (id?: number) => (id === undefined ? null : model.get(id)!.key);
  /** The first id that is present in `view`, from `id` on in `direction`. */
  function nearest({ low, high }: View, id: number, direction: number) {
    const start = direction > 0 ? Math.max(id, low) : Math.min(id, high);
    for (let n = start; n >= low && n <= high; n += direction) if (model.has(n)) return n;
    return undefined;
  }
  const idsIn = ({ low, high }: View) => [...model.keys()].filter((id) => id >= low && id <= high);

  function anyView(): View {
    let view = all;
    if (below(4) > 0) {
      const from = below(LAST_ID - 2);
      const to = Math.min(LAST_ID, from + 2 + below(1500));
      const [hasFrom, hasTo] = [below(2) === 0, below(2) === 0];
      const ends = [anyKey(from), hasFrom, anyKey(to), hasTo] as const;
      const [low, high] = [hasFrom ? from : from + 1, hasTo ? to : to - 1];
      view = { keys: all.keys.subSet(...ends), map: map?.subMap(...ends), low, high, direction: 1 };
    }
    if (below(2) === 0) return view;
    return { ...view, keys: view.keys.descendingSet(), map: view.map?.descendingMap(), direction: -1 };
  }

  function checkSizes() {
    const native = Reflect.get((isMap ? Map : Set).prototype, "size", whole);
    assert.ok(whole.size === model.size && native === model.size);
  }

  function checkAll() {
    const entries = [...model].sort(([a], [b]) => a - b).map(([, entry]) => entry);
    const held = [...whole.entries()];
    checkSizes();
    assert.ok(held.length === entries.length);
    assert.ok(
      entries.every(({ key, value }, i) => Object.is(held[i][0], key) && (!isMap || held[i][1] === value)),
    );
  }

  let attempts = 0;
  /** Checks that `action` returns `expected`. One call in seven first fails at each comparison. */
  function check(action: () => unknown, expected: unknown) {
    assert.strictEqual(++attempts % 7 === 0 ? atEachCall(order, action, checkSizes) : action(), expected);
  }

  function put(view: View, id: number) {
    const [key, value, earlier] = [anyKey(id), attempts, model.get(id)];
    const isStatic = below(2) === 0;
    if (!view.map) {
      check(() => (isStatic ? Collections.add(view.keys, key) : (view.keys.add(key), !earlier)), !earlier);
    } else if (isStatic) check(() => Maps.merge(view.map!, key, value, (_, later) => later), value);
    else check(() => view.map!.set(key, value), view.map);
    model.set(id, { key: earlier ? earlier.key : key, value });
  }

  function remove(view: View, id: number) {
    const key = model.has(id) && below(2) === 0 ? keyAt(id) : anyKey(id);
    const isThere = id >= view.low && id <= view.high && model.has(id);
    check(() => (view.map ?? view.keys).delete(key), isThere);
    if (isThere) model.delete(id);
  }

  function poll(view: View, isFirst: boolean) {
    const direction = isFirst ? view.direction : -view.direction;
    const id = nearest(view, -direction * Infinity, direction);
    const ofMap = () => (isFirst ? view.map!.pollFirstEntry() : view.map!.pollLastEntry())?.[0] ?? null;
    check(view.map ? ofMap : () => (isFirst ? view.keys.pollFirst() : view.keys.pollLast()), keyAt(id));
    model.delete(id!);
  }

  function read(view: View, id: number) {
    const { direction: d, keys, map } = view;
    const key = anyKey(id);
    const isThere = nearest(view, id, 1) === id;
    const [name, from, direction] = (
      [
        ["lower", id - d, -d],
        ["floor", id, -d],
        ["ceiling", id, d],
        ["higher", id + d, d],
      ] as const
    )[below(4)];
    check(() => (map ? map[`${name}Key`](key) : keys[name](key)), keyAt(nearest(view, from, direction)));
    check(() => (map ?? keys).has(key), isThere);
    if (map) check(() => map.get(key), isThere ? model.get(id)!.value : undefined);
  }

  function clearSome(id: number) {
    const high = Math.min(LAST_ID, id + below(400));
    const part = all.keys.subSet(anyKey(id), true, anyKey(high), true);
    atEachCall(order, () => part.clear(), checkSizes);
    for (let n = id; n <= high; n++) model.delete(n);
  }

  /** Makes one call of any kind, often on a key near the loop's own. */
  function act(current: number, isGrowing: boolean) {
    const view = anyView();
    const near = Math.max(0, Math.min(LAST_ID, current + below(7) - 3));
    const inside = view.low + below(view.high - view.low + 1);
    const choice = below(100);
    if (choice < 10) put(all, current);
    else if (choice < 20) remove(below(2) ? all : view, below(2) ? current : near);
    else if (choice < 26) put(all, below(10) ? near : LAST_ID);
    else if (choice < 36) read(view, below(2) ? near : inside);
    else if (choice < 40) poll(view, below(2) === 0);
    else if (choice < 42) check(() => (view.map ?? view.keys).size, idsIn(view).length);
    else if (choice < 50) remove(view, inside);
    else if (isGrowing) put(view, inside);
    else if (below(200) === 0) clearSome(near);
    else remove(all, nearest(all, inside, 1) ?? nearest(all, inside, -1) ?? inside);
  }

  function loop(isGrowing: boolean) {
    const view = anyView();
    const iterator = view.map ? view.map.entries() : view.keys.entries();
    let id = nearest(view, -view.direction * Infinity, view.direction);
    for (let steps = 0; steps < 300; steps++) {
      let entry: unknown[] | undefined;
      check(() => (entry = iterator.next().value)?.[0] ?? null, keyAt(id));
      if (id === undefined) break;
      if (isMap) assert.strictEqual(entry![1], model.get(id)!.value);
      for (let calls = below(3); calls > 0; calls--) act(id, isGrowing);
      id = nearest(view, id + view.direction, view.direction);
    }
    act(0, isGrowing);
    checkAll();
  }

  while (model.size < FULL_SIZE) loop(true);
  const greatestSize = whole.size;
  while (model.size > 0) loop(false);
  return [greatestSize >= FULL_SIZE, [...whole]];
}

describe.each(Object.entries(KINDS))("with %s as keys", (_, kind) => {
  test("a TreeMap and its views agree with the model", () => {
    expect(run(kind, true)).toEqual([true, []]);
  });

  test("a TreeSet and its views agree with the model", () => {
    expect(run(kind, false)).toEqual([true, []]);
  });
});
