import { expectTypeOf } from "expect-type";
import {
  Collections,
  Collectors,
  type Comparable,
  HashMap,
  HashSet,
  Maps,
  Record,
  recordOf,
  Stream,
} from "java-function";

const { counting, groupingBy, toCollection, toMap } = Collectors;

export class Pair<A, B> extends Record {
  constructor(
    readonly first: A,
    readonly second: B,
  ) {
    super();
  }
  static of<A, B>(first: A, second: B): Pair<A, B> {
    return new Pair(first, second);
  }
  override toString(): string {
    return super.toString().toLowerCase();
  }
}
export const pair = Pair.of("a", 1);
expectTypeOf(pair.second).toEqualTypeOf<number>();
export const Local = class extends Record {};

// TypeScript's own type of that name.
export const ages: Record<string, number> = { cat: 2 };

// @ts-expect-error: an object of the same shape is no record
export const shaped: Pair<string, number> = { first: "a", second: 1 };
// @ts-expect-error: Record is abstract
new Record();
// @ts-expect-error: a record has no natural order
Collections.max([pair]);

export class Version extends Record implements Comparable<Version> {
  major = 1;
  compareTo(other: Version): number {
    return this.major - other.major;
  }
}
expectTypeOf(Collections.max([new Version()])).toEqualTypeOf<Version>();

export const key = recordOf({ shop: "north", year: 2025 });
expectTypeOf(key.year).toEqualTypeOf<number>();
expectTypeOf(key.equals(pair)).toEqualTypeOf<boolean>();
// @ts-expect-error: it is frozen
key.year = 2026;
// @ts-expect-error: a string is no plain object
recordOf("north");
export const keys = Stream.of({ id: 1 }).map(recordOf).toArray();
expectTypeOf(keys[0].id).toEqualTypeOf<number>();

// @ts-expect-error: a plain map goes by identity
export const plainMap: HashMap<string, number> = new Map<string, number>();
// @ts-expect-error: a plain set goes by identity
export const plainSet: HashSet<string> = new Set<string>();
export const asMap: Map<string, number> = new HashMap();
export const asSet: ReadonlySet<string> = new HashSet();
expectTypeOf(new HashMap([["a", 1]])).toEqualTypeOf<HashMap<string, number>>();
expectTypeOf(new HashMap()).toEqualTypeOf<HashMap<unknown, unknown>>();
expectTypeOf(new HashSet(["a"]).add("b")).toEqualTypeOf<HashSet<string>>();
expectTypeOf(Maps.merge(new HashMap<typeof key, number>(), key, 1, (a, b) => a + b)).toEqualTypeOf<number>();

export const set = Stream.of("a").collect(toCollection(() => new HashSet()));
expectTypeOf(set).toEqualTypeOf<HashSet<string>>();
export const groups = Stream.of("a").collect(
  groupingBy(
    (s) => s.length,
    () => new HashMap(),
    toCollection(() => new HashSet()),
  ),
);
expectTypeOf(groups).toEqualTypeOf<HashMap<number, HashSet<string>>>();
export const counts = Stream.of("a").collect(
  groupingBy(
    (s) => s,
    () => new HashMap(),
    counting(),
  ),
);
expectTypeOf(counts).toEqualTypeOf<HashMap<string, number>>();
export const lengths = Stream.of("a").collect(
  toMap(
    (s) => s,
    (s) => s.length,
    (a) => a,
    () => new HashMap(),
  ),
);
expectTypeOf(lengths).toEqualTypeOf<HashMap<string, number>>();
Stream.of("a").collect(
  groupingBy(
    (s) => s,
    // @ts-expect-error: the counts are no strings
    () => new HashMap<string, string>(),
    counting(),
  ),
);
