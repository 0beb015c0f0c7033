import { PriorityQueue, TreeMap } from "java-function";

const tariff = new TreeMap<number, string>().set(0, "night").set(7, "day").set(22, "late");
console.log(tariff.floorEntry(9), tariff.higherKey(22)); // => [ 7, 'day' ] null

const early = tariff.headMap(12);
tariff.set(5, "dawn");
console.log(String(early)); // => {0=night, 5=dawn, 7=day}

const jobs = new PriorityQueue<{ due: number }>((a, b) => a.due - b.due);
for (const due of [3, 1, 2]) jobs.add({ due });
console.log(jobs.poll(), jobs.size); // => { due: 1 } 2
