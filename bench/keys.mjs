// The process that groups by other libraries' values, all different, at three sizes.
import { createRequire } from "node:module";
import { Temporal as Reference } from "@js-temporal/polyfill";
import Decimal from "decimal.js";
import Long from "long";
import { DateTime, Duration } from "luxon";
import { Temporal } from "temporal-polyfill";
import { Collectors, Stream } from "../dist/index.mjs";
import { sample } from "./sampling.mjs";

const { ObjectId, UUID } = createRequire(import.meta.url)("bson");
const hex = (n, length) => n.toString(16).padStart(length, "0");
const instant = (n) => new Temporal.Instant(BigInt(n) * 1_000_000_000n);
/** The year, the month and the day of the date number `n`. */
const date = (n) => [1800 + Math.floor(n / 336), 1 + (Math.floor(n / 28) % 12), 1 + (n % 28)];

const kinds = {
  Date: (n) => new Date(n * 1000),
  PlainDate: (n) => new Temporal.PlainDate(...date(n)),
  "PlainDate, @js-temporal": (n) => new Reference.PlainDate(...date(n)),
  "[string, PlainDate]": (n) => ["shop", new Temporal.PlainDate(...date(n))],
  PlainDateTime: (n) => new Temporal.PlainDateTime(...date(n), 10),
  PlainTime: (n) => new Temporal.PlainTime(0, Math.floor(n / 60_000), Math.floor(n / 1000) % 60, n % 1000),
  PlainYearMonth: (n) => new Temporal.PlainYearMonth(Math.floor(n / 12), 1 + (n % 12)),
  Instant: instant,
  ZonedDateTime: (n) => instant(n).toZonedDateTimeISO("UTC"),
  "Luxon's DateTime": (n) => DateTime.fromSeconds(n, { zone: "utc" }),
  "Luxon's Duration": (n) => Duration.fromMillis(n),
  "decimal.js": (n) => new Decimal(n).div(100),
  long: (n) => Long.fromNumber(n),
  Buffer: (n) => Buffer.from(hex(n, 8), "hex"),
  ObjectId: (n) => new ObjectId(hex(n, 24)),
  UUID: (n) => new UUID(hex(n, 32)),
};

function timeOf(keys) {
  const group = () => {
    const { size } = Stream.from(keys).collect(Collectors.groupingBy((key) => key));
    if (size !== keys.length) throw new Error(`Expected ${keys.length} groups, but got ${size}`);
  };
  return sample(group, 150, 3);
}

process.send(
  Object.entries(kinds).map(([kind, make]) => {
    const keys = Array.from({ length: 100_000 }, (_, n) => make(n));
    return [kind, [1000, 10_000, 100_000].map((size) => timeOf(keys.slice(0, size)))];
  }),
);
