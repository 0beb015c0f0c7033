// The Int, Long and Double families. An int or a double is a number, and a long is a bigint.
import {
  BooleanSupplier,
  DoubleBinaryOperator,
  DoubleToIntFunction,
  DoubleUnaryOperator,
  IntBinaryOperator,
  Integer,
  IntFunction,
  IntPredicate,
  IntToLongFunction,
  IntUnaryOperator,
  Long,
  LongSupplier,
  LongUnaryOperator,
  ObjIntConsumer,
  ToDoubleBiFunction,
  ToIntFunction,
} from "java-function";

const isEven = IntPredicate.from((n) => n % 2 === 0);
const square = IntUnaryOperator.from((n) => n * n);
console.log(isEven.and((n) => n > 0).test(4), square.andThen((n) => n + 1).applyAsInt(5)); // => true 26
console.log(IntFunction.from((n) => "*".repeat(n)).apply(3)); // => ***

// The library's own arithmetic wraps as Java's does.
console.log(IntBinaryOperator.from(Integer.sum).applyAsInt(Integer.MAX_VALUE, 1)); // => -2147483648

const greatest = LongSupplier.from(() => Long.MAX_VALUE);
console.log(LongUnaryOperator.from((n) => n - 1n).applyAsLong(greatest.getAsLong())); // => 9223372036854775806n
console.log(IntToLongFunction.from((n) => 2n ** BigInt(n)).applyAsLong(40)); // => 1099511627776n

console.log(DoubleUnaryOperator.from(Math.sqrt).compose(Math.abs).applyAsDouble(-6.25)); // => 2.5
console.log(DoubleBinaryOperator.from(Math.hypot).applyAsDouble(3, 4)); // => 5
console.log(DoubleToIntFunction.from(Math.trunc).applyAsInt(9.99)); // => 9

const length = ToIntFunction.from((text: string) => text.length);
const ratio = ToDoubleBiFunction.from((a: string, b: string) => a.length / b.length);
console.log(length.applyAsInt("seven"), ratio.applyAsDouble("a", "four")); // => 5 0.25

ObjIntConsumer.from((label: string, n) => console.log(`${label} ${n}`)).accept("row", 7); // => row 7
console.log(BooleanSupplier.from(() => isEven.test(3)).getAsBoolean()); // => false
