/** What a case can do beside calling the API. Its twin is java/Helpers.java. */
import {
  type Collector,
  DoubleSummaryStatistics,
  HashMap,
  HashSet,
  IllegalStateException,
  IntSummaryStatistics,
  LongSummaryStatistics,
  NullPointerException,
  PriorityQueue,
  Record,
  TreeMap,
  TreeSet,
  UnsupportedOperationException,
} from "java-function";

export class Boom extends Error {
  override name = "Boom";
}

export class Key {
  constructor(
    readonly id: number,
    readonly tag: string,
  ) {}
  equals(other: unknown) {
    return other instanceof Key && other.id === this.id;
  }
  hashCode() {
    return this.id % 2;
  }
  compareTo(other: Key) {
    return this.id - other.id;
  }
  toString() {
    return `${this.id}${this.tag}`;
  }
}

class Point extends Record {
  constructor(
    readonly x: unknown,
    readonly y: unknown,
  ) {
    super();
  }
}
class Size extends Point {}
class Unit extends Record {}

const entriesOf = (values: unknown[]) =>
  values.flatMap((key, i) => (i % 2 ? [] : [[key, values[i + 1]] as const]));

type Numeric = number | bigint;
type Collection = unknown[] | Set<unknown>;

/** Fails as Java does on using a null. */
function use<T>(value: T): T {
  if (value == null) throw new NullPointerException();
  return value;
}

function boom(): never {
  throw new Boom();
}

/** Java's cast to int, which wraps a long and clamps a double. */
function toInt(value: Numeric) {
  if (typeof value === "bigint") return Number(BigInt.asIntN(32, value));
  return Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, use(value))) | 0;
}

function add(collection: Collection, value: unknown) {
  if (collection instanceof Set) return collection.add(value);
  if (Object.isFrozen(collection)) throw new UnsupportedOperationException();
  collection.push(value);
  return collection;
}

function attempt(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return (error as Error).name;
  }
}

const same = (a: unknown, b: unknown) => Object.is(a ?? null, b ?? null);

export const helpers: Record<string, (...args: never[]) => unknown> = {
  let: (value: unknown, body: (value: unknown) => unknown) => body(value),
  last: (...values: unknown[]) => values.at(-1),
  choose: (condition: boolean, yes: unknown, no: unknown) => (condition ? yes : no),
  attempt,
  exception: () => new Boom(),
  boom,
  boomOn: (value: unknown, trigger: unknown) => (same(value, trigger) ? boom() : value),
  nullOn: (value: unknown, trigger: unknown) => (same(value, trigger) ? null : value),
  less: (a: Numeric, b: Numeric) => Number(use(a)) < Number(use(b)),
  even: (value: Numeric) => (toInt(value) & 1) === 0,
  mod: (a: number, b: number) => (use(a) % b) | 0,
  intTimes: (a: number, b: number) => Math.imul(use(a), use(b)),
  longTimes: (a: bigint, b: bigint) => BigInt.asIntN(64, a * b),
  doubleTimes: (a: number, b: number) => a * b,
  toInt,
  toLong: (value: number) => BigInt(use(value)),
  toDouble: (value: Numeric) => Number(use(value)),
  text: (a: unknown, b: unknown) => `${a ?? null}${b ?? null}`,
  length: (text: string) => use(text).length,
  key: (id: number, tag: string) => new Key(id, tag),
  point: (x: unknown, y: unknown) => new Point(x, y),
  sizeOf: (x: unknown, y: unknown) => new Size(x, y),
  unit: () => new Unit(),
  intArray: (...values: number[]) => values,
  hashSet: (...values: unknown[]) => new HashSet(values),
  hashMap: (...values: unknown[]) => new HashMap(entriesOf(values)),
  treeMap: (source?: null) => new TreeMap(source),
  treeSet: (source?: null) => new TreeSet(source),
  queue: (...args: []) => new PriorityQueue(...args),
  isText: (value: unknown) => typeof value === "string",
  sized: ({ size }: Set<unknown>) => size,
  hasKey: (map: Map<unknown, unknown>, key: unknown) => map.has(key),
  drain: (queue: PriorityQueue<unknown>) => Array.from({ length: queue.size }, () => queue.poll()),
  date: (time: number) => new Date(time),
  list: (...values: unknown[]) => values,
  set: (...values: unknown[]) => new Set(values),
  map: (...values: unknown[]) => new Map(entriesOf(values)),
  concurrentMap: () => new Map(),
  array: (length: number) => new Array(length),
  size: (collection: Collection) => [...use(collection)].length,
  at: (source: unknown[] | Map<unknown, unknown>, key: number) =>
    source instanceof Map ? source.get(key) : use(source)[key],
  has: (set: Set<unknown>, value: unknown) => set.has(value),
  add,
  addAll: (collection: Collection, others: Collection) => [...others].reduce(add, collection),
  put: (map: Map<unknown, unknown>, key: unknown, value: unknown) => map.set(key, value),
  remove: (from: Collection | Map<unknown, unknown>, value: unknown) =>
    Array.isArray(from)
      ? from.includes(value) && from.splice(from.indexOf(value), 1).length > 0
      : from.delete(value),
  entries: (map: Map<unknown, unknown>) => [...map],
  elements: (collection: Collection) => collection,
  ints: (collection: Collection) => collection,
  after: (subject: unknown, action: (subject: unknown) => unknown) => [
    attempt(() => action(subject)),
    subject,
  ],
  construct(...args: [string?, unknown?]) {
    const { message, cause } = new IllegalStateException(...args);
    return [message, cause !== undefined && cause === args.at(-1)];
  },
  byHalves(collector: Collector<unknown, unknown, unknown>, ...halves: unknown[][]) {
    const [left, right] = halves.map((half) => {
      const container = collector.supplier().get();
      for (const element of half) collector.accumulator().accept(container, element);
      return container;
    });
    return collector.finisher().apply(collector.combiner().apply(left, right));
  },
  take(iterator: Iterator<unknown>, count: number) {
    const taken = [];
    for (let next; taken.length < count && !(next = iterator.next()).done;) taken.push(next.value);
    return taken;
  },
  intStatistics: () => new IntSummaryStatistics(),
  longStatistics: () => new LongSummaryStatistics(),
  doubleStatistics: () => new DoubleSummaryStatistics(),
};
