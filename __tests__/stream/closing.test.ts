import { Stream } from "java-function";
import { thrownBy } from "../support.js";

const throwing = (error: unknown) => () => {
  throw error;
};

describe.each<[string, (stream: Stream<number>, action: (n: number) => void) => void]>([
  ["pushed", (stream, action) => stream.forEach(action)],
  ["pulled", (stream, action) => [...stream.peek(action)]],
])("an inner stream that is %s", (_, drain) => {
  test("is closed after use", () => {
    const log: unknown[] = [];
    drain(
      Stream.of(1, 2).flatMap((n) => Stream.of(n).onClose(() => log.push("closed"))),
      (n) => log.push(n),
    );
    expect(log).toEqual([1, "closed", 2, "closed"]);
  });

  test("is closed after an exception, which its handler's does not replace", () => {
    const handler = jest.fn(throwing("second"));
    const stream = Stream.of(1).flatMap(() => Stream.generate(throwing("first")).onClose(handler));
    expect(thrownBy(() => drain(stream, () => {}))).toBe("first");
    expect(handler).toHaveBeenCalledTimes(1);
  });
});

test("an inner stream is closed when a loop breaks out of it", () => {
  const handler = jest.fn();
  const [first] = Stream.of(0).flatMap(() => Stream.of(1, 2).onClose(handler));
  expect([first, handler.mock.calls]).toEqual([1, [[]]]);
});

test("every handler runs once, and the first exception is thrown", () => {
  const last = jest.fn();
  const stream = Stream.of(1)
    .onClose(throwing(undefined))
    .map(String)
    .onClose(throwing("second"))
    .onClose(last);
  expect(thrownBy(() => stream.close())).toBeUndefined();
  stream.close();
  expect(last).toHaveBeenCalledTimes(1);
});

test("using closes a stream, where a terminal operation does not", () => {
  const handler = jest.fn();
  {
    using stream = Stream.of(1).onClose(handler);
    stream.toList();
    expect(handler).not.toHaveBeenCalled();
  }
  expect(handler).toHaveBeenCalledTimes(1);
});

test("an inner stream of an array is used up, and may be neither used nor closed before", () => {
  const flatten = (inner: Stream<number>) =>
    Stream.of(0)
      .flatMap(() => inner)
      .toList();
  const [inner, closed] = [Stream.of(1, 2), Stream.of(3)];
  closed.close();
  expect(flatten(inner)).toEqual([1, 2]);
  expect(() => inner.count()).toThrow("already been operated upon");
  expect(() => flatten(inner)).toThrow("already been operated upon");
  expect(() => flatten(closed)).toThrow("already been operated upon");
});

test.each<[string, (source: Stream<unknown>) => Stream<unknown>]>([
  ["the source's stream", (source) => source],
  ["a later stream", (source) => source.map(String)],
  ["a later stream of a concatenation", (source) => Stream.concat(Stream.of(1), source).map(String)],
])("closing %s releases the iterator once, after more stages were made", (_, streamOf) => {
  const release = jest.fn(() => ({ done: true as const, value: undefined }));
  const iterator = { next: () => ({ value: 1 }), return: release, [Symbol.iterator]: () => iterator };
  const closed = streamOf(Stream.from(iterator));
  const last = closed.limit(2);
  closed.close();
  expect(release).toHaveBeenCalledTimes(1);
  expect(() => last.toList()).toThrow("The stream's source has been closed");
  last.close();
  expect(release).toHaveBeenCalledTimes(1);
});

test("closing a later stream leaves what can be read again readable", () => {
  const closed = Stream.from({ [Symbol.iterator]: () => [1, 2].values() }).map(String);
  const last = closed.skip(1);
  closed.close();
  expect(last.toList()).toEqual(["2"]);
});
