import type { Cases } from "../cases.js";

export const noKeyAsComparator: Cases = {
  mended: [
    [`console.log(Stream.from(pets).sorted((p) => p.age).map((p) => p.name).toList());`, "[a, b, c]"],
    [`const age = (p: Pet) => p.age; console.log(Stream.from(pets).max(age).get().name);`, "c"],
    [`const keys = { age: (p: Pet) => p.age }; console.log(Collections.max(pets, keys.age).name);`, "c"],
    [`console.log(Stream.from(pets).collect(Collectors.maxBy((p) => p.age)).get().name);`, "c"],
    [`const { sort } = Collections; sort(pets, (p) => p.age); console.log(pets[0].name);`, "a"],
    [
      `const top = <T extends Pet>(all: T[]) => Collections.max(all, (p) => p.age); console.log(top(pets).name);`,
      "c",
    ],
    [
      `class Ages extends TreeSet<Pet> {} const s = new Ages((p) => p.age); pets.forEach((p) => s.add(p)); console.log(s.first().name);`,
      "a",
    ],
    [
      `const q = new PriorityQueue<Pet>(11, (p) => p.age); pets.forEach((p) => q.add(p)); console.log(q.poll()?.name);`,
      "a",
    ],
    [
      `const order: Comparator<Pet> = Comparator.from((p) => p.age); console.log(order.compare(pets[0], pets[1]));`,
      "-1",
    ],
    [
      `const order: Comparator<Pet | null> = Comparator.nullsFirst<Pet>((p) => p.age); console.log(order.compare(pets[0], pets[1]));`,
      "-1",
    ],
    [
      `const order: ComparatorLike<Pet> | null = (p) => p.age; console.log(Collections.max(pets, order).name);`,
      "c",
    ],
    [
      `const top = (order?: ComparatorLike<Pet>) => Collections.max(pets, order); console.log(top((p) => p.age).name);`,
      "c",
    ],
    [
      `console.log(Comparator.comparing((n: number) => 0).thenComparing((n) => [n], (list) => list[0]).compare(1, 2));`,
      "-1",
    ],
    [`pets.sort((p) => p.age); console.log(pets[0].name);`, "a"],
    [`console.log(pets.toSorted((p: Pet) => p.age)[0].name);`, "a"],
  ],
  reported: [
    [`const sorted = pets.sort((p) => p.age);`, "Comparator.comparing((x: Type) => key).toFunction()"],
    [
      `abstract class Order extends Comparator<string> {} Order.from((s) => s.length);`,
      "Comparator.comparing(key)",
    ],
  ],
  silent: [
    `Stream.from(pets).sorted((a, b) => a.age - b.age); pets.sort((a, b) => a.age - b.age);`,
    `Comparator.comparing((p: Pet) => p.name).thenComparing((p) => p.age).thenComparingInt((p) => p.age); pets;`,
    `Stream.from(pets).sorted(() => 0).sorted((_) => 0).sorted((...both) => both[0].age - both[1].age);`,
    `const order = Comparator.comparing((p: Pet) => p.age); Stream.from(pets).sorted(order); Comparator.from(order);`,
    `function by(order: ComparatorLike<Pet> | FunctionLike<Pet, number>) {} by((p: Pet) => p.age); pets;`,
    `class Stream { sorted(f: (a: number, b: number) => number) {} sort(f: (a: number) => number) {} } new Stream().sorted((a) => a); new Stream().sort((a) => a);`,
    `BinaryOperator.from<number>((a) => a); Stream.of(1).reduce((a) => a); Function.from((n: number) => n);`,
  ],
};
