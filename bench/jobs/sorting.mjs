import { records } from "../data.mjs";

const compareText = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const sortingWith = (compare) => () => records.slice().sort(compare);

export default [
  {
    name: "sort by three keys",
    unit: "ms",
    contenders: {
      "java-function": ({ Comparator }) =>
        sortingWith(
          Comparator.comparing((r) => r.city)
            .thenComparingInt((r) => r.age)
            .thenComparing((r) => r.name)
            .toFunction(),
        ),
      "by hand": () =>
        sortingWith((a, b) => compareText(a.city, b.city) || a.age - b.age || compareText(a.name, b.name)),
      Effect: ({ Order }) =>
        sortingWith(
          Order.combine(
            Order.combine(
              Order.mapInput(Order.String, (r) => r.city),
              Order.mapInput(Order.Number, (r) => r.age),
            ),
            Order.mapInput(Order.String, (r) => r.name),
          ),
        ),
    },
  },
];
