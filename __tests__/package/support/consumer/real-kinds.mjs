// Other libraries' dates, decimals and ids. It prints "ok", and "native" if the runtime has a Temporal of its own.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import console from "node:console";
import { createRequire } from "node:module";
import { URL } from "node:url";
import { LocalDate } from "@js-joda/core";
import { Temporal as Reference } from "@js-temporal/polyfill";
import Big from "big.js";
import BigNumber from "bignumber.js";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import LightDecimal from "decimal.js-light";
import fc from "fast-check";
import Fraction from "fraction.js";
import {
  ClassCastException,
  Collections,
  Collectors,
  Comparator,
  Entry,
  Maps,
  Objects,
  Stream,
} from "java-function";
import Long from "long";
import { DateTime, Duration, Interval } from "luxon";
import moment from "moment";
import semver from "semver";
import { Temporal as Small } from "temporal-polyfill/full";

const require = createRequire(import.meta.url);
const same = assert.deepStrictEqual;
const distinct = (...values) => Stream.from(values).distinct().count();
const sorted = (...values) => Stream.from(values).sorted().toList();
const hex = (n, length) => n.toString(16).padStart(length, "0");
const DAY = 86_400_000;

/**
 * For each kind: the ways to make its value number `n`, which look different and may be equal; and its own order.
 * With `equals`, a kind must hash well unless it says otherwise.
 */
const kinds = {};

const temporals = { Reference, Small, ...(globalThis.Temporal && { Native: globalThis.Temporal }) };
for (const [source, T] of Object.entries(temporals)) {
  const date = (n) => T.PlainDate.from("2026-01-01").add({ days: n });
  const instant = (n) => T.Instant.fromEpochMilliseconds(n * DAY);
  const calendars = (make) => [make, (n) => make(n).withCalendar("gregory")];
  const makers = {
    PlainDate: calendars(date),
    PlainDateTime: calendars((n) => date(n).toPlainDateTime("10:30:00.000")),
    PlainTime: [
      (n) => new T.PlainTime().add({ seconds: n }),
      (n) => new T.PlainTime().add({ seconds: n, hours: 24 }),
    ],
    PlainYearMonth: [
      (n) => date(n * 31).toPlainYearMonth(),
      (n) => new T.PlainYearMonth(2026 + n, 1, "iso8601", 2),
    ],
    PlainMonthDay: [(n) => date(n).toPlainMonthDay()],
    Instant: [instant, (n) => T.Instant.from(instant(n).toString({ timeZone: "+05:30" }))],
    ZonedDateTime: ["Asia/Calcutta", "Asia/Kolkata", "UTC"].map(
      (zone) => (n) => instant(n).toZonedDateTimeISO(zone),
    ),
    Duration: [(n) => T.Duration.from({ minutes: n }), (n) => T.Duration.from({ seconds: 60 * n })],
  };
  for (const [name, make] of Object.entries(makers)) {
    kinds[`${source} ${name}`] = { make, order: T[name].compare };
  }
}

const bySubtraction = (a, b) => a - b;
const decimals = (type) => [
  (n) => new type(n - 2),
  (n) => new type(`${n - 2}.00`),
  (n) => new type(`${(n - 2) * 10}e-1`),
  (n) => new type(2 - n).times(-1),
  (n) => new type(n).div(100),
];
const longs = (type) => [
  (n) => type.fromNumber(n - 2),
  (n) => type.fromNumber(n, true),
  (n) => type.fromBits(n, -1, true),
  (n) => type.fromBits(n, -1),
];
const luxonDay = (n) => DateTime.fromMillis(n * DAY, { zone: "utc" });
const bson = require("bson");

Object.assign(kinds, {
  "Luxon's DateTime": {
    make: [luxonDay, (n) => DateTime.utc(1970).plus({ days: n }), (n) => luxonDay(n).setZone("Asia/Tokyo")],
    order: bySubtraction,
  },
  "Luxon's Duration": {
    make: [
      (n) => Duration.fromObject({ years: n }),
      (n) => Duration.fromObject({ years: n, hours: 0 }, { conversionAccuracy: "longterm" }),
      (n) => Duration.fromObject({ months: 12 * n }),
    ],
    order: bySubtraction,
  },
  "Luxon's Interval": {
    make: [(n) => Interval.after(luxonDay(n), DAY), (n) => Interval.before(luxonDay(n + 1), { days: 1 })],
  },
  "decimal.js": {
    make: [...decimals(Decimal), ...decimals(Decimal.clone({ toExpPos: 0 }))],
    order: (a, b) => a.cmp(b),
  },
  "decimal.js-light": { make: decimals(LightDecimal), order: (a, b) => a.cmp(b), isQuadratic: true },
  "bignumber.js": {
    make: [...decimals(BigNumber), ...decimals(BigNumber.clone())],
    order: (a, b) => a.comparedTo(b),
  },
  "big.js": { make: decimals(Big), order: (a, b) => a.cmp(b) },
  "fraction.js": {
    make: [(n) => new Fraction(1, n + 1), (n) => new Fraction(2, 2 * n + 2)],
    order: (a, b) => a.compare(b),
    isQuadratic: true,
  },
  "Day.js": { make: [(n) => dayjs(n * DAY)], order: (a, b) => a.diff(b) },
  Moment: { make: [(n) => moment(n * DAY), (n) => moment.utc(n * DAY)], order: (a, b) => a.diff(b) },
  "js-joda": { make: [(n) => LocalDate.ofEpochDay(n)], order: (a, b) => a.compareTo(b) },
  semver: {
    make: [(n) => semver.parse(`1.${n * 3}.0`), (n) => semver.parse(`1.${n * 3}.0-rc`)],
    order: semver.compare,
  },
  long: { make: longs(Long), order: (a, b) => a.compare(b) },
  "bson's Long": {
    make: [...longs(bson.Long), (n) => new bson.Timestamp(BigInt(n))],
    order: (a, b) => a.compare(b),
  },
  ObjectId: {
    make: [
      (n) => new bson.ObjectId(hex(n + 10, 24)),
      (n) => new bson.ObjectId(hex(n + 10, 24).toUpperCase()),
    ],
  },
  UUID: {
    make: [(n) => new bson.UUID(hex(n + 10, 32)), (n) => new bson.UUID(Buffer.from(hex(n + 10, 32), "hex"))],
  },
  Buffer: {
    make: [(n) => Buffer.from(`${n}`), (n) => Buffer.from(`--${n}`).subarray(2), (n) => Buffer.from([n, 0])],
    order: Buffer.compare,
  },
});

for (const [name, { make, order, isQuadratic }] of Object.entries(kinds)) {
  const value = fc.tuple(fc.constantFrom(...make), fc.nat(5)).map(([maker, n]) => maker(n));
  const hasEquals = typeof make[0](0).equals === "function";
  const areEqual = (a, b) => (hasEquals ? a.equals(b) : a === b);

  const property = fc.property(fc.array(value, { minLength: 2, maxLength: 10 }), (values) => {
    for (const a of values) {
      for (const b of values) {
        if (areEqual(a, b)) same(Objects.hashCode(a), Objects.hashCode(b), name);
        if (order) {
          same(Math.sign(Comparator.naturalOrder().compare(a, b)) + 0, Math.sign(order(a, b)) + 0, name);
        }
      }
    }
    const firsts = values.filter((a, i) => values.findIndex((b) => areEqual(a, b)) === i);
    const indexesOf = (some) => some.map((one) => values.indexOf(one));
    same(indexesOf(Stream.from(values).distinct().toList()), indexesOf(firsts), name);
    same(Stream.from(values).collect(Collectors.groupingBy((one) => ["key", one])).size, firsts.length, name);
    if (!order) assert.throws(() => sorted(...values), /no natural order.*Pass a comparator/, name);
  });
  fc.assert(property, { seed: 23, numRuns: 40 });

  // Linear time is shown by a count: different keys are hardly ever compared.
  if (hasEquals && !isQuadratic) {
    const keys = Array.from({ length: 300 }, (_, n) => make[0](n));
    const prototype = Object.getPrototypeOf(keys[0]);
    const { equals } = prototype;
    let calls = 0;
    prototype.equals = function (other) {
      calls++;
      return equals.call(this, other);
    };
    const counts = new Map();
    for (const key of keys) Maps.merge(counts, [1, key], 1, (a, b) => a + b);
    same(
      [distinct(...keys), Stream.from(keys).collect(Collectors.toSet()).size, counts.size],
      [300, 300, 300],
      name,
    );
    prototype.equals = equals;
    assert.ok(calls < 30, `${name}: ${calls} calls of equals`);
  }
}

// Wherever natural order is used.
for (const Type of [Decimal, BigNumber]) {
  const totals = ["10.1", "2", "9.99"].map((text) => new Type(text));
  const byTotal = Comparator.comparing((order) => order.total);
  const greatest = [
    Stream.from(totals)
      .map((total) => ({ total }))
      .max(byTotal)
      .get().total,
    Collections.max(
      totals,
      Comparator.comparing(() => 0).thenComparing((total) => total),
    ),
    Collections.max(totals),
    Collections.max(totals.entries(), Entry.comparingByValue())[1],
  ];
  same(greatest.join(), "10.1,10.1,10.1,10.1");
  assert.throws(() => sorted(new Type(NaN), new Type(1)), /whose own comparison gives (NaN|null)/);
}
same(sorted(semver.parse("1.10.0"), semver.parse("1.9.0")).join(), "1.9.0,1.10.0");
same(sorted(DateTime.invalid("wrong"), luxonDay(1)).at(-1).isValid, false);

// One instant in two zones is two keys, which tie.
const zones = [luxonDay(1), luxonDay(1).setZone("Asia/Tokyo")];
same([distinct(...zones), Comparator.naturalOrder().compare(...zones)], [2, 0]);
same(
  [distinct(new Decimal(0), new Decimal("-0")), distinct(new Decimal(1 / 0), new Decimal("Infinity"))],
  [1, 1],
);

// Two kinds have no order, and are never shown to each other's `equals`.
const day = Small.PlainDate.from("2026-01-02");
const samples = [
  day,
  day.toPlainDateTime(),
  Small.Now.instant(),
  luxonDay(1),
  Duration.fromMillis(1),
  dayjs(),
  moment(),
];
samples.push(new Date(), new Decimal(1), new BigNumber(1), new Big(1), Long.ONE, Buffer.from("1"), 1);
for (const a of samples) {
  for (const b of samples.filter((other) => other !== a)) {
    assert.throws(() => sorted(a, b), ClassCastException);
  }
}
same(distinct(...samples, ...samples.map((one) => [one])), 2 * samples.length);

const zeroId = new bson.ObjectId("0000000000000000000a7893");
same(
  [
    Objects.equals(new Set([bson.Long.ZERO]), new Set([new bson.ObjectId()])),
    distinct(bson.Long.ZERO, zeroId),
  ],
  [false, 2],
);

// A kind is one family in every copy of its library.
const copies = [
  [day, Reference.PlainDate.from("2026-01-02")],
  [new Small.Instant(5n), new Reference.Instant(5n)],
  [new Decimal("9.99"), new (require("decimal.js"))("9.99")],
  [Long.ONE, bson.Long.ONE],
  [luxonDay(1), require("luxon").DateTime.fromMillis(DAY, { zone: "utc" })],
].filter(([a, b]) => a.constructor.prototype !== b.constructor.prototype);
assert.ok(copies.length > 0);
for (const pair of copies) same([Comparator.naturalOrder().compare(...pair), distinct(...pair)], [0, 1]);
same(distinct(new Small.ZonedDateTime(5n, "UTC"), new Reference.ZonedDateTime(5n, "UTC")), 2);

// What is invalid is equal to nothing, and is compared with nothing.
for (const Type of [DateTime, Duration, Interval]) {
  const invalid = Array.from({ length: 300 }, () => Type.invalid("a bad column"));
  same([distinct(...invalid), new Set(invalid.map(Objects.hashCode)).size], [300, 300]);
}

// The traps that the porting guide lists.
const withoutEquals = [() => dayjs(0), () => moment(0), () => new BigNumber(1), () => new Big(1)];
withoutEquals.push(
  () => new Small.Duration(1),
  () => new URL("about:blank"),
  () => Uint8Array.of(1),
);
for (const make of withoutEquals) same(distinct(make(), make()), 2);
assert.throws(() => Stream.of(new Decimal(1)).reduce(new Decimal(0), Decimal.add), TypeError);
assert.throws(() => "" + day, TypeError);
assert.throws(() => Objects.equals(new Decimal(1), "one"), /DecimalError/);
same(Objects.equals(day, "2026-01-02"), true);

console.log("ok", ...(globalThis.Temporal ? ["native"] : []));
