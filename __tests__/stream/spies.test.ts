import { Collectors, Gatherers, Optional, Stream } from "java-function";

test("a spy on a collector is called", () => {
  const collector = Collectors.toList<number>();
  const accumulator = jest.spyOn(collector, "accumulator");
  expect(Stream.of(1).collect(collector)).toEqual([1]);
  expect(accumulator).toHaveBeenCalledTimes(1);
});

test("Jest can spy on a collector, and prints an Optional as its value", () => {
  const spy = jest.spyOn(Collectors, "toList");
  expect(Stream.of(1).collect(Collectors.toList())).toEqual([1]);
  expect(spy).toHaveBeenCalledTimes(1);
  spy.mockRestore();
  expect(Optional.of("x")).toMatchInlineSnapshot(`"x"`);
  expect(String(Optional.of("x"))).toMatchInlineSnapshot(`"Optional[x]"`);
});

test("two gather calls are joined by an override of andThen", () => {
  const first = Gatherers.windowFixed<number>(2);
  const andThen = jest.spyOn(first, "andThen");
  expect(Stream.of(1, 2, 3).gather(first).gather(Gatherers.windowFixed(2)).toList()).toEqual([[[1, 2], [3]]]);
  expect(andThen).toHaveBeenCalledTimes(1);
});
