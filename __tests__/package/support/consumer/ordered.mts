// Which of other libraries' values the compiler lets be compared in natural order.
import type { Buffer } from "node:buffer";
import type { LocalDate } from "@js-joda/core";
import type { Temporal as Reference } from "@js-temporal/polyfill";
import type Big from "big.js";
import type { BigNumber } from "bignumber.js";
import type { ObjectId } from "bson";
import type { Dayjs } from "dayjs";
import type { Decimal } from "decimal.js";
import { Collections, Comparator, Entry, Stream } from "java-function";
import type Long from "long";
import type { DateTime, Duration, Interval } from "luxon";
import type { Moment } from "moment";
import type { SemVer } from "semver";
import type { Temporal as Small } from "temporal-polyfill";

type Key =
  | Reference.PlainDate
  | Reference.PlainDateTime
  | Reference.PlainTime
  | Reference.PlainYearMonth
  | Reference.Instant
  | Reference.ZonedDateTime
  | Reference.Duration
  | Small.PlainDate
  | Small.PlainDateTime
  | Small.PlainTime
  | Small.PlainYearMonth
  | Small.Instant
  | Small.ZonedDateTime
  | Small.Duration
  | DateTime
  | Duration
  | Dayjs
  | Moment
  | LocalDate
  | Decimal
  | BigNumber
  | Big
  | Long
  | SemVer
  | Buffer;

declare const keys: Key[];
declare const rows: { key: Key; total: Decimal }[];

Stream.from(rows).sorted(Comparator.comparing((row) => row.key));
Comparator.comparing((row: (typeof rows)[0]) => row.total).thenComparing((row) => row.key);
Stream.from(keys).max(Comparator.naturalOrder());
Collections.sort(keys);
export const greatest: Decimal = Collections.max(rows.map((row) => row.total));
export const byKey: Comparator<[Key, string]> = Entry.comparingByKey();

// @ts-expect-error -- a month and a day have no order
Comparator.comparing((day: Reference.PlainMonthDay) => day);
// @ts-expect-error -- nor in this polyfill
Comparator.comparing((day: Small.PlainMonthDay) => day);
// @ts-expect-error -- an id has no order of its own
Comparator.comparing((id: ObjectId) => id);
// @ts-expect-error -- nor has an interval
Comparator.comparing((interval: Interval) => interval);
// @ts-expect-error -- null needs nullsFirst
Comparator.comparing((total: Decimal | null) => total);
