import { Stream } from "java-function";

function* lines() {
  try {
    yield* ["a b", "c d", "never read"];
  } finally {
    console.log("released");
  }
}

const words = Stream.from(lines()).flatMap((line) => Stream.from(line.split(" ")));
for (const word of words) if (word === "c") break; // => released

try {
  words.count();
} catch (error) {
  console.log(String(error)); // => IllegalStateException: stream has already been operated upon or closed
}
