// Compiled against the declarations that were written for factories.ts, as a package that depends on it would be.
import { expectTypeOf } from "expect-type";
import { type Predicate, Stream } from "java-function";
import { shaped } from "./out/exported.js";
import { anonymous, toList, wrap } from "./out/factories.js";

expectTypeOf(wrap((text: string) => text.length > 0)).toEqualTypeOf<Predicate<string>>();
expectTypeOf(Stream.of("a").filter(anonymous).collect(toList())).toEqualTypeOf<string[]>();
expectTypeOf(shaped.convert("a")).toBeNumber();
