// What users do most with a table of orders. Each contender gets its library, and leaves out a job that it has no way to do.
// "built in" is the language's iterator helpers and Map.groupBy, and "by hand" a loop, for the jobs that no library has.

const ours = ({ Collectors: C, Comparator, Maps, Stream }) => ({
  "filter, map, toList": (rows) =>
    Stream.from(rows)
      .filter((o) => o.paid)
      .map((o) => o.id)
      .collect(C.toList()),
  "filter, map, for…of": (rows) =>
    totalOf(
      Stream.from(rows)
        .filter((o) => o.paid)
        .map((o) => o.amount),
    ),
  "filter, count": (rows) =>
    Stream.from(rows)
      .filter((o) => o.paid)
      .count(),
  "flatMap, toList": (rows) =>
    Stream.from(rows)
      .flatMap((o) => o.tags)
      .toList(),
  "mapToInt, sum": (rows) =>
    Stream.from(rows)
      .mapToInt((o) => o.amount % 100)
      .sum(),
  anyMatch: (rows) => Stream.from(rows).anyMatch((o) => o.amount < 0),
  allMatch: (rows) => Stream.from(rows).allMatch((o) => o.amount >= 0),
  findFirst: (rows) =>
    Stream.from(rows)
      .filter((o) => o.id === rows.length - 1)
      .findFirst()
      .map((o) => o.amount)
      .orElse(0),
  max: (rows) =>
    Stream.from(rows)
      .max(Comparator.comparing((o) => o.amount))
      .get().amount,
  joining: (rows) =>
    Stream.from(rows)
      .map((o) => o.city)
      .collect(C.joining(", ")),
  toSet: (rows) =>
    Stream.from(rows)
      .map((o) => o.customer)
      .collect(C.toSet()),
  toMap: (rows) =>
    Stream.from(rows).collect(
      C.toMap(
        (o) => o.code,
        (o) => o.amount,
      ),
    ),
  "toMap, keeping the last": (rows) =>
    Stream.from(rows).collect(
      C.toMap(
        (o) => o.customer,
        (o) => o.amount,
        (_, last) => last,
      ),
    ),
  partitioningBy: (rows) =>
    Stream.from(rows)
      .collect(C.partitioningBy((o) => o.paid))
      .get(true),
  groupingBy: (rows) => Stream.from(rows).collect(C.groupingBy((o) => o.city)),
  "groupingBy a Date": (rows) => Stream.from(rows).collect(C.groupingBy((o) => o.day)),
  "a count for each group": (rows) => Stream.from(rows).collect(C.groupingBy((o) => o.city, C.counting())),
  "a sum for each group": (rows) =>
    Stream.from(rows).collect(
      C.groupingBy(
        (o) => o.city,
        C.summingInt((o) => o.amount),
      ),
    ),
  "a mean for each group": (rows) =>
    Stream.from(rows).collect(
      C.groupingBy(
        (o) => o.city,
        C.averagingInt((o) => o.amount),
      ),
    ),
  "a set for each group": (rows) =>
    Stream.from(rows).collect(
      C.groupingBy(
        (o) => o.customer,
        C.mapping((o) => o.city, C.toSet()),
      ),
    ),
  "groups in each group": (rows) =>
    Stream.from(rows).collect(
      C.groupingBy(
        (o) => o.customer,
        C.groupingBy((o) => o.city),
      ),
    ),
  "sorted strings": (rows) =>
    Stream.from(rows)
      .map((o) => o.code)
      .sorted()
      .toList(),
  "sorted ints": (rows) =>
    Stream.from(rows)
      .mapToInt((o) => o.amount)
      .sorted()
      .toArray(),
  "sorted by two keys": (rows) =>
    Stream.from(rows)
      .sorted(Comparator.comparing((o) => o.city).thenComparing((o) => o.amount))
      .toList(),
  "distinct, sorted": (rows) =>
    Stream.from(rows)
      .map((o) => o.customer)
      .distinct()
      .sorted()
      .toList(),
  "the top ten": (rows) =>
    Stream.from(rows)
      .sorted(Comparator.comparing((o) => o.amount))
      .limit(10)
      .toList(),
  "the second page": (rows) =>
    Stream.from(rows)
      .sorted(Comparator.comparing((o) => o.code).reversed())
      .skip(5)
      .limit(5)
      .toList(),
  "sorted, findFirst": (rows) =>
    Stream.from(rows)
      .sorted(Comparator.comparing((o) => o.code))
      .findFirst()
      .get(),
  "Maps.merge": (rows) => {
    const totals = new Map();
    for (const o of rows) Maps.merge(totals, o.city, o.amount, (a, b) => a + b);
    return totals;
  },
  "Maps.computeIfAbsent": (rows) => {
    const groups = new Map();
    for (const o of rows) Maps.computeIfAbsent(groups, o.city, () => []).push(o);
    return groups;
  },
});

const lodash = (_) => ({
  "filter, map, toList": (rows) =>
    _.map(
      _.filter(rows, (o) => o.paid),
      (o) => o.id,
    ),
  "filter, map, for…of": (rows) =>
    totalOf(
      _.map(
        _.filter(rows, (o) => o.paid),
        (o) => o.amount,
      ),
    ),
  "filter, count": (rows) => _.filter(rows, (o) => o.paid).length,
  "flatMap, toList": (rows) => _.flatMap(rows, (o) => o.tags),
  "mapToInt, sum": (rows) => _.sumBy(rows, (o) => o.amount % 100),
  anyMatch: (rows) => _.some(rows, (o) => o.amount < 0),
  allMatch: (rows) => _.every(rows, (o) => o.amount >= 0),
  findFirst: (rows) => _.find(rows, (o) => o.id === rows.length - 1)?.amount ?? 0,
  max: (rows) => _.maxBy(rows, (o) => o.amount).amount,
  joining: (rows) =>
    _.join(
      _.map(rows, (o) => o.city),
      ", ",
    ),
  toSet: (rows) => _.uniq(_.map(rows, (o) => o.customer)),
  toMap: (rows) =>
    _.mapValues(
      _.keyBy(rows, (o) => o.code),
      (o) => o.amount,
    ),
  "toMap, keeping the last": (rows) =>
    _.mapValues(
      _.keyBy(rows, (o) => o.customer),
      (o) => o.amount,
    ),
  partitioningBy: (rows) => _.partition(rows, (o) => o.paid)[0],
  groupingBy: (rows) => _.groupBy(rows, (o) => o.city),
  "groupingBy a Date": (rows) => _.groupBy(rows, (o) => o.day.getTime()),
  "a count for each group": (rows) => _.countBy(rows, (o) => o.city),
  "a sum for each group": (rows) =>
    _.mapValues(
      _.groupBy(rows, (o) => o.city),
      (group) => _.sumBy(group, (o) => o.amount),
    ),
  "a mean for each group": (rows) =>
    _.mapValues(
      _.groupBy(rows, (o) => o.city),
      (group) => _.meanBy(group, (o) => o.amount),
    ),
  "a set for each group": (rows) =>
    _.mapValues(
      _.groupBy(rows, (o) => o.customer),
      (group) => new Set(_.map(group, (o) => o.city)),
    ),
  "groups in each group": (rows) =>
    _.mapValues(
      _.groupBy(rows, (o) => o.customer),
      (group) => _.groupBy(group, (o) => o.city),
    ),
  "sorted strings": (rows) => _.sortBy(_.map(rows, (o) => o.code)),
  "sorted ints": (rows) => _.sortBy(_.map(rows, (o) => o.amount)),
  "sorted by two keys": (rows) => _.sortBy(rows, [(o) => o.city, (o) => o.amount]),
  "distinct, sorted": (rows) => _.sortBy(_.uniq(_.map(rows, (o) => o.customer))),
  "the top ten": (rows) =>
    _.take(
      _.sortBy(rows, (o) => o.amount),
      10,
    ),
  "the second page": (rows) => _.orderBy(rows, (o) => o.code, "desc").slice(5, 10),
  "sorted, findFirst": (rows) => _.minBy(rows, (o) => o.code),
});

const esToolkit = (E) => ({
  "flatMap, toList": (rows) => E.flatMap(rows, (o) => o.tags),
  "mapToInt, sum": (rows) => E.sumBy(rows, (o) => o.amount % 100),
  max: (rows) => E.maxBy(rows, (o) => o.amount).amount,
  toSet: (rows) => E.uniq(rows.map((o) => o.customer)),
  toMap: (rows) =>
    E.mapValues(
      E.keyBy(rows, (o) => o.code),
      (o) => o.amount,
    ),
  "toMap, keeping the last": (rows) =>
    E.mapValues(
      E.keyBy(rows, (o) => o.customer),
      (o) => o.amount,
    ),
  partitioningBy: (rows) => E.partition(rows, (o) => o.paid)[0],
  groupingBy: (rows) => E.groupBy(rows, (o) => o.city),
  "groupingBy a Date": (rows) => E.groupBy(rows, (o) => o.day.getTime()),
  "a count for each group": (rows) => E.countBy(rows, (o) => o.city),
  "a sum for each group": (rows) =>
    E.mapValues(
      E.groupBy(rows, (o) => o.city),
      (group) => E.sumBy(group, (o) => o.amount),
    ),
  "a mean for each group": (rows) =>
    E.mapValues(
      E.groupBy(rows, (o) => o.city),
      (group) => E.meanBy(group, (o) => o.amount),
    ),
  "a set for each group": (rows) =>
    E.mapValues(
      E.groupBy(rows, (o) => o.customer),
      (group) => new Set(group.map((o) => o.city)),
    ),
  "groups in each group": (rows) =>
    E.mapValues(
      E.groupBy(rows, (o) => o.customer),
      (group) => E.groupBy(group, (o) => o.city),
    ),
  "sorted by two keys": (rows) => E.sortBy(rows, [(o) => o.city, (o) => o.amount]),
  "the top ten": (rows) => E.take(E.sortBy(rows, [(o) => o.amount]), 10),
  "the second page": (rows) => E.orderBy(rows, [(o) => o.code], ["desc"]).slice(5, 10),
});

const remeda = (R) => ({
  "filter, map, toList": (rows) =>
    R.pipe(
      rows,
      R.filter((o) => o.paid),
      R.map((o) => o.id),
    ),
  "mapToInt, sum": (rows) => R.sumBy(rows, (o) => o.amount % 100),
  findFirst: (rows) =>
    R.pipe(
      rows,
      R.find((o) => o.id === rows.length - 1),
    )?.amount ?? 0,
  max: (rows) => R.firstBy(rows, [(o) => o.amount, "desc"]).amount,
  joining: (rows) =>
    R.pipe(
      rows,
      R.map((o) => o.city),
      R.join(", "),
    ),
  toSet: (rows) =>
    R.pipe(
      rows,
      R.map((o) => o.customer),
      R.unique(),
    ),
  toMap: (rows) =>
    R.pullObject(
      rows,
      (o) => o.code,
      (o) => o.amount,
    ),
  "toMap, keeping the last": (rows) =>
    R.pullObject(
      rows,
      (o) => o.customer,
      (o) => o.amount,
    ),
  partitioningBy: (rows) => R.partition(rows, (o) => o.paid)[0],
  groupingBy: (rows) => R.groupBy(rows, (o) => o.city),
  "groupingBy a Date": (rows) => R.groupBy(rows, (o) => o.day.getTime()),
  "a count for each group": (rows) => R.countBy(rows, (o) => o.city),
  "a sum for each group": (rows) =>
    R.mapValues(
      R.groupBy(rows, (o) => o.city),
      R.sumBy((o) => o.amount),
    ),
  "a mean for each group": (rows) =>
    R.mapValues(
      R.groupBy(rows, (o) => o.city),
      R.meanBy((o) => o.amount),
    ),
  "a set for each group": (rows) =>
    R.mapValues(
      R.groupBy(rows, (o) => o.customer),
      (group) => new Set(R.map(group, (o) => o.city)),
    ),
  "groups in each group": (rows) =>
    R.mapValues(
      R.groupBy(rows, (o) => o.customer),
      R.groupBy((o) => o.city),
    ),
  "sorted strings": (rows) =>
    R.pipe(
      rows,
      R.map((o) => o.code),
      R.sortBy(R.identity()),
    ),
  "sorted ints": (rows) =>
    R.pipe(
      rows,
      R.map((o) => o.amount),
      R.sort((a, b) => a - b),
    ),
  "sorted by two keys": (rows) =>
    R.sortBy(
      rows,
      (o) => o.city,
      (o) => o.amount,
    ),
  "distinct, sorted": (rows) =>
    R.pipe(
      rows,
      R.map((o) => o.customer),
      R.unique(),
      R.sortBy(R.identity()),
    ),
  // Its heap is not stable, so the id breaks ties.
  "the top ten": (rows) =>
    R.pipe(
      rows,
      R.takeFirstBy(10, (o) => o.amount),
      R.sortBy(
        (o) => o.amount,
        (o) => o.id,
      ),
    ),
  "the second page": (rows) =>
    R.pipe(rows, R.takeFirstBy(10, [(o) => o.code, "desc"]), R.sortBy([(o) => o.code, "desc"])).slice(5),
  "sorted, findFirst": (rows) => R.firstBy(rows, (o) => o.code),
});

const builtIn = () => ({
  "filter, map, toList": (rows) =>
    rows
      .values()
      .filter((o) => o.paid)
      .map((o) => o.id)
      .toArray(),
  "filter, map, for…of": (rows) =>
    totalOf(
      rows
        .values()
        .filter((o) => o.paid)
        .map((o) => o.amount),
    ),
  "filter, count": (rows) =>
    rows
      .values()
      .filter((o) => o.paid)
      .reduce((count) => count + 1, 0),
  "flatMap, toList": (rows) =>
    rows
      .values()
      .flatMap((o) => o.tags)
      .toArray(),
  "mapToInt, sum": (rows) =>
    rows
      .values()
      .map((o) => o.amount % 100)
      .reduce((a, b) => a + b, 0),
  anyMatch: (rows) => rows.values().some((o) => o.amount < 0),
  allMatch: (rows) => rows.values().every((o) => o.amount >= 0),
  findFirst: (rows) => rows.values().find((o) => o.id === rows.length - 1)?.amount ?? 0,
  toSet: (rows) => new Set(rows.values().map((o) => o.customer)),
  toMap: (rows) => new Map(rows.values().map((o) => [o.code, o.amount])),
  partitioningBy: (rows) => Map.groupBy(rows, (o) => o.paid).get(true),
  groupingBy: (rows) => Map.groupBy(rows, (o) => o.city),
  "groupingBy a Date": (rows) => Map.groupBy(rows, (o) => o.day.getTime()),
});

const byHand = () => ({
  "Maps.merge": (rows) => {
    const totals = new Map();
    for (const o of rows) totals.set(o.city, (totals.get(o.city) ?? 0) + o.amount);
    return totals;
  },
  "Maps.computeIfAbsent": (rows) => {
    const groups = new Map();
    for (const o of rows) {
      let group = groups.get(o.city);
      if (group === undefined) groups.set(o.city, (group = []));
      group.push(o);
    }
    return groups;
  },
});

function totalOf(numbers) {
  let total = 0;
  for (const n of numbers) total += n;
  return total;
}

export default {
  "java-function": ours,
  ...(process.env.BASELINE && { baseline: ours }),
  lodash,
  "es-toolkit": esToolkit,
  Remeda: remeda,
  ...(Map.groupBy && globalThis.Iterator && { "built in": builtIn }),
  "by hand": byHand,
};
