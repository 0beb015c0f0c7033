// Each contender's way to do the steps of the sorted jobs, with the comparator that it is given.

/** Adds up `valueOf` each of `items`. Each contender has a process, and so this call site, to itself. */
function sumOf(items, valueOf) {
  let sum = 0;
  for (const item of items) sum += valueOf(item);
  return sum;
}

export const maps = {
  "java-function": ({ TreeMap }) => ({
    make: (compare) => new TreeMap(compare),
    set: (map, key, value) => map.set(key, value),
    get: (map, key) => map.get(key),
    floorKey: (map, key) => map.floorKey(key),
    read: (map) => sumOf(map, ([, value]) => value),
    delete: (map, key) => map.delete(key),
    rank: (map, key) => map.headMap(key).size,
  }),
  "sorted-btree": (BTree) => ({
    make: (compare) => new BTree(undefined, compare),
    set: (map, key, value) => map.set(key, value),
    get: (map, key) => map.get(key),
    floorKey: (map, key) => map.getPairOrNextLower(key)[0],
    read: (map) => sumOf(map.entries(), ([, value]) => value),
    delete: (map, key) => map.delete(key),
    // It cannot give a rank without counting the keys, so it only searches for the key's place.
    rank: (map, key) => map.getPairOrNextLower(key),
  }),
  "js-sdsl": ({ OrderedMap }) => ({
    make: (compare) => new OrderedMap([], compare),
    set: (map, key, value) => map.setElement(key, value),
    get: (map, key) => map.getElementByKey(key),
    floorKey: (map, key) => map.reverseLowerBound(key).pointer[0],
    read: (map) => sumOf(map, ([, value]) => value),
    delete: (map, key) => map.eraseElementByKey(key),
  }),
  "data-structure-typed": ({ TreeMap }) => ({
    // By default it keeps the values in a Map, and then finds no record but the identical one.
    make: (comparator, isPrimitive) => new TreeMap([], { comparator, isMapMode: isPrimitive }),
    set: (map, key, value) => map.set(key, value),
    get: (map, key) => map.get(key),
    floorKey: (map, key) => map.floor(key)[0],
    read: (map) => sumOf(map, ([, value]) => value),
    delete: (map, key) => map.delete(key),
  }),
};

export const heaps = {
  "java-function": ({ PriorityQueue }) => ({
    make: (compare) => new PriorityQueue(compare),
    add: (heap, element) => heap.add(element),
    poll: (heap) => heap.poll(),
  }),
  tinyqueue: (TinyQueue) => ({
    make: (compare) => new TinyQueue([], compare),
    add: (heap, element) => heap.push(element),
    poll: (heap) => heap.pop(),
  }),
  mnemonist: ({ Heap }) => ({
    make: (compare) => new Heap(compare),
    add: (heap, element) => heap.push(element),
    poll: (heap) => heap.pop(),
  }),
};
