// Counting 200,000 rows under 20,000 keys of two parts. Each contender makes a key for each row.
import { sales } from "../data.mjs";

const peers = {
  Immutable: ({ Map, Record }) => {
    const Key = Record({ shop: "", year: 0 });
    return () =>
      Map().withMutations((counts) => {
        for (const { shop, year } of sales) counts.update(Key({ shop, year }), 0, (n) => n + 1);
      }).size;
  },
  "Effect's map": ({ Data, MutableHashMap, Option }) => {
    class Key extends Data.Class {}
    const increment = (count) => Option.some(Option.isSome(count) ? count.value + 1 : 1);
    return () => {
      const counts = MutableHashMap.empty();
      for (const { shop, year } of sales) MutableHashMap.modifyAt(counts, new Key({ shop, year }), increment);
      return MutableHashMap.size(counts);
    };
  },
  "joined strings": () => () => {
    const counts = new Map();
    for (const { shop, year } of sales) {
      const key = `${shop}|${year}`;
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    return counts.size;
  },
};

const keyClassOf = ({ Record }) =>
  class extends Record {
    constructor(shop, year) {
      super();
      this.shop = shop;
      this.year = year;
    }
  };

const counting = (name, ours) => ({
  name: `records: ${name}`,
  unit: "ms",
  needs: "Record",
  contenders: { "java-function": ours, ...peers },
});

const kept = new Array(16);

const making = (make) => () => {
  for (let i = 0; i < 10_000; i++) kept[i & 15] = make();
  return kept[0].size;
};

export default [
  counting("Maps.merge on a HashMap", (library) => {
    const { HashMap, Integer, Maps } = library;
    const Key = keyClassOf(library);
    return () => {
      const counts = new HashMap();
      for (const { shop, year } of sales) Maps.merge(counts, new Key(shop, year), 1, Integer.sum);
      return counts.size;
    };
  }),
  counting("groupingBy a recordOf", ({ Collectors, recordOf, Stream }) => {
    const keyOf = ({ shop, year }) => recordOf({ shop, year });
    return () => Stream.from(sales).collect(Collectors.groupingBy(keyOf, Collectors.counting())).size;
  }),
  {
    name: "records: an empty HashSet",
    unit: "ns",
    per: 10_000,
    needs: "HashSet",
    contenders: {
      "java-function": ({ HashSet }) => making(() => new HashSet()),
      "plain Set": () => making(() => new Set()),
    },
  },
];
