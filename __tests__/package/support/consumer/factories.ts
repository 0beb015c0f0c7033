// The same as exported.ts, for types that are written out with the conditions inside `from`.
import { Collectors, Functional, type LikeOf, Predicate } from "java-function";
import { Converter } from "./exported.js";

export const { toList, groupingBy } = Collectors;
export const wrap = Predicate.from;
export const convert = Converter.from;
export const anonymous = new (class extends Predicate<string> {
  test(): boolean {
    return true;
  }
})();
export function mixin() {
  abstract class Task extends Functional("run", { defaults: ["twice"] }) {
    abstract run(): void;
    twice(): void {}
  }
  return Task;
}
export const like = <T>(lambda: LikeOf<Converter<T, T>>) => [lambda];
