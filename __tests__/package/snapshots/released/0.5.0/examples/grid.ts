// Records as keys: the shortest walk through a maze, and how many cells lie at each distance.
import { Collectors, HashMap, HashSet, Record, recordOf, Stream } from "java-function";

class Point extends Record {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {
    super();
  }

  neighbours(): Point[] {
    const { x, y } = this;
    return [new Point(x + 1, y), new Point(x, y + 1), new Point(x - 1, y), new Point(x, y - 1)];
  }
}

const maze = [
  "..#..", //
  ".##.#",
  ".....",
];
const floor = new HashSet(
  maze.flatMap((row, y) => [...row].flatMap((cell, x) => (cell === "." ? [new Point(x, y)] : []))),
);

// A map's loop reaches the entries that are added meanwhile, so the map is its own queue.
// With a plain Map, no new Point would ever be known, and the loop would not end.
const steps = new HashMap([[new Point(0, 0), 0]]);
for (const [point, distance] of steps) {
  for (const next of point.neighbours()) {
    if (floor.has(next) && !steps.has(next)) steps.set(next, distance + 1);
  }
}

const exit = new Point(4, 0);
console.log(`${exit} is ${steps.get(exit)} steps away`); // => Point[x=4, y=0] is 8 steps away

// A key of two parts needs no class.
const cells = Stream.from(steps).collect(
  Collectors.groupingBy(
    ([{ y }, distance]) => recordOf({ row: y, isFar: distance > 4 }),
    Collectors.counting(),
  ),
);
console.log(cells.get(recordOf({ row: 2, isFar: false }))); // => 3
