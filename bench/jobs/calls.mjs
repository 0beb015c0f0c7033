// Calling a function that has been wrapped or composed.
const a = (x) => x > 100;
const b = (x) => x < 900;
const c = (x) => (x & 7) === 0;
const steps = [(x) => x + 1, (x) => x * 3, (x) => x - 7, (x) => x ^ 85, (x) => x >> 1, (x) => x & 1023];
const [f, g, h, i, j, k] = steps;

const subjects = {
  "a wrapped arrow": {
    "java-function": ({ Predicate }, site) => site.testingInstance(Predicate.from(a)),
    closures: (_, site) => site.testing(a),
  },
  "a.and(b).and(not(c))": {
    "java-function": ({ Predicate }, site) =>
      site.testingInstance(Predicate.from(a).and(b).and(Predicate.not(c))),
    "by hand": (_, site) => site.testing((x) => a(x) && b(x) && !c(x)),
    closures: ({ and, not }, site) => site.testing(and(and(a, b), not(c))),
    Effect: ({ Predicate: P }, site) => site.testing(P.and(P.and(a, b), P.not(c))),
  },
  "five andThen": {
    "java-function": ({ Function }, site) =>
      site.applyingInstance(Function.from(f).andThen(g).andThen(h).andThen(i).andThen(j).andThen(k)),
    "by hand": (_, site) => site.applying((x) => k(j(i(h(g(f(x))))))),
    closures: ({ andThen }, site) => site.applying(steps.reduce(andThen)),
    Effect: ({ flow }, site) => site.applying(flow(...steps)),
  },
};

export default Object.entries(subjects).flatMap(([name, contenders]) => [
  { name: `${name}, own site`, unit: "ns", per: 100_000, contenders },
  { name: `${name}, shared site`, unit: "ns", per: 100_000, contenders, sharedBy: 4 },
]);
