import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.*;
import java.util.stream.*;

/** Writes a value as text that JavaScript can produce too. Its twin is show.ts. */
final class Show {
  static String of(Object value) {
    return switch (value) {
      case null -> "null";
      case String text -> '"' + text + '"';
      case Enum<?> constant -> of(constant.name());
      case Long number -> number + "L";
      case Double number -> ofDouble(number);
      case Integer _, Boolean _, Helpers.Key _, Helpers.Point _, Helpers.Size _, Helpers.Unit _ -> value.toString();
      case IntSummaryStatistics _, LongSummaryStatistics _, DoubleSummaryStatistics _ -> value.toString();
      case List<?> list -> join(list.stream().map(Show::of), "[", "]");
      case SortedSet<?> set -> join(set.stream().map(Show::of), "<", ">");
      case SortedMap<?, ?> map -> join(map.entrySet().stream().map(e -> of(e.getKey()) + "=" + of(e.getValue())), "<", ">");
      case PriorityQueue<?> queue -> join(queue.stream().map(Show::of), "Heap[", "]");
      case Set<?> set -> join(set.stream().map(Show::of).sorted(), "{", "}");
      case Map<?, ?> map -> join(map.entrySet().stream().map(e -> of(e.getKey()) + "=" + of(e.getValue())).sorted(), "{", "}");
      case Map.Entry<?, ?> entry -> of(Arrays.asList(entry.getKey(), entry.getValue()));
      case Optional<?> optional -> join(optional.stream().map(Show::of), "Optional[", "]");
      case OptionalInt optional -> join(optional.stream().mapToObj(Show::of), "OptionalInt[", "]");
      case OptionalLong optional -> join(optional.stream().mapToObj(Show::of), "OptionalLong[", "]");
      case OptionalDouble optional -> join(optional.stream().mapToObj(Show::of), "OptionalDouble[", "]");
      case Object array when array.getClass().isArray() ->
          join(IntStream.range(0, Array.getLength(array)).mapToObj(i -> of(Array.get(array, i))), "[", "]");
      default -> "_";
    };
  }

  /** A whole double looks like an int, since JavaScript has one type for both. Others keep all 17 digits. */
  private static String ofDouble(double number) {
    if (!Double.isFinite(number)) return Double.toString(number);
    if (Double.compare(number, -0.0) == 0) return "-0";
    if (number == Math.rint(number) && Math.abs(number) < 1e15) return Long.toString((long) number);
    BigDecimal decimal = new BigDecimal(number).round(new MathContext(17)).stripTrailingZeros();
    return decimal.unscaledValue() + "e" + -decimal.scale();
  }

  private static String join(Stream<String> parts, String prefix, String suffix) {
    return parts.collect(Collectors.joining(",", prefix, suffix));
  }
}
