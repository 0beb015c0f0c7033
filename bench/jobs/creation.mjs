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
];
