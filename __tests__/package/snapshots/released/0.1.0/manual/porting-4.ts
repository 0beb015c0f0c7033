import { IntSupplier } from "java-function";

const ids = new (class extends IntSupplier {
  private last = 0;
  getAsInt(): number {
    return ++this.last;
  }
})();
console.log(ids.getAsInt(), ids.getAsInt()); // => 1 2
