import { expectTypeOf } from "expect-type";
import {
  Collections,
  Collectors,
  Comparator,
  Entry,
  HashMap,
  Integer,
  Maps,
  PriorityQueue,
  Stream,
  TreeMap,
  TreeSet,
} from "java-function";

type Pet = { name: string; age: number };
declare const pets: Pet[];
const { counting, groupingBy, mapping, toCollection, toList, toMap } = Collectors;
const stream = () => Stream.from(pets);

// A constructor infers from its items, from a typed comparator, or from its target.
expectTypeOf(new TreeMap([["a", 1]])).toEqualTypeOf<TreeMap<string, number>>();
expectTypeOf(new TreeMap(new Map([["a", 1]]))).toEqualTypeOf<TreeMap<string, number>>();
expectTypeOf(new TreeSet([1])).toEqualTypeOf<TreeSet<number>>();
expectTypeOf(new TreeSet(new TreeSet([1]))).toEqualTypeOf<TreeSet<number>>();
expectTypeOf(new PriorityQueue(pets)).toEqualTypeOf<PriorityQueue<Pet>>();
expectTypeOf(new TreeSet(Comparator.comparingInt((p: Pet) => p.age))).toEqualTypeOf<TreeSet<Pet>>();
export const targeted: [TreeMap<Pet, string>, TreeSet<Pet>, PriorityQueue<Pet>, PriorityQueue<Pet>] = [
  new TreeMap((a, b) => a.age - b.age),
  new TreeSet((a, b) => a.age - b.age),
  new PriorityQueue((a, b) => a.age - b.age),
  new PriorityQueue(
    11,
    Comparator.comparingInt((p) => p.age),
  ),
];
export const asPlain: [Map<Pet, string>, Set<Pet>, ReadonlyMap<string, number>] = [
  new TreeMap(Comparator.comparing((p) => p.name)),
  new TreeSet((a, b) => a.age - b.age),
  new TreeMap(Comparator.reverseOrder()),
];
export const byValue: PriorityQueue<Entry<string, number>> = new PriorityQueue(Entry.comparingByValue());
export const ofSubtype: TreeSet<Pet> = new TreeSet(Comparator.comparingInt((p: { age: number }) => p.age));
new PriorityQueue<number>(Collections.reverseOrder());
new TreeMap<Pet, string>(Comparator.comparingInt((p) => p.age));
// @ts-expect-error: a comparator of other keys
new TreeSet<Pet>((a: string, b: string) => a.length - b.length);
// @ts-expect-error: a comparator or the items, as in Java
new TreeSet([1], Integer.compare);
// @ts-expect-error: a plain map is no sorted one
export const plain: TreeMap<string, number> = new Map<string, number>();

// As a collector's factory.
expectTypeOf(
  stream().collect(
    groupingBy(
      (p) => p.age,
      () => new TreeMap(),
      counting(),
    ),
  ),
).toEqualTypeOf<TreeMap<number, number>>();
expectTypeOf(
  stream().collect(
    groupingBy(
      (p) => p.age,
      () => new TreeMap(),
      mapping((p) => p.name, toList()),
    ),
  ),
).toEqualTypeOf<TreeMap<number, string[]>>();
expectTypeOf(
  stream().collect(
    groupingBy(
      (p) => p.age,
      () => new TreeMap(Comparator.reverseOrder()),
      counting(),
    ),
  ),
).toEqualTypeOf<TreeMap<number, number>>();
expectTypeOf(
  stream().collect(
    groupingBy(
      (p) => p.age,
      () => new TreeMap((a: number, b: number) => b - a),
      counting(),
    ),
  ),
).toEqualTypeOf<TreeMap<number, number>>();
expectTypeOf(
  stream().collect(
    groupingBy(
      (p) => p.name,
      () => new TreeMap(Comparator.comparing((s: string) => s.length)),
      counting(),
    ),
  ),
).toEqualTypeOf<TreeMap<string, number>>();
expectTypeOf(
  stream().collect(
    groupingBy(
      (p) => p.name,
      () => new TreeMap((a: string, b: string) => a.length - b.length),
      counting(),
    ),
  ),
).toEqualTypeOf<TreeMap<string, number>>();
expectTypeOf(
  stream().collect(
    toMap(
      (p) => p.name,
      (p) => p.age,
      Integer.sum,
      () => new TreeMap(),
    ),
  ),
).toEqualTypeOf<TreeMap<string, number>>();
expectTypeOf(
  stream().collect(
    toMap(
      (p) => p.age,
      (p) => p.name,
      (a) => a,
      () => new TreeMap((a: number, b: number) => b - a),
    ),
  ),
).toEqualTypeOf<TreeMap<number, string>>();
expectTypeOf(
  Stream.from(new Map([["a", 1]])).collect(
    toMap(
      Entry.getKey,
      Entry.getValue,
      (a) => a,
      () => new TreeMap(),
    ),
  ),
).toEqualTypeOf<TreeMap<string, number>>();
expectTypeOf(Stream.of("a").collect(toCollection(() => new TreeSet()))).toEqualTypeOf<TreeSet<string>>();
expectTypeOf(
  Stream.of("a").collect(toCollection(() => new TreeSet(Comparator.reverseOrder()))),
).toEqualTypeOf<TreeSet<string>>();
expectTypeOf(stream().collect(toCollection(() => new TreeSet((a, b) => a.age - b.age)))).toEqualTypeOf<
  TreeSet<Pet>
>();
expectTypeOf(
  stream().collect(toCollection(() => new TreeSet(Comparator.comparing((p) => p.name)))),
).toEqualTypeOf<TreeSet<Pet>>();
expectTypeOf(Stream.of(1).collect(toCollection(() => new PriorityQueue()))).toEqualTypeOf<
  PriorityQueue<number>
>();
expectTypeOf(
  stream().collect(
    groupingBy(
      (p) => p.age,
      () => new TreeMap(),
      mapping(
        (p) => p.name,
        toCollection(() => new TreeSet()),
      ),
    ),
  ),
).toEqualTypeOf<TreeMap<number, TreeSet<string>>>();
const byLength = () => new TreeMap((a: string, b: string) => a.length - b.length);
const ofStrings = () => new TreeMap<number, string>();
const ageOf = (p: Pet) => p.age;
// @ts-expect-error: the keys are numbers
groupingBy(ageOf, byLength, counting());
// @ts-expect-error: the values are numbers
groupingBy(ageOf, ofStrings, counting());

// Java's methods give null, and JavaScript's undefined.
declare const map: TreeMap<number, string>;
expectTypeOf(map.get(1)).toEqualTypeOf<string | undefined>();
expectTypeOf(map.floorEntry(1)).toEqualTypeOf<Entry<number, string> | null>();
expectTypeOf(map.subMap(1, true, 2, false).descendingKeySet().first()).toEqualTypeOf<number>();
expectTypeOf([...map]).toEqualTypeOf<[number, string][]>();

// The statics.
declare const lists: HashMap<string, Pet[]>;
declare const queue: PriorityQueue<number>;
expectTypeOf(Maps.put(map, 1, "a")).toEqualTypeOf<string | null>();
expectTypeOf(Maps.remove(map, 1, "a")).toEqualTypeOf<boolean>();
expectTypeOf(Maps.getOrDefault(lists, "a", [])).toEqualTypeOf<Pet[]>();
expectTypeOf(Maps.getOrDefault(map as ReadonlyMap<number, string>, 1, null)).toEqualTypeOf<string | null>();
expectTypeOf(
  Maps.computeIfAbsent(new Map<string, TreeSet<Pet>>(), "a", () => new TreeSet((a, b) => a.age - b.age)),
).toEqualTypeOf<TreeSet<Pet>>();
Maps.putAll(new Map<number, string | null>(), map);
Collections.addAll(queue, map.keys());
Collections.addAll([] as (string | number)[], ["a"]);
Collections.removeIf(queue, (n) => n > 1);
Collections.retainAll(map.navigableKeySet(), queue);
Collections.contains(map.values(), "a");
Collections.binarySearch(Stream.of(1).toList(), 2);
Collections.binarySearch(
  pets,
  pets[0],
  Comparator.comparingInt((p) => p.age),
);
// @ts-expect-error: a string would be added letter by letter
Collections.addAll(["a"], "bc");
// @ts-expect-error: one collection, and no varargs
Collections.addAll([[1]], [[2]], [[3]]);
// @ts-expect-error: the collection alone settles the type
Collections.add(new Set([1]), "a");
// @ts-expect-error: the list is read-only
Collections.add(Stream.of(1).toList(), 1);
// @ts-expect-error: the map alone settles the types
Maps.put(map, 1, 2);
