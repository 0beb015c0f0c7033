import { randomBelow } from "./random.mjs";

const random = randomBelow(25);

export const million = Array.from({ length: 1_000_000 }, () => random(1000));

export const ten = million.slice(0, 10);

const word = (length) => String.fromCharCode(...Array.from({ length }, () => 97 + random(26)));
const cities = Array.from({ length: 50 }, () => word(7));

const words = Array.from({ length: 200 }, () => word(8));

export const millionWords = million.map((n) => words[n % 200]);

const shops = Array.from({ length: 200 }, (_, i) => `shop ${i}`);

/** Every pair of 200 shops and 100 years comes ten times. */
export const sales = Array.from({ length: 200_000 }, (_, i) => {
  const key = (i * 7919) % 20_000;
  return { shop: shops[key % 200], year: 1926 + Math.floor(key / 200) };
});

export const records = Array.from({ length: 100_000 }, (_, id) => ({
  id,
  city: cities[random(50)],
  age: random(80),
  name: word(8),
}));
