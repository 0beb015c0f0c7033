import { randomBelow } from "../random.mjs";

const DAY = 86_400_000;

/** A table of `count` orders, as it would come from JSON. A short one has few customers, cities and days. */
export function orders(count) {
  const below = randomBelow(count);
  const [customers, cities, days] = count < 100 ? [6, 4, 4] : [count / 10, 50, 365];
  const rows = Array.from({ length: count }, (_, id) => ({
    id,
    code: `${below(1e6).toString(36)}-${id}`,
    customer: `customer ${below(customers)}`,
    city: `city ${below(cities)}`,
    amount: below(1e5),
    paid: below(3) > 0,
    day: 1.7e12 + below(days) * DAY,
    tags: Array.from({ length: below(4) }, () => `tag ${below(20)}`),
  }));
  return JSON.parse(JSON.stringify(rows)).map((row) => ({ ...row, day: new Date(row.day) }));
}
