import { Collectors, Stream } from "java-function";

const { groupingBy, mapping, toList } = Collectors;
const sales = [
  { shop: "north", year: 2025, item: "tea" },
  { shop: "north", year: 2025, item: "jam" },
  { shop: "south", year: 2026, item: "tea" },
];

const items = Stream.from(sales).collect(
  groupingBy(
    (s) => [s.shop, s.year],
    mapping((s) => s.item, toList()),
  ),
);
console.log(items.get(["north", 2025])); // => [ 'tea', 'jam' ]
