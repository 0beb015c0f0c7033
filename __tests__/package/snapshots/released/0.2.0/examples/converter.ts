// A generic interface of your own, with a static, a default and a redeclared equals.
import { Functional, FunctionalInterface, type LikeOf } from "java-function";

@FunctionalInterface
export abstract class Converter<T, N> extends Functional("convert", { defaults: ["convertAll"] }) {
  // convertAll depends on T and N, so it takes this line for `from` to infer them from an arrow.
  declare static from: <T, N>(lambda: LikeOf<Converter<T, N>>) => Converter<T, N>;

  abstract convert(value: T): N;

  // Object's methods do not count as abstract, in Java or here.
  abstract equals(other: unknown): boolean;

  convertAll(values: readonly T[]): N[] {
    return values.map((value) => this.convert(value));
  }

  static identity<T>(): Converter<T, T> {
    return Converter.from((value) => value);
  }
}

interface Row {
  sku: string;
  price_cents: number;
}

interface Product {
  id: string;
  price: number;
}

const toProduct = Converter.from((row: Row): Product => ({
  id: row.sku.toUpperCase(),
  price: row.price_cents / 100,
}));

console.log(toProduct.convert({ sku: "tea", price_cents: 350 })); // => { id: 'TEA', price: 3.5 }
console.log(toProduct.convertAll([{ sku: "jam", price_cents: 200 }])); // => [ { id: 'JAM', price: 2 } ]
console.log(Converter.identity<string>().convert("same")); // => same
console.log(toProduct.equals(toProduct), toProduct.equals(Converter.identity())); // => true false
