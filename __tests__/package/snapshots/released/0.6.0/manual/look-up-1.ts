import { Temporal } from "@js-temporal/polyfill";
import { Decimal } from "decimal.js";
import { Collectors, HashMap, IllegalStateException, Record } from "java-function";

const { counting, groupingBy, toMap } = Collectors;

interface Pet {
  name: string;
  age: number;
}
class Point extends Record {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {
    super();
  }
}
class Cat {
  name = "Tom";
  age = 2;
  lives = 9;
}
const cat = new Cat();
const dog = { name: "Rex", age: 5, tricks: 1 };
const pets: Pet[] = [cat, dog];

enum Size {
  SMALL = "SMALL",
  LARGE = "LARGE",
}
const ordinal = (size: Size) => Object.values(Size).indexOf(size);

const names = ["plum", "fig", "pear"];
const numbers = [10, 9, 100];
const stock = new HashMap<string, number>().set("tea", 3).set("jam", 5);
const days = ["2026-03-01", "2025-12-24"].map((text) => Temporal.PlainDate.from(text));
const prices = [new Decimal("10.1"), new Decimal("9.99")];
const out: string[] = [];
const e = new IllegalStateException("shut");
