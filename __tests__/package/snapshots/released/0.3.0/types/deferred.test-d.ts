// One line for each `Deferred` overload, which fails to compile without it. Each factory stands to the right of
// an arrow that settles its element type.
import { expectTypeOf } from "expect-type";
import { BinaryOperator, Collectors as C, Comparator, Gatherer, Optional, Stream } from "java-function";

declare const dates: Stream<Date>;
const text = (date: Date) => date.toISOString();
const order = Comparator.comparing;

dates.sorted(order((d) => text(d), Comparator.comparing((s) => s.length)));
dates.sorted(order((d) => text(d), Comparator.comparingInt((s) => s.length)));
dates.sorted(order((d) => text(d), Comparator.comparingLong((s) => BigInt(s.length))));
dates.sorted(order((d) => text(d), Comparator.comparingDouble((s) => s.length)));
dates.sorted(order((d) => text(d), Comparator.nullsFirst((a, b) => a.length - b.length)));
dates.sorted(order((d) => text(d), Comparator.nullsLast((a, b) => a.length - b.length)));

dates.collect(C.toMap(text, (d) => text(d), BinaryOperator.minBy((a, b) => a.length - b.length)));
dates.collect(C.toMap(text, (d) => text(d), BinaryOperator.maxBy((a, b) => a.length - b.length)));

expectTypeOf(dates.collect(C.mapping((d) => text(d), C.toList()))).toEqualTypeOf<string[]>();
expectTypeOf(dates.collect(C.mapping((d) => text(d), C.toUnmodifiableList()))).toEqualTypeOf<readonly string[]>();
expectTypeOf(dates.collect(C.mapping((d) => text(d), C.toSet()))).toEqualTypeOf<Set<string>>();
expectTypeOf(dates.collect(C.mapping((d) => text(d), C.toUnmodifiableSet()))).toEqualTypeOf<ReadonlySet<string>>();
expectTypeOf(dates.collect(C.mapping((d) => text(d), C.toCollection(() => [])))).toEqualTypeOf<string[]>();
expectTypeOf(dates.collect(C.mapping((d) => text(d), C.reducing((a, b) => a + b)))).toEqualTypeOf<Optional<string>>();
dates.collect(C.mapping((d) => text(d), C.mapping((s) => s.length, C.toList())));
dates.collect(C.mapping((d) => text(d), C.flatMapping((s) => s.split(""), C.toList())));
dates.collect(C.mapping((d) => text(d), C.filtering((s) => s.length > 0, C.toList())));
dates.collect(C.mapping((d) => text(d), C.collectingAndThen(C.toList(), (list) => list[0].length)));
dates.collect(C.mapping((d) => text(d), C.teeing(C.toList(), C.counting(), (list) => list[0].length)));
dates.collect(C.mapping((d) => text(d), C.groupingBy((s) => s.length)));
dates.collect(C.mapping((d) => text(d), C.partitioningBy((s) => s.length > 0)));
dates.collect(C.mapping((d) => text(d), C.toMap((s) => s.length, (s) => s)));
dates.collect(C.mapping((d) => text(d), C.toUnmodifiableMap((s) => s.length, (s) => s)));
dates.collect(C.mapping((d) => text(d), C.summingInt((s) => s.length)));
dates.collect(C.mapping((d) => text(d), C.minBy((a, b) => a.length - b.length)));
dates.collect(C.mapping((d) => text(d), C.maxBy((a, b) => a.length - b.length)));

const start = () => ({ count: 0 });
dates.gather(Gatherer.ofSequential(() => start(), Gatherer.Integrator.of((state) => state.count > 0)));
dates.gather(Gatherer.ofSequential(() => start(), Gatherer.Integrator.ofGreedy((state) => state.count > 0)));

// The last overload is the one that a function passed as a value shows. It must not be the `Deferred` one.
type Shown<F extends (...args: never[]) => unknown> = ReturnType<F> extends () => unknown ? "deferred" : "real";
expectTypeOf<{ [K in keyof typeof C]: Shown<(typeof C)[K]> }[keyof typeof C]>().toEqualTypeOf<"real">();
expectTypeOf<ReturnType<typeof Comparator.nullsFirst<Date>>>().toEqualTypeOf<Comparator<Date | null | undefined>>();
expectTypeOf<ReturnType<typeof Comparator.nullsLast<Date>>>().toEqualTypeOf<Comparator<Date | null | undefined>>();
expectTypeOf<ReturnType<typeof BinaryOperator.minBy<Date>>>().toEqualTypeOf<BinaryOperator<Date>>();
expectTypeOf<ReturnType<typeof BinaryOperator.maxBy<Date>>>().toEqualTypeOf<BinaryOperator<Date>>();
expectTypeOf<Shown<typeof Gatherer.Integrator.ofGreedy>>().toEqualTypeOf<"real">();
