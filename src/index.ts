/**
 * `java.util.function` for TypeScript.
 *
 * These conventions apply to the whole library:
 * - A parameter of a functional type accepts a function, an instance, or any object that has the functional
 *   method. Passing null or undefined throws `NullPointerException` immediately. Any other value throws
 *   `TypeError`.
 * - An exception from a lambda reaches the caller unchanged.
 * - `undefined` is treated as `null`. Java's `int` and `double` are `number`, and its `long` is `bigint`.
 *
 * @packageDocumentation
 */
export { FunctionalInterfaceError } from "./core/errors.js";
export { Functional } from "./core/Functional.js";
export { FunctionalInterface } from "./core/FunctionalInterface.js";
export { functionalMethodOf, isFunctionalInterface } from "./core/metadata.js";
export type { Redeclared } from "./core/types/factories.js";
export type { LambdaOf, LikeOf } from "./core/types/like.js";

export type { Comparable } from "./lang/Comparable.js";
export { Double } from "./lang/Double.js";
export { Exception, NullPointerException, RuntimeException } from "./core/exceptions.js";
export {
  ClassCastException,
  ConcurrentModificationException,
  IllegalArgumentException,
  IllegalStateException,
  NoSuchElementException,
  NumberFormatException,
  UnsupportedOperationException,
} from "./lang/exceptions.js";
export { Integer } from "./lang/Integer.js";
export { Long } from "./lang/Long.js";
export { Runnable, type RunnableLike } from "./lang/Runnable.js";

export { BiConsumer, type BiConsumerLike } from "./function/BiConsumer.js";
export { BiFunction, type BiFunctionLike } from "./function/BiFunction.js";
export { BiPredicate, type BiPredicateLike } from "./function/BiPredicate.js";
export { BinaryOperator, type BinaryOperatorLike } from "./function/BinaryOperator.js";
export { BooleanSupplier, type BooleanSupplierLike } from "./function/BooleanSupplier.js";
export { Consumer, type ConsumerLike } from "./function/Consumer.js";
export { DoubleBinaryOperator, type DoubleBinaryOperatorLike } from "./function/DoubleBinaryOperator.js";
export { DoubleConsumer, type DoubleConsumerLike } from "./function/DoubleConsumer.js";
export { DoubleFunction, type DoubleFunctionLike } from "./function/DoubleFunction.js";
export { DoublePredicate, type DoublePredicateLike } from "./function/DoublePredicate.js";
export { DoubleSupplier, type DoubleSupplierLike } from "./function/DoubleSupplier.js";
export { DoubleToIntFunction, type DoubleToIntFunctionLike } from "./function/DoubleToIntFunction.js";
export { DoubleToLongFunction, type DoubleToLongFunctionLike } from "./function/DoubleToLongFunction.js";
export { DoubleUnaryOperator, type DoubleUnaryOperatorLike } from "./function/DoubleUnaryOperator.js";
export { Function, type FunctionLike } from "./function/Function.js";
export { IntBinaryOperator, type IntBinaryOperatorLike } from "./function/IntBinaryOperator.js";
export { IntConsumer, type IntConsumerLike } from "./function/IntConsumer.js";
export { IntFunction, type IntFunctionLike } from "./function/IntFunction.js";
export { IntPredicate, type IntPredicateLike } from "./function/IntPredicate.js";
export { IntSupplier, type IntSupplierLike } from "./function/IntSupplier.js";
export { IntToDoubleFunction, type IntToDoubleFunctionLike } from "./function/IntToDoubleFunction.js";
export { IntToLongFunction, type IntToLongFunctionLike } from "./function/IntToLongFunction.js";
export { IntUnaryOperator, type IntUnaryOperatorLike } from "./function/IntUnaryOperator.js";
export { LongBinaryOperator, type LongBinaryOperatorLike } from "./function/LongBinaryOperator.js";
export { LongConsumer, type LongConsumerLike } from "./function/LongConsumer.js";
export { LongFunction, type LongFunctionLike } from "./function/LongFunction.js";
export { LongPredicate, type LongPredicateLike } from "./function/LongPredicate.js";
export { LongSupplier, type LongSupplierLike } from "./function/LongSupplier.js";
export { LongToDoubleFunction, type LongToDoubleFunctionLike } from "./function/LongToDoubleFunction.js";
export { LongToIntFunction, type LongToIntFunctionLike } from "./function/LongToIntFunction.js";
export { LongUnaryOperator, type LongUnaryOperatorLike } from "./function/LongUnaryOperator.js";
export { ObjDoubleConsumer, type ObjDoubleConsumerLike } from "./function/ObjDoubleConsumer.js";
export { ObjIntConsumer, type ObjIntConsumerLike } from "./function/ObjIntConsumer.js";
export { ObjLongConsumer, type ObjLongConsumerLike } from "./function/ObjLongConsumer.js";
export { Predicate, type PredicateLike } from "./function/Predicate.js";
export { Supplier, type SupplierLike } from "./function/Supplier.js";
export { ToDoubleBiFunction, type ToDoubleBiFunctionLike } from "./function/ToDoubleBiFunction.js";
export { ToDoubleFunction, type ToDoubleFunctionLike } from "./function/ToDoubleFunction.js";
export { ToIntBiFunction, type ToIntBiFunctionLike } from "./function/ToIntBiFunction.js";
export { ToIntFunction, type ToIntFunctionLike } from "./function/ToIntFunction.js";
export { ToLongBiFunction, type ToLongBiFunctionLike } from "./function/ToLongBiFunction.js";
export { ToLongFunction, type ToLongFunctionLike } from "./function/ToLongFunction.js";
export { UnaryOperator, type UnaryOperatorLike } from "./function/UnaryOperator.js";

export { Callable, type CallableLike } from "./util/Callable.js";
export { Collections } from "./util/Collections.js";
export { Comparator, type ComparatorLike } from "./util/Comparator.js";
export { DoubleSummaryStatistics } from "./util/DoubleSummaryStatistics.js";
export { Entry } from "./util/Entry.js";
export { HashMap } from "./util/HashMap.js";
export { HashSet } from "./util/HashSet.js";
export { IntSummaryStatistics } from "./util/IntSummaryStatistics.js";
export { LongSummaryStatistics } from "./util/LongSummaryStatistics.js";
export { Maps } from "./util/Maps.js";
export { Objects } from "./util/Objects.js";
export { Optional } from "./util/Optional.js";
export { OptionalDouble } from "./util/OptionalDouble.js";
export { OptionalInt } from "./util/OptionalInt.js";
export { OptionalLong } from "./util/OptionalLong.js";
export { PriorityQueue } from "./util/PriorityQueue.js";
export { Record, recordOf } from "./util/Record.js";
export { TreeMap } from "./util/TreeMap.js";
export { TreeSet } from "./util/TreeSet.js";

export { Collector } from "./stream/Collector.js";
export * as Collectors from "./stream/Collectors.js";
export { DoubleStream } from "./stream/DoubleStream.js";
export { Gatherer } from "./stream/Gatherer.js";
export { Gatherers } from "./stream/Gatherers.js";
export { IntStream } from "./stream/IntStream.js";
export { LongStream } from "./stream/LongStream.js";
export { Stream } from "./stream/Stream.js";
