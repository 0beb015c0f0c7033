import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded choices of values and lambdas, as text in the language of the cases. */
class Dice {
  /** The element types. A BOXED is an Integer, which may be null. */
  enum Kind {
    BOXED("", "Integer", "int"), INT("Int", "Integer", "int"), LONG("Long", "Long", "long"), DOUBLE("Double", "Double", "double");

    final String prefix;
    final String box;
    final String primitive;

    Kind(String prefix, String box, String primitive) {
      this.prefix = prefix;
      this.box = box;
      this.primitive = primitive;
    }
  }

  private final Random random;

  Dice(long seed) {
    random = new Random(seed);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int odds) {
    return below(odds) == 0;
  }

  @SafeVarargs
  final <T> T pick(T... options) {
    return options[below(options.length)];
  }

  String several(int most, String separator, Supplier<String> part) {
    return Stream.generate(part).limit(below(most + 1)).collect(Collectors.joining(separator));
  }

  String small(Kind kind) {
    return (below(9) - 2) + (kind == Kind.LONG ? "L" : kind == Kind.DOUBLE ? ".0" : "");
  }

  /** Mostly a small number, and sometimes an edge of its type. */
  String number(Kind kind) {
    if (!oneIn(kind == Kind.DOUBLE ? 2 : 7)) return small(kind);
    return switch (kind) {
      case BOXED, INT -> pick("2147483647", "-2147483648", "65536");
      case LONG -> pick("9223372036854775807L", "-9223372036854775808L", "9007199254740993L");
      case DOUBLE -> pick("NaN", "-0.0", "0.0", "0.1", "0.1", "2.5", "1.0e16", "1.7e308", "Infinity", "-Infinity");
    };
  }

  String value(Kind kind) {
    return kind == Kind.BOXED && oneIn(14) ? "null" : number(kind);
  }

  /** The parameter x, which now and then throws on one value. */
  String x(Kind kind) {
    return oneIn(9) ? "boomOn(x," + small(kind) + ")" : "x";
  }

  String condition(Kind kind) {
    return pick("even(" + x(kind) + ")", "less(" + x(kind) + "," + small(kind) + ")", "less(" + small(kind) + ",x)",
        "less(x,5)", "Objects.nonNull(" + x(kind) + ")");
  }

  String predicate(Kind kind) {
    return "x->" + condition(kind);
  }

  String arithmetic(Kind kind, String left, String right) {
    return pick(kind.box + ".sum", kind.box + ".sum", kind.box + ".max", kind.box + ".min", kind.primitive + "Times")
        + "(" + left + "," + right + ")";
  }

  String unary(Kind kind) {
    if (kind == Kind.BOXED && oneIn(4)) return pick("x->nullOn(x," + small(kind) + ")", "x->mod(x,3)", "x->x");
    return "x->" + arithmetic(kind, x(kind), number(kind));
  }

  String binary(Kind kind) {
    return "(x,y)->" + (oneIn(5) ? pick("x", "y") : arithmetic(kind, x(kind), "y"));
  }

  /** A lambda from one kind to another. */
  String conversion(Kind from, Kind to) {
    String asInt = "toInt(" + x(from) + ")";
    return "x->" + switch (to) {
      case BOXED, INT -> from == Kind.BOXED && oneIn(2) ? "x" : asInt;
      case LONG -> "toLong(" + asInt + ")";
      case DOUBLE -> "doubleTimes(toDouble(" + x(from) + "),0.1)";
    };
  }
}
