import { expectTypeOf } from "expect-type";
import {
  BiFunction,
  Collections,
  Collectors,
  Comparator,
  Double,
  Entry,
  Function,
  IllegalStateException,
  Integer,
  IntStream,
  Long,
  Maps,
  Predicate,
  RuntimeException,
  Stream,
} from "java-function";
import BTree from "sorted-btree";

const { counting, flatMapping, groupingBy, mapping, summingInt, toList, toMap, toUnmodifiableMap } =
  Collectors;

interface Person {
  name: string;
  age: number;
}
declare const people: Person[];
declare const ages: Map<string, number>;
declare const tags: Map<string, string[]>;
declare const entries: Stream<[string, number]>;

// Collections.
Collections.sort(
  people,
  Comparator.comparingInt((p) => p.age),
);
Collections.sort(people, (a, b) => a.age - b.age);
Collections.sort(people, { compare: (a, b) => a.age - b.age });
Collections.sort(people, Collections.reverseOrder(Comparator.comparing((p) => p.name)));
Collections.sort([10, 9]);
Collections.sort(["a"], Collections.reverseOrder());
expectTypeOf(
  Collections.max(
    people,
    Comparator.comparing((p) => p.name),
  ),
).toEqualTypeOf<Person>();
expectTypeOf(Collections.min(ages.values())).toEqualTypeOf<number>();
expectTypeOf(Collections.max(ages, Entry.comparingByValue())).toEqualTypeOf<[string, number]>();
expectTypeOf(Collections.removeIf(people, (p) => p.age < 18)).toBeBoolean();
Collections.removeIf(
  new Set(people),
  Predicate.not((p) => p.age < 18),
);
// @ts-expect-error a Person has no natural order
Collections.sort(people);
// @ts-expect-error a Person has no natural order
Collections.max(people);
// @ts-expect-error the list of a stream is read-only
Collections.sort(Stream.of(1).toList());

// Maps.
expectTypeOf(Maps.computeIfAbsent(tags, "a", () => [])).toEqualTypeOf<string[]>();
expectTypeOf(Maps.computeIfAbsent(new Map<string, Set<number>>(), "a", () => new Set())).toEqualTypeOf<
  Set<number>
>();
expectTypeOf(
  Maps.computeIfAbsent(
    ages,
    "a",
    Function.from((key) => key.length),
  ),
).toEqualTypeOf<number>();
expectTypeOf(Maps.computeIfAbsent(ages, "a", (key) => (key ? 1 : null))).toEqualTypeOf<number | null>();
expectTypeOf(Maps.computeIfPresent(ages, "a", (key, age) => key.length + age)).toEqualTypeOf<number | null>();
expectTypeOf(Maps.compute(ages, "a", (_, age) => (age == null ? 1 : age + 1))).toEqualTypeOf<number>();
expectTypeOf(Maps.compute(ages, "a", (_, age) => age)).toEqualTypeOf<number | null>();
expectTypeOf(Maps.merge(ages, "a", 1, Integer.sum)).toEqualTypeOf<number>();
expectTypeOf(
  Maps.merge(
    ages,
    "a",
    1,
    BiFunction.from((a, b) => a + b),
  ),
).toEqualTypeOf<number>();
expectTypeOf(Maps.merge(ages, "a", 1, (a, b) => (a > b ? a : null))).toEqualTypeOf<number | null>();
Maps.replaceAll(ages, (name, age) => name.length + age);
Maps.forEach(ages as ReadonlyMap<string, number>, (name, age) => name.repeat(age));
export function grouped<K, V>(groups: Map<K, V[]>, counts: Map<K, number>, key: K, value: V): void {
  Maps.computeIfAbsent(groups, key, () => []).push(value);
  Maps.merge(counts, key, 1, Integer.sum);
}
export function cached<K, V>(cache: Map<K, V>, key: K, load: (key: K) => V): V {
  return Maps.computeIfAbsent(cache, key, load);
}
// @ts-expect-error the keys are strings
Maps.merge(ages, 1, 1, Integer.sum);
// @ts-expect-error the values are numbers
Maps.computeIfAbsent(ages, "a", (key) => key);
// @ts-expect-error a read-only map cannot be changed
Maps.merge(ages as ReadonlyMap<string, number>, "a", 1, Integer.sum);

// Entries.
expectTypeOf(Stream.from(people).map((p) => Entry.of(p.name, p.age))).toEqualTypeOf<
  Stream<Entry<string, number>>
>();
expectTypeOf(entries.map(Entry.getKey)).toEqualTypeOf<Stream<string>>();
expectTypeOf(entries.mapToInt(Entry.getValue)).toEqualTypeOf<IntStream>();
expectTypeOf(Stream.from(tags).flatMap(Entry.getValue)).toEqualTypeOf<Stream<string>>();
expectTypeOf(entries.collect(toMap(Entry.getKey, Entry.getValue))).toEqualTypeOf<Map<string, number>>();
expectTypeOf(entries.collect(toMap(Entry.getValue, ([name]) => name.trim()))).toEqualTypeOf<
  Map<number, string>
>();
expectTypeOf(entries.collect(toMap(([name]) => name.length, Entry.getValue, Integer.sum))).toEqualTypeOf<
  Map<number, number>
>();
expectTypeOf(
  entries.collect(
    toMap(
      Entry.getKey,
      Entry.getValue,
      (a, b) => a + b,
      () => new Map(),
    ),
  ),
).toEqualTypeOf<Map<string, number>>();
expectTypeOf(entries.collect(toUnmodifiableMap(Entry.getKey, Entry.getValue))).toEqualTypeOf<
  ReadonlyMap<string, number>
>();
expectTypeOf(entries.collect(groupingBy(Entry.getValue))).toEqualTypeOf<Map<number, [string, number][]>>();
expectTypeOf(entries.collect(groupingBy(Entry.getValue, mapping(Entry.getKey, toList())))).toEqualTypeOf<
  Map<number, string[]>
>();
expectTypeOf(
  entries.collect(groupingBy(Entry.getKey, () => new Map(), summingInt(Entry.getValue))),
).toEqualTypeOf<Map<string, number>>();
expectTypeOf(Stream.from(tags).collect(flatMapping(Entry.getValue, toList()))).toEqualTypeOf<string[]>();
entries.sorted(Entry.comparingByKey());
entries.sorted(Entry.comparingByValue<string, number>().reversed().thenComparing(Entry.comparingByKey()));
entries.sorted(Entry.comparingByValue<string, number>().reversed().thenComparing(Entry.getKey));
entries.sorted(Entry.comparingByValue(Comparator.reverseOrder()));
entries.sorted(Entry.comparingByKey(Comparator.comparing((name) => name.length)));
entries.sorted(Entry.comparingByValue((a, b) => b - a));
entries.sorted(Comparator.comparing(Entry.getValue));
entries.sorted(Comparator.comparing(Entry.getKey, (a, b) => a.length - b.length));
entries.sorted(Comparator.comparingInt(Entry.getValue));
// @ts-expect-error names are no ints
entries.collect(summingInt(Entry.getKey));
// @ts-expect-error a Person has no natural order
Stream.from(new Map([["a", people[0]]])).sorted(Entry.comparingByValue());

// Another library's sorted map.
const tree = new BTree<string, number>();
expectTypeOf(
  Stream.of("a").collect(
    groupingBy(
      (s) => s,
      () => tree,
      counting(),
    ),
  ),
).toEqualTypeOf<BTree<string, number>>();
expectTypeOf(entries.collect(toMap(Entry.getKey, Entry.getValue, Integer.sum, () => tree))).toEqualTypeOf<
  BTree<string, number>
>();
expectTypeOf(Maps.merge(tree, "a", 1, Integer.sum)).toEqualTypeOf<number>();
Maps.forEach(tree, (name, age) => name.repeat(age));

// Numbers and exceptions.
expectTypeOf(Stream.of("1").map(Integer.valueOf).map(Integer.toString)).toEqualTypeOf<Stream<string>>();
expectTypeOf(Stream.of(1).map(Integer.valueOf).map(Long.valueOf).map(Long.toString)).toEqualTypeOf<
  Stream<string>
>();
expectTypeOf(IntStream.of(1).mapToObj(Integer.valueOf).map(Double.toString)).toEqualTypeOf<Stream<string>>();
expectTypeOf(Stream.of("1").mapToDouble(Double.valueOf).sum()).toBeNumber();
declare const caught: unknown;
export const wrapped = [new RuntimeException(caught), new IllegalStateException("failed", caught)];
