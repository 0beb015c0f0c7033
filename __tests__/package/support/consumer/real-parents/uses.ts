import { Filter } from "./filters.js";
import { OfAliased, OfAssigned, OfCalled, OfIndexed, OfNested } from "./rules/children.js";
import {
  Both,
  Digits,
  Job,
  NamedFunction,
  NamedStep,
  RankedStep,
  Source,
  TaggedFunction,
  TaggedStep,
} from "./steps.js";

const double = (n: number) => n * 2;
const tagged = TaggedStep.from(double);
const ranked = RankedStep.from(double);
const named = NamedStep.from(double);
console.log(
  tagged
    .plus((n) => n + 1)
    .plus(tagged)
    .run(1),
); // => 6
console.log(
  ranked
    .plus((n) => n + 1)
    .plus(ranked)
    .run(1),
  ranked.rank(),
); // => 6 1
console.log(
  named
    .plus((n) => n + 1)
    .plus(named)
    .run(1),
  named.get(),
); // => 6 a step

const length: TaggedFunction<string, number> = TaggedFunction.from((a) => a.length);
const size: NamedFunction<string, number> = NamedFunction.from((a) => a.length);
const text = size.plus<number>(NamedFunction.from(double)).plus((n) => n.toFixed(1));
console.log(length.apply("abc"), text.apply("abc").length, TaggedFunction.from(length) === length); // => 3 3 true

const both = Both.from(() => 4);
console.log(both.make(), Job.from(both).run()); // => made 4 4
console.log(Filter.ALL.accepts("a")); // => true
console.log(Source.of(5).valueOf(), Digits.from(() => 3).twice()); // => 5 6

const one = () => 1;
const children = [
  OfCalled.from(one),
  OfNested.from(one),
  OfAliased.from(one),
  OfIndexed.from(one),
  OfAssigned.from(one),
];
console.log(children.map((child) => child.second()).join()); // => 2,2,2,2,2

// @ts-expect-error -- the lambda is checked
tagged.plus((n) => `${n}`);
// @ts-expect-error -- it is not the parent's
named.plus(() => "a name");
// @ts-expect-error -- nor for a method that every function has
size.plus((n: string) => n);
