// The lines of the README's and the porting guide's tables, each on fresh sample data.
import { Temporal } from "@js-temporal/polyfill";
import { Decimal } from "decimal.js";
import { Collections, Collector, Collectors, Comparator, Double, Entry, HashMap, HashSet, IllegalArgumentException, IllegalStateException, IntStream, Integer, Long, LongStream, Maps, Objects, Optional, Predicate, PriorityQueue, Record, RuntimeException, Stream, Supplier, TreeMap, TreeSet, recordOf } from "java-function";

const { counting, groupingBy, toMap } = Collectors;

interface Pet {
  name: string;
  age: number;
}
class Point extends Record {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {
    super();
  }
}
class Cat {
  name = "Tom";
  age = 2;
  lives = 9;
}
enum Size {
  SMALL = "SMALL",
  LARGE = "LARGE",
}

declare const Buffer: { from(text: string): object };

function sampleData() {
  const cat = new Cat();
  const dog = { name: "Rex", age: 5, tricks: 1 };
  const pets: Pet[] = [cat, dog];

  const ordinal = (size: Size) => Object.values(Size).indexOf(size);

  const names = ["plum", "fig", "pear"];
  const numbers = [10, 9, 100];
  const stock = new HashMap<string, number>().set("tea", 3).set("jam", 5);
  const days = ["2026-03-01", "2025-12-24"].map((text) => Temporal.PlainDate.from(text));
  const prices = [new Decimal("10.1"), new Decimal("9.99")];
  const out: string[] = [];
  const e = new IllegalStateException("shut");
  return { cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e };
}
const row = (line: (data: ReturnType<typeof sampleData>) => void) => line(sampleData());

row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log([Stream.from(["a", "b"]).count(), IntStream.from([1, 2]).sum()]); }); // => [ 2, 3 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Maps.merge(new Map([["tea", 3]]), "tea", 1, Integer.sum)); }); // => 4
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Collections.add(new Set([1]), 1)); }); // => false
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(recordOf({ id: 1 }).equals(recordOf({ id: 1 }))); }); // => true
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(new HashMap().set([1, 2], "a").get([1, 2])); }); // => a
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Objects.toString([1, 2])); }); // => [1, 2]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const list: number[] = Stream.of(1).toArray(); console.log(list); }); // => [ 1 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.from(names).count()); }); // => 3
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Objects.hash(...[1, 2])); }); // => 994
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.of(new Point(1, 2), new Point(1, 2)).distinct().count()); }); // => 1
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const key = recordOf({ x: 1, y: 2 }); console.log(recordOf({ ...key, x: 0 }).equals(recordOf({ x: 0, y: 2 }))); }); // => true
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.of(cat, cat).collect(groupingBy((p) => recordOf({ name: p.name, age: p.age }))).size); }); // => 1
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(new HashSet([new Point(1, 2)]).has(new Point(1, 2))); }); // => true
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Collections.add(new HashSet(["a"]), "a")); }); // => false
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Math.trunc(7 / 2)); }); // => 3
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Math.imul(65536, 65536)); }); // => 0
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Double.toString(Math.round(-0.3) + 0)); }); // => 0.0
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log([...stock.keys()]); }); // => [ 'tea', 'jam' ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { Maps.forEach(stock, (k) => out.push(k)); console.log(out); }); // => [ 'tea', 'jam' ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { Collections.sort(numbers); console.log(numbers); }); // => [ 9, 10, 100 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Object.values(Size).indexOf(Size.LARGE)); }); // => 1
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Objects.toString(numbers)); }); // => [10, 9, 100]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log([100, 0.0001, 1e7].map((n) => Double.toString(n)).join(" ")); }); // => 100.0 1.0E-4 1.0E7
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Objects.equals([1], [1])); }); // => true
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(["7", "7"].map((s) => Integer.parseInt(s))); }); // => [ 7, 7 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { ["a"].forEach((s) => out.push(s)); console.log(out); }); // => [ 'a' ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Integer.parseInt("12")); }); // => 12
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log("a-b-c".replaceAll("-", "+")); }); // => a+b+c
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log("a\nb\n".replace(/\n+$/, "").split("\n")); }); // => [ 'a', 'b' ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log("\0a\u00a0".replace(/^[\0- ]+|[\0- ]+$/g, "").length); }); // => 2
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.of("a", "a").filter(/a/).count()); }); // => 2
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(String(5n)); }); // => 5
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const list: number[] = Stream.of(1).toArray(); console.log(list); }); // => [ 1 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Comparator.comparing((p: Pet) => p.age).reversed().compare(cat, dog)); }); // => 1
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.of<Pet>(cat, dog).count()); }); // => 2
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.of<string | null>("a", null).count()); }); // => 2
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const n = Objects.requireNonNull(stock.get("tea")); console.log(n + 1); }); // => 4
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const known = Predicate.from(Objects.nonNull); console.log(Stream.of("a", null).filter(known).count()); }); // => 1
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.from(names).count()); }); // => 3
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.from(names).parallel().count()); }); // => 3
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(IntStream.from(numbers).sum()); }); // => 119
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.from(names.slice(1, 3)).count()); }); // => 2
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.from(stock).findFirst()); }); // => Optional[[ 'tea', 3 ]]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.from(stock.values()).toList()); }); // => [ 3, 5 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.from(new Set(names)).count()); }); // => 3
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.from("ab".split("")).mapToInt((c) => c.charCodeAt(0)).sum()); }); // => 195
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.from("ab").mapToInt((c) => c.codePointAt(0)!).sum()); }); // => 195
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.from("a\r\nb\n".match(/[^\r\n]*(\r\n?|\n)|[^\r\n]+/g) ?? []).map((s) => s.replace(/[\r\n]/g, "")).toList()); }); // => [ 'a', 'b' ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.of(names, names).flatMap((list) => list).count()); }); // => 6
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.of(Optional.of(1)).flatMap((o) => o.stream()).toList()); }); // => [ 1 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.empty<string>().count()); }); // => 0
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.of("7").map(Integer.parseInt).toList()); }); // => [ 7 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.of("7").map(Integer.valueOf).toList()); }); // => [ 7 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(IntStream.of(7).mapToObj(Integer.toString).toList()); }); // => [ '7' ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.from(numbers).mapToInt((n) => n).sum()); }); // => 119
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.of([1, 2], null).map(Objects.toString).toList()); }); // => [ '[1, 2]', 'null' ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.from(names).map((s) => s.length).toList()); }); // => [ 4, 3, 4 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.from(names).min(Comparator.naturalOrder())); }); // => Optional[fig]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Comparator.comparing((s: string) => s.toLowerCase()).compare("A", "a")); }); // => 0
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.of("tea").allMatch((key) => stock.has(key))); }); // => true
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.of(0).map((time) => new Date(time)).count()); }); // => 1
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.from(pets).filter((p): p is Cat => p instanceof Cat).count()); }); // => 1
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Optional.of<Pet>(cat).map((p) => (p as Cat).lives)); }); // => Optional[9]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.of("a").toArray()); }); // => [ 'a' ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { Stream.of("a").forEach((s) => out.push(s)); console.log(out); }); // => [ 'a' ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const list: string[] = []; list.push("a"); console.log([list[0], list.length]); }); // => [ 'a', 1 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log([names[0], names.length, names.length === 0]); }); // => [ 'plum', 3, false ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const all: Iterable<string> = new HashSet(names); console.log([...all].length); }); // => 3
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const it = names.values(); console.log(it.next()); }); // => { value: 'plum', done: false }
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log([].values().next().done); }); // => true
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log([1, 2]); }); // => [ 1, 2 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { Collections.sort(pets, Comparator.comparing((p) => p.name)); console.log(pets[0].name); }); // => Rex
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { Collections.sort(numbers, Collections.reverseOrder()); console.log(numbers); }); // => [ 100, 10, 9 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log([Objects.equals([1], [1]), Objects.toString([1, 2])]); }); // => [ true, '[1, 2]' ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const to = [0, 0, 0]; to.splice(1, 2, ...numbers.slice(0, 2)); console.log(to); }); // => [ 0, 10, 9 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { for (let i = names.length - 1; i > 0; i--) { const j = Math.floor(Math.random() * (i + 1)); [names[i], names[j]] = [names[j], names[i]]; }; console.log(names.length); }); // => 3
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { numbers.reverse(); console.log(numbers); }); // => [ 100, 9, 10 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { Collections.removeIf(numbers, (n) => n > 9); console.log(numbers); }); // => [ 9 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { Collections.replaceAll(numbers, (n) => -n); console.log(numbers); }); // => [ -10, -9, -100 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { Collections.forEach(names, (s) => out.push(s)); console.log(out.length); }); // => 3
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { Collections.addAll(out, names); console.log(out.length); }); // => 3
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const i = Collections.indexOf(numbers, 9); if (i >= 0) numbers.splice(i, 1); console.log(numbers); }); // => [ 10, 100 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const view: readonly string[] = names; console.log(view.length); }); // => 3
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const view: ReadonlySet<string> = new HashSet(names); console.log(view.size); }); // => 3
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const view: ReadonlyMap<string, number> = stock; console.log(view.size); }); // => 2
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const none: readonly string[] = Object.freeze([]); console.log(none); }); // => []
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const none: ReadonlySet<string> = new Set(); console.log(none); }); // => Set(0) {}
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const none: ReadonlyMap<string, number> = new Map(); console.log(none); }); // => Map(0) {}
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Collections.contains([[1]], [1])); }); // => true
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Collections.max(numbers)); }); // => 100
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.of(1).collect(Collectors.toCollection(() => []))); }); // => [ 1 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(new HashSet<Point>().add(new Point(1, 2)).has(new Point(1, 2))); }); // => true
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.of(1, 1).collect(Collectors.toCollection(() => new HashSet()))); }); // => Set(1) { 1 }
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const set: ReadonlySet<Point> = new HashSet([new Point(1, 2)]); console.log(set.size); }); // => 1
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(new HashSet(Stream.of([1], [2])).has([1])); }); // => true
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.from(new Set(names)).toList()); }); // => [ 'plum', 'fig', 'pear' ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const set = new HashSet([[1]]); console.log([set.has([1]), set.delete([1])]); }); // => [ true, true ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(new HashMap<Point, string>().set(new Point(1, 2), "a").get(new Point(1, 2))); }); // => a
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const map: ReadonlyMap<string, number> = new HashMap([["tea", 3]]); console.log(map.size); }); // => 1
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(new HashMap(stock).get("tea")); }); // => 3
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(new HashMap([[[1], "a"]]).set([1], "b")); }); // => Map(1) { [ 1 ] => 'b' }
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Maps.put(stock, "tea", 4)); }); // => 3
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log([stock.has("tea"), stock.delete("tea")]); }); // => [ true, true ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log([stock.get("rye"), stock.size, stock.size === 0]); }); // => [ undefined, 2, false ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Maps.getOrDefault(stock, "rye", 0)); }); // => 0
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Maps.putIfAbsent(stock, "rye", 1)); }); // => null
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Maps.computeIfAbsent(stock, "rye", (key) => key.length)); }); // => 3
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Maps.merge(stock, "tea", 1, Integer.sum)); }); // => 4
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { stock.forEach((n, key) => n > 3 && stock.delete(key)); console.log(stock.size); }); // => 1
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Entry.of("tea", 3)); }); // => [ 'tea', 3 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.from(stock).filter(([, n]) => n > 3).count()); }); // => 1
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.from(stock).map(Entry.getKey).toList()); }); // => [ 'tea', 'jam' ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Collections.max(stock, Entry.comparingByValue())); }); // => [ 'jam', 5 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.from(stock).collect(toMap(Entry.getKey, Entry.getValue)).size); }); // => 2
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.of(2).collect(groupingBy((n) => n, () => new HashMap(), counting()))); }); // => Map(1) { 2 => 1 }
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(new Map([["host", "a"]]).get("port") ?? "80"); }); // => 80
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(String(Stream.of(10, 9, 10).collect(groupingBy((n) => n, () => new TreeMap(), counting())))); }); // => {9=1, 10=2}
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(new TreeMap(stock).firstKey()); }); // => jam
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(new TreeMap<Pet, string>(Comparator.comparingInt((p) => p.age)).set(cat, "tuna").floorEntry(dog)?.[1]); }); // => tuna
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(new TreeMap<Size, number>(Comparator.comparingInt(ordinal)).set(Size.LARGE, 1).set(Size.SMALL, 2).firstKey()); }); // => SMALL
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(String(Stream.from(numbers).collect(Collectors.toCollection(() => new TreeSet())))); }); // => [9, 10, 100]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(new TreeSet(numbers).higher(10)); }); // => 100
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const set = new TreeSet(numbers); for (const n of set) if (n > 9) set.delete(n); console.log(set.size); }); // => 1
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const queue = new PriorityQueue<Pet>((a, b) => b.age - a.age); Collections.addAll(queue, pets); console.log(queue.poll()?.name); }); // => Rex
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const queue = [1]; queue.push(2); console.log(queue.shift()); }); // => 1
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const deque = [1]; deque.unshift(0); deque.push(2); console.log([deque.shift(), deque.at(-1), deque.pop()]); }); // => [ 0, 2, 2 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const bits = new Set<number>().add(70); console.log([bits.has(70), bits.size]); }); // => [ true, 1 ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const bits = (1n << 70n) | 1n; console.log((bits >> 70n) & 1n); }); // => 1n
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const text: string = "fig"; console.log([text.length, text === "fig", text.includes("i")]); }); // => [ 3, true, true ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log([/\p{Nd}/u.test("7"), String.fromCharCode("a".charCodeAt(0) + 1)]); }); // => [ true, 'b' ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { let text = "a"; text += "b"; console.log(text); }); // => ab
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(names.join(", ")); }); // => plum, fig, pear
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(["i".toUpperCase(), "i".toLocaleUpperCase("tr")]); }); // => [ 'I', 'İ' ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(/(\d+)/.exec("a12")?.[1]); }); // => 12
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(/^(?:\d)$/.test("a1")); }); // => false
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(`${cat.name} is ${cat.age}`); }); // => Tom is 2
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log((1.005).toLocaleString("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2, useGrouping: false })); }); // => 1.01
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log("ab".padEnd(5) + String(7).padStart(3, "0")); }); // => ab   007
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log((1234567).toLocaleString("en-US")); }); // => 1,234,567
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Collections.max(days).toString()); }); // => 2026-03-01
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.of(0, 0).map((ms) => Temporal.Instant.fromEpochMilliseconds(ms)).distinct().count()); }); // => 1
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(days[0].toZonedDateTime("UTC").hour); }); // => 0
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Temporal.Duration.from({ milliseconds: 1500 }).total("seconds")); }); // => 1.5
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(2 * 1000); }); // => 2000
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.from(prices).sorted().map(String).toList()); }); // => [ '9.99', '10.1' ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.from(prices).reduce(new Decimal(0), (a, b) => a.plus(b)).toFixed(2)); }); // => 20.09
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(crypto.randomUUID().length); }); // => 36
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.of("a", "a").map((s) => Buffer.from(s)).distinct().count()); }); // => 1
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(new RuntimeException("text", e).cause === e); }); // => true
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(new RuntimeException(e).message); }); // => IllegalStateException: shut
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(e.message); }); // => shut
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(e.cause); }); // => undefined
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(e instanceof RuntimeException); }); // => true
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Optional.of(1).orElseThrow(() => new IllegalStateException())); }); // => 1
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const p: Predicate<string> = Predicate.from((s) => s > "a"); console.log(p.test("b")); }); // => true
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const p: Predicate<string> = Predicate.from<unknown>(Boolean); console.log(p.test("")); }); // => false
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const s: Supplier<unknown> = Supplier.from(() => 1); console.log(s.get()); }); // => 1
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const c = Comparator.naturalOrder() as Comparator<unknown>; console.log(c.compare(1, 2)); }); // => -1
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const c: Collector<string, unknown, number> = counting(); console.log(Stream.of("a").collect(c)); }); // => 1
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(stock.get("rye") == null); }); // => true
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.of("a", null).filter(Objects.nonNull).toList()); }); // => [ 'a' ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Optional.ofNullable(stock.get("rye")).orElse(0)); }); // => 0
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(LongStream.rangeClosed(1n, 5n).sum()); }); // => 15n
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.from(pets).mapToLong((p) => BigInt(p.age)).sum()); }); // => 7n
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const isOn: boolean = "TRUE".toLowerCase() === "true"; console.log(isOn); }); // => true
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const type: new () => Cat = Cat; console.log([cat.constructor === type, type.name]); }); // => [ true, 'Cat' ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { { using _ = { [Symbol.dispose]: () => void out.push("closed") }; }; console.log(out); }); // => [ 'closed' ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Object.values(Size)); }); // => [ 'SMALL', 'LARGE' ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Stream.from(Object.values(Size)).filter((s) => s === "SMALL").findAny().orElseThrow(() => new IllegalArgumentException())); }); // => SMALL
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Collections.max([Size.LARGE, Size.SMALL], Comparator.comparingInt(ordinal))); }); // => LARGE
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log([Math.max(1, 2), Math.min(1, 2), Long.max(1n, 2n)]); }); // => [ 2, 1, 2n ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(((-1 % 3) + 3) % 3); }); // => 2
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Math.floor(Math.random() * 6) < 6); }); // => true
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Objects.toString(numbers)); }); // => [10, 9, 100]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(typeof console.error); }); // => function
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log([typeof Date.now(), typeof performance.now()]); }); // => [ 'number', 'number' ]
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { let count = 0; Stream.from(names).forEach(() => count++); console.log(count); }); // => 3
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Maps.merge(stock, "tea", 1, Integer.sum)); }); // => 4
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Promise.resolve(1) instanceof Promise); }); // => true
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Promise.resolve().then(Supplier.from(() => 1).toFunction()) instanceof Promise); }); // => true
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Promise.all(Stream.from(names).map(async (s) => s.length)) instanceof Promise); }); // => true
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { const sleep = new Promise((wake) => setTimeout(wake, 5)); console.log(sleep instanceof Promise); }); // => true
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Promise.reject(e).catch((cause) => cause === e) instanceof Promise); }); // => true
row(({ cat, dog, pets, ordinal, names, numbers, stock, days, prices, out, e }) => { console.log(Promise.race([Promise.resolve(1), new Promise((_, fail) => setTimeout(fail, 5, e))]) instanceof Promise); }); // => true
