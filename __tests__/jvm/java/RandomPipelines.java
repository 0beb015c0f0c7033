/**
 * Seeded pipelines over all four streams. They keep clear of the deliberate differences, which have written
 * cases: no stage that Java would buffer inside a concat or before gather(...).collect(...), no flatMap under an iterator, no count that Java
 * could know without running, and no traced comparator in a sort.
 */
final class RandomPipelines extends Dice {
  RandomPipelines(long seed) {
    super(seed);
  }

  String next() {
    Kind kind = pick(Kind.BOXED, Kind.BOXED, Kind.BOXED, Kind.INT, Kind.LONG, Kind.DOUBLE);
    String stream = source(kind, true);
    for (int stages = below(6); stages > 0; stages--) {
      Kind to = oneIn(6) ? pick(Kind.values()) : kind;
      stream += to != kind ? change(kind, to) : oneIn(3) ? expansion(kind) : simpleStage(kind);
      kind = to;
    }
    if (oneIn(10) && !stream.contains("flatMap(") && !stream.contains("flatMapTo")) {
      return "take(" + stream + ".iterator()," + (1 + below(4)) + ")";
    }
    String terminal = kind == Kind.BOXED && oneIn(2) ? ".collect(" + collector(2) + ")" : terminal(kind);
    boolean javaBuffers = terminal.startsWith(".collect") && stream.matches(".*\\.(sorted|flatMap|mapMulti|gather).*\\.gather.*");
    return stream + (javaBuffers ? ".map(x=>x)" : "") + terminal;
  }

  private String source(Kind kind, boolean mayNest) {
    String type = kind.prefix + "Stream.";
    return switch (below(mayNest ? 10 : 8)) {
      case 0 -> type + "iterate(" + small(kind) + ",x->less(x,6),x->" + kind.box + ".sum(x," + one(kind) + "))";
      case 1 -> type + pick("iterate(" + small(kind) + "," + unary(kind) + ")", "generate(()->" + value(kind) + ")")
          + (oneIn(5) ? ".peek(x->x)" : ".limit(" + below(6) + ")");
      case 2 -> kind == Kind.INT || kind == Kind.LONG
          ? type + pick("range(", "rangeClosed(") + small(kind) + "," + small(kind) + ")"
          : source(kind, mayNest);
      case 8, 9 -> type + "concat(" + operand(kind) + "," + operand(kind) + ")";
      default -> type + "of(" + several(7, ",", () -> value(kind)) + ")";
    };
  }

  private static String one(Kind kind) {
    return kind == Kind.LONG ? "1L" : kind == Kind.DOUBLE ? "1.5" : "1";
  }

  private String operand(Kind kind) {
    return source(kind, oneIn(2)) + several(2, "", () -> simpleStage(kind));
  }

  /** A stage that passes on at most one element for each that it gets. */
  private String simpleStage(Kind kind) {
    return switch (below(12)) {
      case 0, 1 -> ".filter(" + predicate(kind) + ")";
      case 2, 3 -> ".map(" + unary(kind) + ")";
      case 4, 5 -> ".peek(x->" + x(kind) + ")";
      case 6, 7 -> ".limit(" + below(5) + ")";
      case 8 -> ".skip(" + below(3) + ")";
      case 9 -> ".takeWhile(" + predicate(kind) + ")";
      case 10 -> ".dropWhile(" + predicate(kind) + ")";
      default -> ".distinct()";
    };
  }

  private String expansion(Kind kind) {
    return switch (below(kind == Kind.BOXED ? 8 : 4)) {
      case 0 -> ".sorted()";
      case 1, 2 -> ".flatMap(x->" + inner(kind, "x") + ")";
      case 3 -> ".mapMulti((x,c)->" + emissions(kind, "x") + ")";
      case 4 -> ".sorted(" + order("=>") + ")";
      default -> gathering();
    };
  }

  private String inner(Kind kind, String element) {
    if (oneIn(12)) return "null";
    String stream = oneIn(3) ? source(kind, oneIn(3)) : kind.prefix + "Stream.of(" + element + "," + value(kind) + ")";
    return stream + several(2, "", () -> oneIn(6) ? expansion(kind) : simpleStage(kind))
        + (oneIn(3) ? ".onClose(()->" + (oneIn(8) ? "boom()" : "0") + ")" : "");
  }

  private String emissions(Kind kind, String element) {
    return "[" + several(3, ",", () -> "c.accept(" + pick(element, number(kind)) + ")") + "]";
  }

  private String change(Kind from, Kind to) {
    String conversion = conversion(from, to);
    String element = conversion.substring("x->".length());
    if (to == Kind.BOXED) return from == Kind.INT && oneIn(2) ? ".boxed()" : ".mapToObj(" + conversion + ")";
    if (from == Kind.BOXED && oneIn(4)) return ".flatMapTo" + to.prefix + "(x->" + inner(to, element) + ")";
    if (from == Kind.BOXED && oneIn(4)) return ".mapMultiTo" + to.prefix + "((x,c)->" + emissions(to, "to" + to.prefix + "(x)") + ")";
    if (from != Kind.BOXED && from.compareTo(to) < 0 && oneIn(2)) return ".as" + to.prefix + "Stream()";
    return ".mapTo" + to.prefix + "(" + conversion + ")";
  }

  private String order(String arrow) {
    return pick("Comparator.naturalOrder()", "Comparator.nullsLast(Comparator.reverseOrder())",
        "Comparator.nullsFirst(Comparator.comparing(x" + arrow + "mod(x,3)))");
  }

  private String gathering() {
    if (oneIn(4)) {
      return ".gather(Gatherers." + pick("windowFixed(", "windowSliding(") + (1 + below(3)) + ")).map(x->Objects.hashCode(x))";
    }
    return ".gather(" + gatherer() + (oneIn(4) ? ".andThen(" + gatherer() + ")" : "") + ")";
  }

  private String gatherer() {
    String finisher = "(s,d)->d.push(" + pick("9", "size(s)", "choose(d.isRejecting(),0,1)") + ")";
    return switch (below(6)) {
      case 0 -> "Gatherers." + pick("fold", "scan") + "(()->" + small(Kind.INT) + "," + binary(Kind.BOXED) + ")";
      case 1 -> "Gatherer.of((s,x,d)->choose(d.push(x)," + condition(Kind.BOXED) + ",false))";
      case 2 -> "Gatherer.ofSequential((s,x,d)->last(d.push(x),d.push(7),true))";
      case 3 -> "Gatherer.ofSequential(()->[],(s,x,d)->last(d.push(size(add(s,x))),less(size(s),3))," + finisher + ")";
      case 4 -> "Gatherer.ofSequential(()->[],Gatherer.Integrator.ofGreedy((s,x,d)->d.push(at(add(s,x),0)))," + finisher + ")";
      default -> "Gatherer.of((s,x,d)->last(d.push(x),Objects.equals(d.isRejecting(),false)))";
    };
  }

  private String terminal(Kind kind) {
    String order = kind == Kind.BOXED ? order("->") : "";
    return switch (below(kind == Kind.BOXED ? 10 : 13)) {
      case 0 -> ".toArray()";
      case 1 -> kind == Kind.BOXED ? ".toList()" : ".boxed().toList()";
      case 2 -> "." + pick("forEach", "forEachOrdered") + "(x->" + x(kind) + ")";
      case 3 -> "." + pick("findFirst", "findAny") + "()";
      case 4, 5 -> "." + pick("anyMatch", "allMatch", "noneMatch") + "(" + predicate(kind) + ")";
      case 6 -> ".reduce(" + pick("", number(kind) + ",") + binary(kind) + ")";
      case 7 -> "." + pick("min", "max") + "(" + order + ")";
      case 8 -> ".filter(x=>true).count()";
      case 9 -> ".collect(()->[],(s,x)->add(s,x),(s,t)->boom())";
      default -> "." + pick("sum", "sum", "average", "summaryStatistics") + "()";
    };
  }

  private String collector(int depth) {
    Kind boxed = Kind.BOXED;
    String key = pick("x->mod(x,2)", "x->[mod(x,2)]", "x->" + x(boxed));
    if (depth == 0 || oneIn(3)) {
      Kind to = pick(Kind.INT, Kind.LONG, Kind.DOUBLE);
      return "Collectors." + switch (below(9)) {
        case 0, 1 -> pick("toList", "toSet", "toUnmodifiableList", "toUnmodifiableSet") + "()";
        case 2, 3 -> pick("summing", "averaging", "summarizing") + to.prefix + "(" + conversion(boxed, to) + ")";
        case 4 -> pick("minBy", "maxBy") + "(" + order("->") + ")";
        case 5 -> "reducing(" + pick("", "1,", "1," + unary(boxed) + ",") + binary(boxed) + ")";
        case 6 -> "mapping(x=>text(x,\"\"),Collectors.joining(\"-\",\"<\",\">\"))";
        default -> pick("toMap", "toConcurrentMap", "toUnmodifiableMap") + "(" + key + "," + unary(boxed)
            + pick("", "," + binary(boxed), ",(x,y)->nullOn(y,1)") + ")";
      };
    }
    String downstream = collector(depth - 1);
    return "Collectors." + switch (below(7)) {
      case 0 -> "groupingBy(" + key + ",()->map()," + downstream + ")";
      case 1 -> "partitioningBy(" + predicate(boxed) + "," + downstream + ")";
      case 2 -> "mapping(" + unary(boxed) + "," + downstream + ")";
      case 3 -> "filtering(" + predicate(boxed) + "," + downstream + ")";
      case 4 -> "flatMapping(x->" + inner(boxed, "x") + "," + downstream + ")";
      case 5 -> "collectingAndThen(" + downstream + ",r->[r])";
      default -> "teeing(" + downstream + "," + collector(0) + ",(a,b)->[a,b])";
    };
  }
}
