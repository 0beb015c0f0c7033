// What a porter types into the search, and where it must lead.
import { readFileSync } from "node:fs";

export const NAMES = readFileSync(new URL("names.txt", import.meta.url), "utf8").match(/^\w.*/gm);

/** Java as it is pasted. Each has its place among the first three results. */
export const PASTED = {
  "Collectors.toList()": "classes/Collectors.html#tolist",
  "@FunctionalInterface": "functions/FunctionalInterface.html",
  "java.util.function.Supplier": "classes/Supplier.html",
  "import java.util.Optional;": "classes/Optional.html",
  "import static java.util.stream.Collectors.groupingBy;": "classes/Collectors.html#groupingby",
  "import java.util.stream.*;": "classes/Collectors.html",
  "java.util.function": "classes/Predicate.html",
  "list.size()": "documents/Look-up.html#row-list-size",
  "map.get(key)": /^documents\/Look-up.html#row-map-get-key/,
  'sb.append("x")': /^documents\/Look-up.html#row-stringbuilder/,
  "Collections.reverse(list)": "documents/Look-up.html#row-collections-reverse-list",
  "Stream#map": "classes/Stream.html#map",
  "stream().filter": "classes/Stream.html#filter",
  ".flatMap(List::stream)": "classes/Stream.html#flatmap",
  "names.stream().map(s -> s.trim()).distinct()": "classes/Stream.html#distinct",
  "Optional<String>": "classes/Optional.html",
  "Function<? super T, List<R>> mapper": "classes/Function.html",
  "Optional.<String>empty()": "classes/Optional.html#empty",
  "List.of(1, 2)": "documents/Look-up.html#row-list-of-1-2",
  "new ArrayList<>()": "documents/Look-up.html#row-list-string-new-arraylist",
  "Map<String, Integer> counts = new TreeMap<>();": "classes/TreeMap.html",
  "Integer::parseInt": "classes/Integer.html#parseint",
  "TreeSet::new": "classes/TreeSet.html",
  "counts.merge(word, 1, Integer::sum)": "classes/Maps.html#merge",
  'map.getOrDefault("a.b", 0)': "classes/Maps.html#getordefault",
  "Map.Entry.comparingByValue()": "classes/Entry.html#comparingbyvalue",
  "Comparator.comparing(Person::age).reversed()": "classes/Comparator.html#reversed",
  'System.out.println("x");': "documents/Look-up.html#row-system-system-out-system",
  "Objects.requireNonNull(name, ": "classes/Objects.html#requirenonnull",
  "Integer.SIZE": "documents/What_is_left_out.html#row-integer-size",
  spliterator: /^classes\/\w+\.html#spliterator$/,
  record: "classes/Record.html",
  "Map.merge": "classes/Maps.html#merge",
  PredicateLike: "classes/Predicate.html#predicatelike",
  Turbopack: "documents/Set-up.html#nextjs",
  "sorting for a page": "documents/Streams_and_Optional.html#sorting-for-a-page",
};

/** These have their place first. */
export const OBVIOUS = {
  Stream: "classes/Stream.html",
  "Stream.of": "classes/Stream.html#of",
  orElseGet: "classes/Optional.html#orelseget",
  thenComparing: "classes/Comparator.html#thencomparing",
  computeIfAbsent: "classes/Maps.html#computeifabsent",
  "Collectors.toMap": "classes/Collectors.html#tomap",
  floorKey: "classes/TreeMap.html#floorkey",
};

/** Members that the library lacks, with the name that the notice must give, and the code of the first result. */
export const MISSING = {
  "Collections.swap": ["Collections.swap", /\] = \[/],
  copyOfRange: ["Arrays.copyOfRange", /\.slice\(/],
  "List.lastIndexOf": ["List.lastIndexOf", /astIndex/],
  "String::strip": ["String.strip", /\.trim\(\)/],
  "userList.set(0, user)": ["List.set", /\[\d\] = /],
  "TreeSet.getLast": ["TreeSet.getLast", /^set\.last\(\)$/],
  "Long.BYTES": ["Long.BYTES", /^8$/],
};

/** Another class has a method of each of these names. The first result must be the row that matches the pattern. */
export const OWN_ROW = {
  "Deque.peek": /deque\.peek\(/,
  "LinkedList.poll": /(deque|queue)\.poll\(/,
  "HashMap.replace": /^map\.replace\(/,
  "ArrayList.add": /^list\.add\(/,
  "Stack.empty": /[sS]tack/,
  "ZonedDateTime.of(date, time, zone)": /ZonedDateTime/,
  "AtomicReference.get": /AtomicReference/,
  "CompletableFuture.get()": /Future|future\.get/,
  "BitSet.stream": /BitSet/,
};

/** The titles of the first results: one for each call, with the outer calls first. */
export const CHAINS = {
  ".sorted(Comparator.comparingInt(Pet::age))": ["Stream.sorted", "Comparator.comparingInt"],
  ".collect(toMap(Entry::getKey, Function.identity(), Long::sum))": [
    "Stream.collect",
    "Collectors.toMap",
    "Entry.getKey",
    "Function.identity",
    "Long.sum",
  ],
  "Optional.of(user).filter(u -> u.age < 9 && u.id > 0).flatMap(g).orElseThrow()": [
    "Optional.of",
    "Optional.filter",
    "Optional.flatMap",
    "Optional.orElseThrow",
  ],
  "Objects.requireNonNull(found).orElseGet(f)": ["Objects.requireNonNull", "Optional.orElseGet"],
  "text.chars().distinct()": ["s.chars()", "IntStream.distinct"],
  "LongStream.range(0, n).map(f).max().orElse(Long.parseLong(": [
    "LongStream.range",
    "LongStream.map",
    "LongStream.max",
    "OptionalLong.orElse",
    "Long.parseLong",
  ],
};

/** The titles of the first results, for arguments that fit one row best and for plain words. */
export const LEADING = {
  "Arrays.stream(parts)": ["Arrays.stream(array)", "Arrays.stream(ints)"],
  "Arrays.stream(text.split(regex)).sorted()": ["Arrays.stream(array)"],
  "Arrays.stream(parts, 0, n)": ["Arrays.stream(array, 1, 3)"],
  'row.split("\\n")': ['s.split("\\n")'],
  'row.split(",", -1)': ['s.split(",", -1)'],
  'row.split(";")': ['s.split(","), s.split(separator)'],
  'String.format("%,d", total)': ['String.format("%,d", n)'],
  'String.format("%d items", total)': ['String.format("%s is %d", a, n)'],
  "list.add(0, item)": ["list.add(1, x)"],
  "partition by": ["Collectors.partitioningBy"],
  "Natural order": ["Comparator.naturalOrder"],
  "take while": ["Stream.takeWhile"],
  "removes duplicate": ["Stream.distinct"],
  "two fields": ["Sort by two fields: comparing(Pet::age).thenComparing(Pet::name)"],
  "TreeSet.size": ["TreeSet.size()"],
};

/** The code of the first result. It has nothing that only serves to print a value. */
export const WRITTEN = {
  "tags.stream()": "const stream = Stream.from(names)",
  "Instant.ofEpochMilli(5)": "const instant = Temporal.Instant.fromEpochMilliseconds(0)",
  "list.clear()": "numbers.length = 0",
  "TreeMap.replaceAll": "Maps.replaceAll(map, (key, value) => value * 2)",
  "AtomicInteger.incrementAndGet()": "let count = 5; ++count",
};

/** Calls on a class that the library lacks, with the start of the notice. No result may be a method of the library. */
export const FOREIGN = {
  "Instant.of(0)": "Instant.of is not",
  "sb.isEmpty()": "StringBuilder.isEmpty is not",
  "new StringBuilder(s).reverse().toString()": "StringBuilder.reverse is not",
  "new StringJoiner(s).add(x).toString()": "StringJoiner.add is not",
  "LocalDate.now().plusDays(2).hashCode()": "LocalDate.now and LocalDate.plusDays are not",
  "CompletableFuture.supplyAsync(task).get()": "CompletableFuture.supplyAsync",
  "text.strip().isEmpty()": "String.strip and String.isEmpty are not",
};
