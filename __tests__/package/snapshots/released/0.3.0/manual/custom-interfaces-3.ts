import { FunctionalInterface, type LikeOf, Supplier } from "java-function";

@FunctionalInterface({ method: "load" })
abstract class Loader<K> extends Supplier<K> {
  declare static from: <K>(lambda: LikeOf<Pick<Loader<K>, "load">>) => Loader<K>;

  abstract load(attempt: number): K;

  get(): K {
    return this.load(1);
  }
}

console.log(Loader.from((attempt) => attempt * 7).get()); // => 7
