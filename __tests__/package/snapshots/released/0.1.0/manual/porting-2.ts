import { Supplier, type SupplierLike } from "java-function";

function twice<T>(source: SupplierLike<T>): T[] {
  const supplier = Supplier.from(source);
  return [supplier.get(), supplier.get()];
}
console.log(twice(() => "a")); // => [ 'a', 'a' ]
