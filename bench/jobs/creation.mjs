const kept = new Array(16);

/** Makes 10,000 things, and keeps each for a while so that the engine cannot leave them out. */
const making = (make) => () => {
  for (let i = 0; i < 10_000; i++) kept[i & 15] = make(i);
  return kept.map((made) => (typeof made === "function" ? made(9990) : made.test(9990)));
};

export default [
  {
    name: "creating an instance",
    unit: "ns",
    per: 10_000,
    contenders: {
      "java-function": ({ Predicate }) => making((n) => Predicate.from((x) => x > n)),
      closures: () => making((n) => (x) => x > n),
    },
  },
  {
    name: "creating an instance from an object",
    unit: "ns",
    per: 10_000,
    contenders: {
      "java-function": ({ Predicate }) => making((n) => Predicate.from({ test: (x) => x > n })),
      closures: () =>
        making((n) =>
          (
            (object) => (x) =>
              object.test(x)
          )({ test: (x) => x > n }),
        ),
    },
  },
  {
    name: "composing two predicates",
    unit: "ns",
    per: 10_000,
    contenders: {
      "java-function": ({ Predicate }) => {
        const isEven = Predicate.from((x) => x % 2 === 0);
        return making((n) => isEven.and((x) => x > n));
      },
      closures: ({ and }) => {
        const isEven = (x) => x % 2 === 0;
        return making((n) => and(isEven, (x) => x > n));
      },
    },
  },
];
