// What a framework's build must not change: records and collections still go by equals, or by the comparator.
import {
  Collectors,
  HashMap,
  HashSet,
  Optional,
  PriorityQueue,
  Record,
  recordOf,
  Stream,
  TreeMap,
} from "java-function";

class Point extends Record {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {
    super();
  }
}

const names = new HashMap<Point, string>().set(new Point(1, 2), "found");
console.log(Optional.ofNullable(names.get(new Point(1, 2))).orElse("lost")); // => found
console.log(String(new HashSet([[1], [1]]))); // => [[1]]

const { counting, groupingBy } = Collectors;
const words = ["fig", "plum", "fir"];
const groups = Stream.from(words).collect(groupingBy((s) => recordOf({ first: s[0] }), counting()));
console.log(String(groups.get(recordOf({ first: "f" })))); // => 2

const byLength = Stream.from(words).collect(
  groupingBy(
    (s) => s.length,
    () => new TreeMap(),
    counting(),
  ),
);
console.log(`${String(byLength.descendingMap())} ${String(new PriorityQueue(words).poll())}`); // => {4=1, 3=2} fig
