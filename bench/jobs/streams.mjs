import { million, millionWords, ten } from "../data.mjs";

const isEven = (x) => x % 2 === 0;
const triple = (x) => x * 3 + 1;
const isLarge = (x) => x > 300;
const sum = (total, x) => (total + x) | 0;
const lastTwoDigits = (x) => x % 100;

const initial = (word) => word[0];
const pair = (x) => [x % 7, x % 10];

const filterMapFilterReduce = {
  "java-function":
    ({ Stream }) =>
    (data) =>
      Stream.from(data).filter(isEven).map(triple).filter(isLarge).reduce(0, sum),
  "by hand": () => (data) => {
    let total = 0;
    for (let i = 0; i < data.length; i++) {
      if (!isEven(data[i])) continue;
      const x = triple(data[i]);
      if (isLarge(x)) total = sum(total, x);
    }
    return total;
  },
  "passed lambdas": (loops) => (data) => loops.filterMapFilterReduce(data, isEven, triple, isLarge, 0, sum),
  "lazy.js": (Lazy) => (data) => Lazy(data).filter(isEven).map(triple).filter(isLarge).reduce(sum, 0),
};

const LIMIT = 1_000_000;
const three = (x) => [x, x + 1, x + 2];

const flatMapToArrays = {
  "java-function":
    ({ Stream }) =>
    (data) =>
      Stream.from(data).flatMap(three).limit(LIMIT).reduce(0, sum),
  "by hand": () => (data) => {
    let total = 0;
    let count = 0;
    for (const x of data) {
      for (const y of three(x)) {
        total = sum(total, y);
        if (++count === LIMIT) return total;
      }
    }
    return total;
  },
  "lazy.js": (Lazy) => (data) => Lazy(data).map(three).flatten().take(LIMIT).reduce(sum, 0),
};

/** As Java has it. The peers still take a bare array. */
const flatMapToStreams = {
  "java-function":
    ({ Stream }) =>
    (data) =>
      Stream.from(data)
        .flatMap((x) => Stream.from(three(x)))
        .limit(LIMIT)
        .reduce(0, sum),
  "lazy.js": flatMapToArrays["lazy.js"],
};

const distinct = {
  "java-function":
    ({ Stream }) =>
    (data) =>
      Stream.from(data).distinct().toArray(),
  "by hand": () => (data) => [...new Set(data)],
  "lazy.js": (Lazy) => (data) => Lazy(data).uniq().toArray(),
  Remeda: (R) => (data) => R.unique(data),
};

const groupingBy = (keyOf) => ({
  "java-function":
    ({ Collectors, Stream }) =>
    (data) =>
      Stream.from(data).collect(Collectors.groupingBy(keyOf)),
  "by hand": () => (data) => {
    const groups = new Map();
    for (let i = 0; i < data.length; i++) {
      const key = keyOf(data[i]);
      const group = groups.get(key);
      if (group === undefined) groups.set(key, [data[i]]);
      else group.push(data[i]);
    }
    return groups;
  },
  "lazy.js": (Lazy) => (data) => Lazy(data).groupBy(keyOf).toObject(),
  Remeda: (R) => (data) => R.groupBy(data, keyOf),
});

/** The key is a new array for each element. The peer has no such keys, and joins the parts into a string. */
const groupingByPair = {
  "java-function": groupingBy(pair)["java-function"],
  Remeda: groupingBy((x) => pair(x).join()).Remeda,
};

const rangeSum = {
  "java-function":
    ({ IntStream }) =>
    ({ length }) =>
      IntStream.range(0, length).sum(),
  "by hand":
    () =>
    ({ length }) => {
      let total = 0;
      for (let i = 0; i < length; i++) total = ((total | 0) + (i | 0)) | 0;
      return total;
    },
  "lazy.js":
    (Lazy) =>
    ({ length }) =>
      Lazy.range(length).sum() | 0,
  sequency:
    ({ range }) =>
    ({ length }) =>
      range(0, length - 1).sum() | 0,
};

/** A job in which each contender's pipeline is given to `use`. */
function job(name, pipelines, use, details) {
  const entries = Object.entries(pipelines).map(([contender, pipeline]) => [
    contender,
    (library) => use(pipeline(library)),
  ]);
  return { name, contenders: Object.fromEntries(entries), ...details };
}

const onMillion = (name, pipelines, data = million) =>
  job(name, pipelines, (run) => () => run(data), { unit: "ms" });

const repeatedly = (run) => () => {
  let total = 0;
  for (let i = 0; i < 10_000; i++) total += run(ten);
  return total;
};

export default [
  onMillion("filter, map, filter, reduce", filterMapFilterReduce),
  onMillion("flatMap to arrays, with limit", flatMapToArrays),
  onMillion("flatMap to streams, with limit", flatMapToStreams),
  onMillion("distinct numbers", distinct),
  onMillion("distinct strings", distinct, millionWords),
  onMillion("groupingBy a number", groupingBy(lastTwoDigits)),
  onMillion("groupingBy a string", groupingBy(initial), millionWords),
  onMillion("groupingBy a pair", groupingByPair),
  onMillion("range sum", rangeSum),
  job("a pipeline over ten elements", filterMapFilterReduce, repeatedly, { unit: "ns", per: 10_000 }),
];
