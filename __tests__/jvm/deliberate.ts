/** The cases where this library differs from the JVM on purpose, under their rows in docs/differences.md. */
export const deliberate: Record<string, { row: string; outcome: string; trace: string }> = {
  "Stream.of(1, 2).peek(x -> x).count()": { row: "`count()`", outcome: "2", trace: "1(1) 1(2)" },
  "take(Stream.of(1).flatMap(x -> Stream.iterate(0, y -> y)).iterator(), 2)": {
    row: "Read-ahead",
    outcome: "[0,0]",
    trace: "1(1) 2(0)",
  },
  "Stream.concat(Stream.of(1).flatMap(x -> Stream.iterate(0, y -> y)), Stream.empty()).limit(2).toList()": {
    row: "Read-ahead",
    outcome: "[0,0]",
    trace: "1(1) 2(0)",
  },
  "Stream.of(1).flatMap(x -> Stream.of(1, 2).peek(y -> y)).gather(Gatherer.of((s, x, d) -> false)).collect(Collectors.toList())":
    { row: "Read-ahead", outcome: "[]", trace: "1(1) 2(1) 3(null,1,_)" },
  "Stream.of(1).limit(0).gather(Gatherers.fold(() -> 3, (x, y) -> x)).peek(x -> x).limit(0).toList()": {
    row: "A gatherer's finisher",
    outcome: "[]",
    trace: "1()",
  },
  "Stream.of(1).gather(Gatherer.of((s, x, d) -> let(d.push(x), answer -> answer))).gather(Gatherers.windowFixed(1)).findFirst()":
    { row: "`push` to a greedy gatherer", outcome: "Optional[[1]]", trace: "1(null,1,_) 2(false)" },
  "Stream.of(0.0, -0.0).distinct().toList()": { row: "`0` and `-0`", outcome: "[0]", trace: "" },
  "Comparator.naturalOrder().compare(-0.0, 0.0)": { row: "`0` and `-0`", outcome: "0", trace: "" },
  "[Objects.toString(1.0), Objects.hashCode(1.0)]": {
    row: "A whole `double`",
    outcome: '["1",1]',
    trace: "",
  },
  "after(map(), m => Maps.computeIfAbsent(m, 1, k -> Maps.computeIfAbsent(m, 2, j -> 3)))": {
    row: "`computeIfAbsent`",
    outcome: "[3,{1=3,2=3}]",
    trace: "1(1) 2(2)",
  },
  "let([1, 2], l => Stream.from(l).forEach(x -> add(l, x)))": {
    row: "A stream's source that changes",
    outcome: "throws ConcurrentModificationException",
    trace: "1(1)",
  },
  "Objects.toString(Entry.of(1, 2))": { row: "`Map.Entry`", outcome: '"[1, 2]"', trace: "" },
  "Collectors.mapping(null, Collectors.toList())": {
    row: "Null arguments",
    outcome: "throws NullPointerException",
    trace: "",
  },
  "Comparator.naturalOrder().reversed().equals(Comparator.reverseOrder())": {
    row: "`Comparator.equals`",
    outcome: "false",
    trace: "",
  },
  "Stream.of(1).peek(x -> x).toArray(n -> array(n))": {
    row: "`toArray(generator)`",
    outcome: "[1]",
    trace: "1(1) 2(1)",
  },
  "Stream.of(2, 1).collect(Collectors.groupingBy(x => x, Collectors.collectingAndThen(Collectors.toList(), l -> l)))":
    { row: "Order of a collected `Map` or `Set`", outcome: "{1=[1],2=[2]}", trace: "1([2]) 1([1])" },
  "Objects.equals(point(intArray(1), 0), point(intArray(1), 0))": {
    row: "An array in a record",
    outcome: "true",
    trace: "",
  },
  "Objects.equals(point(0.0, 0), point(-0.0, 0))": { row: "`0` and `-0`", outcome: "true", trace: "" },
  "let(treeSet(Comparator.comparingInt(x => mod(x, 10))), s => last(s.add(1), Objects.equals(s, set(11))))": {
    row: "Equality of a sorted map or set",
    outcome: "false",
    trace: "",
  },
  "queue(0)": { row: "The capacity of a `PriorityQueue`", outcome: "Heap[]", trace: "" },
  "Objects.toString(point(1.0, 2.5))": { row: "A whole `double`", outcome: '"Point[x=1, y=2.5]"', trace: "" },
};
