import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded compositions, comparator chains, pipelines, and calls on collections. */
final class RandomCases extends Dice {
  private final RandomPipelines pipelines;
  private final RandomCollections collections;

  RandomCases(long seed) {
    super(seed);
    pipelines = new RandomPipelines(seed);
    collections = new RandomCollections(seed);
  }

  /** Different cases: three twentieths each of compositions and comparisons, a fifth on collections, and the rest pipelines. */
  Stream<String> take(int count) {
    int share = count / 20 * 3;
    return Stream.of(times(share, this::composition), times(share, this::comparison), times(count - 2 * share - count / 5, pipelines::next),
            times(count / 5, collections::next))
        .flatMap(cases -> cases);
  }

  private static Stream<String> times(int count, Supplier<String> maker) {
    return Stream.generate(maker).distinct().limit(count);
  }

  private String composition() {
    Kind kind = pick(Kind.values());
    String one = value(kind);
    String two = value(Kind.BOXED) + "," + value(Kind.BOXED);
    String apply = kind == Kind.BOXED ? "apply" : "applyAs" + kind.prefix;
    return switch (below(9)) {
      case 0, 1, 2 -> logic(kind.prefix + "Predicate", () -> predicate(kind), 2) + ".test(" + one + ")";
      case 3 -> logic("BiPredicate", () -> pick("(x,y)->less(x,y)", "(y,x)->" + condition(Kind.BOXED)), 2) + ".test(" + two + ")";
      case 4, 5 -> tree(kind.prefix + "UnaryOperator", () -> unary(kind), 2, "andThen", "compose") + "." + apply + "(" + one + ")";
      case 6 -> "BiFunction.from(" + binary(Kind.BOXED) + ")" + several(4, "", () -> ".andThen(" + unary(Kind.BOXED) + ")") + ".apply(" + two + ")";
      case 7 -> tree(kind.prefix + "Consumer", () -> "x->" + x(kind), 2, "andThen") + ".accept(" + one + ")";
      default -> tree("BiConsumer", () -> "(x,y)->" + x(Kind.BOXED), 2, "andThen") + ".accept(" + two + ")";
    };
  }

  private String logic(String type, Supplier<String> lambda, int depth) {
    return tree(type, lambda, depth, "and", "and", "or", "or", "negate");
  }

  /** An instance with some default methods applied, to lambdas, to null, or to other such instances. */
  private String tree(String type, Supplier<String> lambda, int depth, String... methods) {
    return type + ".from(" + lambda.get() + ")" + several(3 * depth + 1, "", () -> {
      String method = pick(methods);
      if (method.equals("negate")) return ".negate()";
      return "." + method + "(" + (oneIn(60) ? "null" : depth > 0 && oneIn(5) ? tree(type, lambda, depth - 1, methods) : lambda.get()) + ")";
    });
  }

  private String comparison() {
    return switch (below(6)) {
      case 0 -> "BinaryOperator." + pick("minBy", "maxBy") + "(" + comparator("->", 1) + ").apply(" + row(true) + "," + row(true) + ")";
      case 1 -> "Stream.from([" + several(5, ",", () -> row(true)) + "])." + pick("min", "max") + "(" + comparator("->", 1) + ")";
      case 2 -> "Stream.from([" + several(7, ",", () -> row(false)) + "]).sorted(" + comparator("=>", 1) + ").toList()";
      default -> comparator("->", 2) + ".compare(" + row(true) + "," + row(true) + ")";
    };
  }

  /** An int, a string, a double and a long, from so few values that ties are common. */
  private String row(boolean mayBeNull) {
    if (mayBeNull && oneIn(7)) return "null";
    return "[" + pick("1", "1", "-2147483648") + "," + (mayBeNull && oneIn(8) ? "null" : pick("\"a\"", "\"a\"", "\"ab\"", "\"Z\"")) + ","
        + pick("0.0", "0.0", "-0.0", "NaN") + "," + pick("1L", "1L", "9007199254740993L", "9007199254740992L") + "]";
  }

  /** In a sort the arrow is "=>": the order of the comparisons there is the JavaScript engine's. */
  private String comparator(String arrow, int depth) {
    String first = depth > 0 && oneIn(4)
        ? "Comparator." + pick("nullsFirst", "nullsLast") + "(" + (oneIn(8) ? "null" : comparator(arrow, depth - 1)) + ")"
        : "Comparator.comparing" + key(arrow);
    return first + several(4, "", () -> switch (below(8)) {
      case 0, 1 -> ".reversed()";
      case 2 -> ".thenComparing((x,y)" + arrow + "Integer.compare(at(y,0),at(x,0)))";
      case 3 -> depth > 0 ? ".thenComparing(" + comparator(arrow, depth - 1) + ")" : "";
      default -> ".thenComparing" + key(arrow);
    });
  }

  /** The end of a method's name, and its arguments. */
  private String key(String arrow) {
    String x = "(x" + arrow;
    if (arrow.equals("->") && oneIn(15)) return x + "boomOn(at(x,1),\"Z\"))";
    return pick("Int" + x + "at(x,0))", x + "at(x,0))", x + "at(x,1))", "Double" + x + "at(x,2))", "Long" + x + "at(x,3))", x + "at(x,3))",
        x + "at(x,1),Comparator." + pick("nullsFirst", "nullsLast") + "(Comparator." + pick("naturalOrder", "reverseOrder") + "()))");
  }
}
