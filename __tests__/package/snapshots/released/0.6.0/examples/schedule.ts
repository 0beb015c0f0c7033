// A heap and a sorted map: give each meeting a room, in as few rooms as can be, and then answer questions about the day.
import {
  Collectors,
  Comparator,
  Integer,
  Maps,
  PriorityQueue,
  Record,
  Stream,
  TreeMap,
  TreeSet,
} from "java-function";

class Meeting extends Record {
  constructor(
    readonly title: string,
    readonly start: number,
    readonly end: number,
  ) {
    super();
  }
}

const meetings = [
  new Meeting("review", 10, 12),
  new Meeting("stand-up", 9, 10),
  new Meeting("hiring", 9, 11),
  new Meeting("lunch", 12, 13),
  new Meeting("demo", 10, 11),
  new Meeting("planning", 14, 16),
];

// The heap has the rooms in use, with the one that is free soonest at its head.
const busy = new PriorityQueue<{ room: number; until: number }>(Comparator.comparingInt((it) => it.until));
const free = new TreeSet<number>();
const rooms = new TreeMap<number, string[]>();

for (const { title, start, end } of Stream.from(meetings).sorted(Comparator.comparingInt((m) => m.start))) {
  while (!busy.isEmpty() && busy.element().until <= start) free.add(busy.remove().room);
  const room = free.pollFirst() ?? rooms.size + 1;
  busy.add({ room, until: end });
  Maps.computeIfAbsent(rooms, room, () => []).push(title);
}
console.log(String(rooms)); // => {1=[stand-up, review, lunch, planning], 2=[hiring], 3=[demo]}

// The number of rooms in use from each hour on. The entry at or before an hour answers for it.
const inUse = new TreeMap<number, number>();
for (const { start, end } of meetings) {
  Maps.merge(inUse, start, 1, Integer.sum);
  Maps.merge(inUse, end, -1, Integer.sum);
}
let running = 0;
Maps.replaceAll(inUse, (_, change) => (running += change));
console.log(inUse.floorEntry(15)); // => [ 14, 1 ]
console.log(String(inUse.subMap(10, 14))); // => {10=3, 11=1, 12=1, 13=0}

const byLength = Stream.from(meetings).collect(
  Collectors.groupingBy(
    (m) => m.end - m.start,
    () => new TreeMap(),
    Collectors.counting(),
  ),
);
console.log(String(byLength.descendingMap())); // => {2=3, 1=3}
