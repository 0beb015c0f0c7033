import { Gatherers, Optional, Stream } from "java-function";

const load = async (id: number) => `page ${id}`;

async function main() {
  const pages = await Promise.all(Stream.of(1, 2, 3).gather(Gatherers.mapConcurrent(2, load)));
  console.log(pages); // => [ 'page 1', 'page 2', 'page 3' ]

  // An Optional of a promise is present, whatever the promise comes to. Take the promise out, and then await it.
  console.log(await Optional.of(4).map(load).orElse("none")); // => page 4

  // One at a time: a stream computes each element only when the loop asks.
  for await (const page of Stream.of(5).map(load)) console.log(page); // => page 5
}
main();
