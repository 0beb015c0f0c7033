import { Gatherer, Gatherers, IntStream, Stream } from "java-function";

const tick = () => new Promise((resolve) => setImmediate(resolve));
const numbers = (count: number) => IntStream.range(0, count).boxed();

test("mapConcurrent keeps its cap over promises, which come in order", async () => {
  let inFlight = 0;
  let most = 0;
  const started: number[] = [];
  async function double(n: number) {
    started.push(n);
    most = Math.max(most, ++inFlight);
    for (let i = n % 3; i >= 0; i--) await tick();
    inFlight--;
    return 2 * n;
  }
  const results = await Promise.all(numbers(100).gather(Gatherers.mapConcurrent(2, double)));
  expect([most, started, results]).toEqual([2, numbers(100).toArray(), started.map((n) => 2 * n)]);
});

test("a mapper that fails, at once or later, frees its place and rejects only its own promise", async () => {
  const mapper = (n: number) => {
    if (n === 1) throw "at once";
    return n === 0 ? Promise.reject("later") : n === 2 ? n : Promise.resolve(n);
  };
  expect(await Promise.allSettled(numbers(4).gather(Gatherers.mapConcurrent(1, mapper)))).toEqual([
    { status: "rejected", reason: "later" },
    { status: "rejected", reason: "at once" },
    { status: "fulfilled", value: 2 },
    { status: "fulfilled", value: 3 },
  ]);
});

test("a lazy thenable is started once, and what a limit leaves out never is", async () => {
  const then = jest.fn((resolve) => resolve(1));
  const results = numbers(100)
    .gather(Gatherers.mapConcurrent(2, () => ({ then })))
    .limit(3);
  expect([await Promise.all(results), then.mock.calls.length]).toEqual([[1, 1, 1], 3]);
});

test("ofSequential takes the toFunction of a subclass's instance as an integrator", () => {
  class Twice extends Gatherer.Integrator<void, number, number> {
    integrate(_state: void, n: number, downstream: Gatherer.Downstream<number>) {
      return downstream.push(2 * n);
    }
  }
  const gatherer = Gatherer.ofSequential<number, number>(new Twice().toFunction(), (_, out) => out.push(0));
  expect(Stream.of(1).gather(gatherer).toList()).toEqual([2, 0]);
});

test("folding gatherers asks each for its functions once", () => {
  let asked = 0;
  class Increment extends Gatherer<number, void, number> {
    integrator(): Gatherer.Integrator<void, number, number> {
      asked++;
      return Gatherer.Integrator.of((_, n, downstream) => downstream.push(n + 1));
    }
  }
  const many = (count: number) =>
    Array.from({ length: count }, () => new Increment() as unknown as Gatherer<number, unknown, number>);
  Stream.of(0).gather(many(3000).reduce((a, b) => a.andThen(b)));
  many(3000).reduce((stream, gatherer) => stream.gather(gatherer), Stream.of(0));
  expect(asked).toBe(6000);
  expect(
    Stream.of(0)
      .gather(many(500).reduce((a, b) => a.andThen(b)))
      .toList(),
  ).toEqual([500]);
});
