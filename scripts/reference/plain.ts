/** Simplifies a declared signature for display, by removing the types and parameters that exist only to guide inference. */
import { bound, type Signature } from "./declared.js";

const ORDERED = "number | bigint | string | boolean | Date | Comparable";

/** Matches one type argument of a helper type. The argument may have type arguments of its own. */
const ARGUMENT = String.raw`((?:[^<>,]|<(?:[^<>]|<[^<>]*>)*>)+)`;
const helper = (name: string, count: number) =>
  new RegExp(String.raw`(?<![\w.])${name}<${Array(count).fill(ARGUMENT).join(", ")}>`, "g");

const REWRITES: [RegExp, string][] = [
  [helper("NoInfer", 1), "$1"],
  [helper("MapperIfObject", 3), "FunctionLike<$1, $2>"],
  [helper("Mapper", 2), "FunctionLike<$1, $2>"],
  [helper("Elements", 1), "Iterable<$1> & object"],
  [helper("GuardLike", 2), "(value: $1) => value is $2"],
  [helper("ReadonlyWith", 3), "ReadonlyMap<$1, $2>"],
  [helper("With", 3), "Map<$1, $2>"],
  [helper("WithEntries", 3), "$1"],
  [helper("WithElements", 2), "$1"],
  [/MapLike(<.*>) \| BareMap<K>/g, "Map$1"],
  [/C \| \(Collection<T> & ThisType<C>\)/g, "C"],
  [helper("Collection", 1), "$1[] | Set<$1>"],
  [helper("(?:Shrinkable|Growable)", 1), "$1[] | Set<$1> | PriorityQueue<$1>"],
  [helper("Many", 1), "Iterable<$1> & object"],
  [helper("OrderOrNull", 1), "ComparatorLike<$1> | null"],
  [helper("FinisherLike", 2), "BiConsumerLike<$1, Downstream<$2>>"],
  [helper("Figures", 1), "{ count: number; sum: $1; min: $1; average: number; max: $1 }"],
  [/\bAbsent\b/g, "null"],
  [/\bRecordMethods\b/g, "InstanceType<typeof Record>"],
  [/^(\w+) extends Ordered\b/g, `$1 extends ${ORDERED}<$1>`],
  [/\bOrdered\b/g, "U"],
  [/(?<![\w.])(Downstream|Integrator)/g, "Gatherer.$1"],
  [/(?<![\w.])Guarded\b/g, "Predicate.Guarded"],
];

/** `self` is the type that has the member, with its type parameters. */
export function plain(signature: Signature, self: string): Signature {
  // In `reduce<U = T>(this: Stream<U>, …)`, `U` is only another name for `T`, so it is shown as `T`.
  const alias = /^Stream<(\w)>$/.exec(
    signature.parameters.find(({ name }) => name === "this")?.type ?? "",
  )?.[1];
  const rewritten = (type: string) =>
    REWRITES.reduce(
      (text, [pattern, plain]) => text.replace(pattern, plain),
      bound(type, alias ? { [alias]: "T" } : {}),
    )
      .replace(/^this$/, self)
      .replace(/^Builder\b/, self.replace(/<.*/, ""));
  const isOrdered = signature.parameters.some(({ type }) => /\bOrdered\b/.test(type));
  return {
    typeParameters: [...signature.typeParameters, ...(isOrdered ? ["U extends Ordered"] : [])]
      .map((parameter) => parameter.replace(/ = .*/, ""))
      .filter((parameter) => parameter !== alias && parameter !== "F extends Lambda")
      .map(rewritten),
    parameters: signature.parameters
      .filter(({ name }) => name !== "this" && name !== "...only")
      .map(({ name, type }) => ({ name, type: rewritten(type) })),
    result: rewritten(signature.result),
    doc: signature.doc,
  };
}
