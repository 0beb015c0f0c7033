// The interfaces at work in streams.
import {
  BinaryOperator,
  Collectors,
  Comparator,
  Integer,
  Predicate,
  Stream,
  Supplier,
  UnaryOperator,
} from "java-function";

// Each element passes through every stage before the next one starts.
const lengths = Stream.of("fig", "", "plum")
  .filter(Predicate.not((word) => word === ""))
  .peek((word) => console.log(`saw ${word}`))
  .map((word) => word.length)
  .toList();
// => saw fig
// => saw plum
console.log(lengths); // => [ 3, 4 ]

let ticket = 0;
console.log(
  Stream.generate(Supplier.from(() => ++ticket))
    .limit(3)
    .toList(),
); // => [ 1, 2, 3 ]

const square = UnaryOperator.from((n: number) => n * n);
console.log(Stream.iterate(9, square).limit(4).toList()); // => [ 9, 81, 6561, 43046721 ]

console.log(Stream.of(1, 2, 3).reduce(Integer.sum), Stream.empty<number>().reduce(Integer.sum)); // => Optional[6] Optional.empty

const people = [
  { name: "the pilot", age: 41 },
  { name: "the pupil", age: 12 },
  { name: "the baker", age: 29 },
];

const oldest = Stream.from(people).reduce(
  BinaryOperator.maxBy(Comparator.comparingInt((person) => person.age)),
);
console.log(oldest.map((person) => person.name).orElse("nobody")); // => the pilot

const greetings = Stream.from(people)
  .filter((person) => person.age >= 18)
  .map((person) => `Welcome, ${person.name}!`)
  .collect(Collectors.joining(" "));
console.log(greetings); // => Welcome, the pilot! Welcome, the baker!
