import { million } from "../data.mjs";

const values = million.slice(0, 10_000).map((n) => (n % 5 === 0 ? null : n));
const triple = (x) => x * 3 + 1;
const isLarge = (x) => x > 300;

const summing = (valueOf) => () => {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += valueOf(values[i]);
  return total;
};

const chainOn = (Optional) => summing((x) => Optional.ofNullable(x).map(triple).filter(isLarge).orElse(0));

export default [
  {
    name: "ofNullable, map, filter, orElse",
    unit: "ns",
    per: values.length,
    contenders: {
      "java-function": ({ Optional }) => chainOn(Optional),
      "optional-js": chainOn,
    },
  },
];
