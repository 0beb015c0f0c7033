import { expectTypeOf } from "expect-type";
import {
  BinaryOperator,
  Collector,
  Collectors,
  Comparator,
  Function,
  type FunctionLike,
  Gatherer,
  Gatherers,
  Integer,
  IntStream,
  type IntSummaryStatistics,
  LongStream,
  Objects,
  Optional,
  type OptionalInt,
  type OptionalLong,
  Predicate,
  Stream,
  Supplier,
} from "java-function";

const {
  collectingAndThen,
  counting,
  filtering,
  flatMapping,
  groupingBy,
  joining,
  mapping,
  maxBy,
  partitioningBy,
  reducing,
  summarizingInt,
  summingLong,
  teeing,
  toCollection,
  toList,
  toMap,
  toSet,
  toUnmodifiableMap,
} = Collectors;

interface Person {
  name: string;
  age: number;
  address: { city: string };
  pets: string[];
}
declare const people: Stream<Person>;
declare const words: Stream<string>;
declare const mixed: Stream<string | number | null>;

// Sources.
expectTypeOf(Stream.of(1, 2)).toEqualTypeOf<Stream<number>>();
expectTypeOf(Stream.from(new Map([["a", 1]]))).toEqualTypeOf<Stream<[string, number]>>();
expectTypeOf(Stream.iterate(9, (n) => n * n)).toEqualTypeOf<Stream<number>>();
expectTypeOf(
  Stream.iterate(
    1,
    (n) => n < 9,
    (n) => n + 1,
  ),
).toEqualTypeOf<Stream<number>>();
expectTypeOf(Stream.concat(words, Stream.of(1))).toEqualTypeOf<Stream<string | number>>();
expectTypeOf(Stream.builder<string>().add("a").build()).toEqualTypeOf<Stream<string>>();
expectTypeOf([...words]).toEqualTypeOf<string[]>();
expectTypeOf(words.toList()).toEqualTypeOf<readonly string[]>();

// Mappers: an arrow, a generic function, an instance, an object, and the union of them.
class Measure {
  apply(word: string): number {
    return word.length;
  }
}
declare const anyMapper: FunctionLike<string, Date>;
expectTypeOf(people.map((p) => p.name)).toEqualTypeOf<Stream<string>>();
expectTypeOf(words.map(Optional.of)).toEqualTypeOf<Stream<Optional<string>>>();
expectTypeOf(words.map(Integer.parseInt)).toEqualTypeOf<Stream<number>>();
expectTypeOf(words.map(Function.identity())).toEqualTypeOf<Stream<string>>();
expectTypeOf(words.map(Function.from((s) => s.length))).toEqualTypeOf<Stream<number>>();
expectTypeOf(words.map(new Measure())).toEqualTypeOf<Stream<number>>();
expectTypeOf(words.map(anyMapper)).toEqualTypeOf<Stream<Date>>();
expectTypeOf(people.map((p) => p.pets).flatMap(Stream.from)).toEqualTypeOf<Stream<string>>();
expectTypeOf(people.flatMap((p) => (p.age > 1 ? Stream.from(p.pets) : null))).toEqualTypeOf<Stream<string>>();
expectTypeOf(words.mapMulti<number>((s, sink) => sink.accept(s.length))).toEqualTypeOf<Stream<number>>();
// @ts-expect-error the elements are strings
words.map((n: number) => n);
expectTypeOf(people.flatMap((p) => p.pets)).toEqualTypeOf<Stream<string>>();
expectTypeOf(people.flatMap((p) => (p.age > 1 ? new Set(p.pets) : []))).toEqualTypeOf<Stream<string>>();
expectTypeOf(people.collect(flatMapping((p) => p.pets, toSet()))).toEqualTypeOf<Set<string>>();
expectTypeOf(people.flatMapToInt((p) => [p.age])).toEqualTypeOf<IntStream>();
// @ts-expect-error a string is not taken apart
people.flatMap((p) => p.name);
// @ts-expect-error names are no ints
people.flatMapToInt((p) => p.pets);

// Guards.
const isString = (value: unknown): value is string => typeof value === "string";
expectTypeOf(mixed.filter(isString)).toEqualTypeOf<Stream<string>>();
expectTypeOf(mixed.filter(Predicate.from(isString))).toEqualTypeOf<Stream<string>>();
expectTypeOf(mixed.filter(Objects.nonNull)).toEqualTypeOf<Stream<string | number>>();
expectTypeOf(words.filter(Predicate.not((s) => s.length > 1))).toEqualTypeOf<Stream<string>>();
expectTypeOf(words.filter(Predicate.from((s) => s.length > 1))).toEqualTypeOf<Stream<string>>();
expectTypeOf(words.filter(Predicate.isEqual("a")).limit(1)).toEqualTypeOf<Stream<string>>();
expectTypeOf(mixed.findFirst().filter(isString)).toEqualTypeOf<Optional<string>>();
expectTypeOf(mixed.findFirst().filter(Predicate.from(isString))).toEqualTypeOf<Optional<string>>();

// Comparators as arguments.
expectTypeOf(people.sorted(Comparator.comparing((p) => p.name))).toEqualTypeOf<Stream<Person>>();
expectTypeOf(people.max(Comparator.comparingInt((p) => p.age))).toEqualTypeOf<Optional<Person>>();
expectTypeOf(words.min(Comparator.naturalOrder())).toEqualTypeOf<Optional<string>>();
people.sorted(
  Comparator.comparing(
    (p) => p.address,
    Comparator.comparing((a) => a.city),
  ),
);
people.sorted(Comparator.nullsFirst(Comparator.comparing((p) => p.name, Comparator.reverseOrder())));

// Reductions.
expectTypeOf(words.reduce((a, b) => a + b)).toEqualTypeOf<Optional<string>>();
expectTypeOf(Stream.of(1).reduce(0, Integer.sum)).toEqualTypeOf<number>();
expectTypeOf(Stream.of(1).reduce(0, (a, b) => a + b)).toEqualTypeOf<number>();
expectTypeOf(words.reduce(0, (n, s) => n + s.length, Integer.sum)).toEqualTypeOf<number>();
expectTypeOf(people.reduce(BinaryOperator.maxBy(Comparator.comparing((p) => p.age)))).toEqualTypeOf<
  Optional<Person>
>();
expectTypeOf(words.toArray((n) => new Array<string>(n))).toEqualTypeOf<string[]>();
expectTypeOf(words.toArray((n) => new Array(n))).toEqualTypeOf<string[]>();

// Collectors, nested and without annotations.
expectTypeOf(words.collect(toList())).toEqualTypeOf<string[]>();
expectTypeOf(words.collect(toCollection(() => []))).toEqualTypeOf<string[]>();
expectTypeOf(words.collect(toCollection(() => new Set()))).toEqualTypeOf<Set<string>>();
expectTypeOf(words.collect(groupingBy((s) => s.length))).toEqualTypeOf<Map<number, string[]>>();
expectTypeOf(words.collect(groupingBy(Function.identity(), counting()))).toEqualTypeOf<Map<string, number>>();
expectTypeOf(
  words.collect(
    groupingBy(
      (s) => s.length,
      () => new Map(),
      toSet(),
    ),
  ),
).toEqualTypeOf<Map<number, Set<string>>>();
expectTypeOf(words.collect(toMap(Function.identity(), (s) => s.length))).toEqualTypeOf<Map<string, number>>();
expectTypeOf(
  words.collect(
    toMap(
      (s) => s,
      () => 1,
      Integer.sum,
    ),
  ),
).toEqualTypeOf<Map<string, number>>();
expectTypeOf(
  words.collect(
    toMap(
      (s) => s.length,
      (s) => s,
      (a) => a,
      () => new Map(),
    ),
  ),
).toEqualTypeOf<Map<number, string>>();
expectTypeOf(people.collect(toUnmodifiableMap((p) => p.name, Function.identity()))).toEqualTypeOf<
  ReadonlyMap<string, Person>
>();
expectTypeOf(
  people.collect(
    toMap(
      (p) => p.name,
      (p) => p,
      BinaryOperator.maxBy(Comparator.comparing((p) => p.age)),
    ),
  ),
).toEqualTypeOf<Map<string, Person>>();
expectTypeOf(
  people.collect(
    groupingBy(
      (p) => p.age,
      mapping((p) => p.name, toList()),
    ),
  ),
).toEqualTypeOf<Map<number, string[]>>();
expectTypeOf(
  people.collect(
    groupingBy(
      (p) => p.age,
      mapping((p) => p.name, joining(", ")),
    ),
  ),
).toEqualTypeOf<Map<number, string>>();
expectTypeOf(
  people.collect(
    mapping(
      (p) => p.address,
      groupingBy((a) => a.city, counting()),
    ),
  ),
).toEqualTypeOf<Map<string, number>>();
expectTypeOf(
  people.collect(
    partitioningBy(
      (p) => p.age > 17,
      groupingBy(
        (p) => p.name,
        filtering(
          (p) => p.age > 1,
          flatMapping((p) => Stream.from(p.pets), toSet()),
        ),
      ),
    ),
  ),
).toEqualTypeOf<Map<boolean, Map<string, Set<string>>>>();
expectTypeOf(
  people.collect(
    groupingBy(
      (p) => p.name,
      collectingAndThen(maxBy(Comparator.comparing((p) => p.age)), (oldest) => oldest.get().age),
    ),
  ),
).toEqualTypeOf<Map<string, number>>();
expectTypeOf(
  people.collect(
    collectingAndThen(
      mapping((p) => p.name, toList()),
      (names) => names[0],
    ),
  ),
).toEqualTypeOf<string>();
expectTypeOf(
  people.collect(
    teeing(
      counting(),
      summingLong((p) => BigInt(p.age)),
      (n, sum) => ({ n, sum }),
    ),
  ),
).toEqualTypeOf<{ n: number; sum: bigint }>();
expectTypeOf(people.collect(reducing(0, (p) => p.age, Integer.sum))).toEqualTypeOf<number>();
expectTypeOf(people.collect(summarizingInt((p) => p.age))).toEqualTypeOf<IntSummaryStatistics>();
expectTypeOf(words.collect(groupingBy((s) => s.length, joining()))).toEqualTypeOf<Map<number, string>>();
expectTypeOf(words.collect(partitioningBy((s) => s.length > 1, joining()))).toEqualTypeOf<
  Map<boolean, string>
>();
expectTypeOf(
  words.collect(
    teeing(
      joining(),
      mapping((s) => s.length, toList()),
      (_, list) => list,
    ),
  ),
).toEqualTypeOf<number[]>();
expectTypeOf(
  people.collect(
    mapping(
      (p) => p.name,
      groupingBy((s) => s.length, counting()),
    ),
  ),
).toEqualTypeOf<Map<number, number>>();
expectTypeOf(people.collect(toMap((p) => p.age, Objects.toString))).toEqualTypeOf<Map<number, string>>();
// @ts-expect-error only strings can be joined
people.collect(joining());

// A collector or a gatherer of one's own fits Java's wildcard.
export const initials: Collector<string, unknown, string> = Collector.of(
  (): string[] => [],
  (list, word: string) => list.push(word[0]),
  (a, b) => a.concat(b),
  (list) => list.join(""),
);
expectTypeOf(
  words.collect(
    Collector.of(
      (): number[] => [],
      (list, s) => list.push(s.length),
      (a, b) => a.concat(b),
    ),
  ),
).toEqualTypeOf<number[]>();
export const numbered: Gatherer<string, unknown, string> = Gatherer.ofSequential(
  () => ({ n: 0 }),
  (state, word, downstream) => downstream.push(`${++state.n}. ${word.trim()}`),
);
export const greedy: Gatherer<string, unknown, number> = Gatherer.ofSequential(
  () => ({ n: 0 }),
  Gatherer.Integrator.ofGreedy((state, word, downstream) => downstream.push((state.n += word.length))),
);
export class Doubling<T> extends Gatherer<T, void, T> {
  integrator(): Gatherer.Integrator<void, T, T> {
    return Gatherer.Integrator.of(
      (_state, element, downstream) => downstream.push(element) && downstream.push(element),
    );
  }
}
expectTypeOf(words.gather(new Doubling())).toEqualTypeOf<Stream<string>>();
expectTypeOf(words.gather(Gatherers.windowFixed(2))).toEqualTypeOf<Stream<readonly string[]>>();
expectTypeOf(
  words.gather(
    Gatherers.scan(
      () => 0,
      (n, s) => n + s.length,
    ),
  ),
).toEqualTypeOf<Stream<number>>();
expectTypeOf(words.gather(Gatherers.mapConcurrent(2, (s) => s.length))).toEqualTypeOf<Stream<number>>();

// Primitive streams.
expectTypeOf(
  IntStream.range(0, 3)
    .map((n) => n * 2)
    .filter((n) => n > 0)
    .max(),
).toEqualTypeOf<OptionalInt>();
expectTypeOf(
  LongStream.of(1n)
    .flatMap((n) => LongStream.of(n))
    .reduce((a, b) => a * b),
).toEqualTypeOf<OptionalLong>();
expectTypeOf(IntStream.of(1).mapToObj((n) => `${n}`)).toEqualTypeOf<Stream<string>>();
expectTypeOf(
  IntStream.of(1)
    .mapMulti((n, sink) => sink.accept(n))
    .boxed(),
).toEqualTypeOf<Stream<number>>();
// @ts-expect-error a long is a bigint
words.mapToLong((s) => s.length);

// Optional.
expectTypeOf(Optional.ofNullable("a" as string | null)).toEqualTypeOf<Optional<string>>();
expectTypeOf(Optional.of(1).map((n) => (n > 0 ? `${n}` : null))).toEqualTypeOf<Optional<string>>();
expectTypeOf(Optional.empty<string>().orElse(null)).toEqualTypeOf<string | null>();
expectTypeOf(Optional.of(1).orElse(2)).toEqualTypeOf<number>();
expectTypeOf(Optional.of(1).orElseGet(Supplier.from(() => 2))).toEqualTypeOf<number>();
expectTypeOf(Optional.of(1).or(() => Optional.empty())).toEqualTypeOf<Optional<number>>();
expectTypeOf(Optional.of(1).flatMap(Optional.ofNullable)).toEqualTypeOf<Optional<number>>();
export const nothing: Optional<string> = Optional.empty();

// Variance.
expectTypeOf<Stream<string>>().toExtend<Stream<unknown>>();
expectTypeOf<Stream<unknown>>().not.toExtend<Stream<string>>();
expectTypeOf<Optional<string>>().toExtend<Optional<unknown>>();
expectTypeOf<Optional<unknown>>().not.toExtend<Optional<string>>();
expectTypeOf<Collector<string, unknown, number>>().not.toExtend<Collector<unknown, unknown, number>>();

// A collection of the user's own, as the result of the factory of `toCollection`.
declare const amounts: Stream<number>;
export const tally = amounts.collect(
  toCollection(() => ({
    total: 0,
    add(n: number) {
      this.total += n;
      // @ts-expect-error `this` has the type of the literal, which has no such field
      void this.count;
    },
  })),
);
expectTypeOf(tally).toEqualTypeOf<{ total: number; add(n: number): void }>();
declare const unique: boolean;
expectTypeOf(amounts.collect(toCollection(() => (unique ? new Set<number>() : [0])))).toEqualTypeOf<
  Set<number> | number[]
>();

// These two forms need the type written out: on the parameter of `add`, and as the type argument of `Bag`.
declare const seen: number[];
expectTypeOf(amounts.collect(toCollection(() => ({ add: (n: number) => seen.push(n) })))).toEqualTypeOf<{
  add: (n: number) => number;
}>();
declare class Bag<T> {
  add(element: T): void;
}
const bag = amounts.collect(toCollection(() => new Bag<number | string>()));
bag.add("another type");
expectTypeOf(bag).toEqualTypeOf<Bag<number | string>>();
