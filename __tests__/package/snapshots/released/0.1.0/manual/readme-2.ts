import { Collectors, Comparator, Stream } from "java-function";

const byLength = Stream.of("plum", "fig", "pear", "fig")
  .distinct()
  .sorted(Comparator.naturalOrder())
  .collect(Collectors.groupingBy((fruit) => fruit.length));
console.log(byLength); // => Map(2) { 3 => [ 'fig' ], 4 => [ 'pear', 'plum' ] }
