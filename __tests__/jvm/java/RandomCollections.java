import java.util.function.Supplier;

/** Seeded sequences of calls on a sorted map, a sorted set, their views, a heap, and the plain collections. */
final class RandomCollections extends Dice {
  RandomCollections(long seed) {
    super(seed);
  }

  String next() {
    return switch (below(7)) {
      case 0, 1 -> sortedMap();
      case 2, 3 -> sortedSet();
      case 4, 5 -> heap();
      default -> plain();
    };
  }

  /** m is the map, v a view of it, w a view of v, and k a view of the keys of one of them. */
  private String sortedMap() {
    String filled = "last(" + several(9, "", () -> "put(m," + key() + "," + value() + "),") + "m)";
    Supplier<String> call = () -> oneIn(4) ? setCall("k") : mapCall(pick("m", "v", "w", "w"));
    return let("treeMap(" + order() + ")", "m", let(view(filled, "Map"), "v", let(viewOrSame("v", "Map"), "w",
        let(pick("m", "v", "w") + pick(".navigableKeySet()", ".descendingKeySet()"), "j", let(viewOrSame("j", "Set"), "k", calls(call, "m,v,w,k"))))));
  }

  private String sortedSet() {
    String filled = "last(Collections.addAll(s," + keys(9) + "),s)";
    return let("treeSet(" + order() + ")", "s", let(view(filled, "Set"), "v", let(viewOrSame("v", "Set"), "w",
        calls(() -> setCall(pick("s", "v", "w", "w")), "s,v,w"))));
  }

  private String heap() {
    String made = oneIn(4)
        ? "queue([" + several(12, ",", () -> "key(" + below(4) + ",\"" + (char) ('a' + below(26)) + "\")") + "])"
        : "queue(" + pick("", "3,") + order() + ")";
    boolean hasKeys = made.startsWith("queue([");
    Supplier<String> element = () -> hasKeys ? "key(" + below(4) + ",\"" + (char) ('A' + below(26)) + "\")" : oneIn(40) ? "null" : key();
    Supplier<String> elements = () -> "[" + several(7, ",", element) + "]";
    return let(made, "q", calls(() -> switch (below(12)) {
      case 0, 1, 2 -> "Collections.addAll(q," + elements.get() + ")";
      case 3, 4 -> "q." + pick("add", "offer", "contains") + "(" + element.get() + ")";
      case 5, 6 -> "q.remove(" + element.get() + ")";
      case 7, 8 -> "q." + pick("poll", "poll", "remove", "peek", "element", "isEmpty") + "()";
      case 9 -> "Collections." + pick("removeAll", "retainAll", "containsAll") + "(q," + elements.get() + ")";
      case 10 -> hasKeys ? "queue(q)" : "Collections.removeIf(q,x=>even(x))";
      default -> "q.toString()";
    }, "Objects.toString(q),drain(q)"));
  }

  /** The statics on a list, a hash set and a hash map, whose elements are numbers, nulls, lists and records. */
  private String plain() {
    Supplier<String> element = () -> pick("1", "2", "3", "null", "[1]", "[2]", "point(1,2)", "point(2,1)", "\"a\"");
    Supplier<String> others = () -> oneIn(5) ? pick("l", "s") : pick("list", "hashSet") + "(" + several(4, ",", element) + ")";
    return let("[" + several(6, ",", element) + "]", "l", let(pick("set()", "hashSet()"), "s", let(pick("map()", "hashMap()"), "m",
        calls(() -> switch (below(8)) {
          case 0, 1 -> "Collections." + pick("add", "add", "contains") + "(" + pick("l", "s") + "," + element.get() + ")";
          case 2, 3 -> "Collections." + pick("addAll", "addAll", "containsAll", "removeAll", "retainAll") + "(" + pick("l", "s") + "," + others.get() + ")";
          case 4 -> pick("Collections.indexOf(l,", "Maps.remove(m,", "Maps.containsValue(m,") + element.get() + ")";
          default -> "Maps." + pick("put", "put", "putIfAbsent", "remove", "getOrDefault") + "(m," + element.get() + "," + pick("1", "null", "[1]") + ")";
        }, "l,s,m"))));
  }

  private String mapCall(String map) {
    return switch (below(12)) {
      case 0, 1, 2 -> map + "." + pick("lower", "floor", "ceiling", "higher") + pick("Key", "Entry") + "(" + keyOrNull() + ")";
      case 3 -> map + "." + pick("firstKey", "lastKey", "firstEntry", "lastEntry", "pollFirstEntry", "pollLastEntry") + "()";
      case 4, 5 -> "Maps." + pick("put", "put", "putIfAbsent", "getOrDefault", "remove") + "(" + map + "," + keyOrNull() + "," + value() + ")";
      case 6 -> pick("Maps.remove", "at", "hasKey") + "(" + map + "," + keyOrNull() + ")";
      case 7 -> "Maps.merge(" + map + "," + key() + ",1,(x,y)->" + pick("Integer.sum(x,y)", "null") + ")";
      case 8 -> "Maps.computeIfAbsent(" + map + "," + key() + ",x->" + pick("x", "null") + ")";
      case 9 -> "Objects.toString(" + pick(view(map, "Map"), "treeMap(" + map + ")") + ")";
      case 10 -> oneIn(4) ? map + ".clear()" : "Maps.forEach(" + map + ",(x,y)->x)";
      default -> "sized(" + map + ")";
    };
  }

  private String setCall(String set) {
    return switch (below(10)) {
      case 0, 1, 2 -> set + "." + pick("lower", "floor", "ceiling", "higher") + "(" + keyOrNull() + ")";
      case 3 -> set + "." + pick("first", "last", "pollFirst", "pollLast") + "()";
      case 4, 5 -> pick("Collections.add", "Collections.add", "Collections.contains", "remove") + "(" + set + "," + keyOrNull() + ")";
      case 6 -> "Collections." + pick("removeAll", "removeAll", "retainAll", "containsAll") + "(" + set + "," + pick(keys(5), "treeSet(" + keys(5) + ")") + ")";
      case 7 -> "Objects.toString(" + pick(view(set, "Set"), "treeSet(" + set + ")", "queue(" + set + ")") + ")";
      case 8 -> oneIn(4) ? set + ".clear()" : pick("Collections.removeIf(" + set + ",x->even(x))", "Stream.from(" + set + ").toList()");
      default -> "sized(" + set + ")";
    };
  }

  /** A view of {@code parent}, which is wide more often than not. */
  private String view(String parent, String kind) {
    String inclusive = pick("", ",true", ",false");
    return parent + switch (below(7)) {
      case 0, 1 -> ".descending" + kind + "()";
      case 2, 3 -> ".head" + kind + "(" + keyOrNull() + inclusive + ")";
      case 4, 5 -> ".tail" + kind + "(" + keyOrNull() + inclusive + ")";
      default -> ".sub" + kind + "(" + below(8) + inclusive + "," + (4 + below(8)) + (inclusive.isEmpty() ? "" : pick(",true", ",false")) + ")";
    };
  }

  /** A view of {@code parent}, or {@code parent} itself where its bounds refuse that one. */
  private String viewOrSame(String parent, String kind) {
    return let("attempt(()=>" + view(parent, kind) + ")", "u", "choose(isText(u)," + parent + ",u)");
  }

  private String calls(Supplier<String> call, String subjects) {
    return "[" + several(12, "", () -> "attempt(()=>" + call.get() + "),") + subjects + "]";
  }

  private static String let(String value, String name, String body) {
    return "let(" + value + "," + name + "=>" + body + ")";
  }

  /** Half of these tie keys that are not equal. */
  private String order() {
    return pick("null", "Comparator.reverseOrder()", "Comparator.nullsFirst(Comparator.naturalOrder())",
        "Comparator.comparingInt(x=>mod(x,7))", "(x,y)=>Integer.compare(mod(y,5),mod(x,5))", "Comparator.comparingInt(x=>mod(x,3))");
  }

  private String key() {
    return String.valueOf(below(12));
  }

  private String keyOrNull() {
    return oneIn(25) ? "null" : key();
  }

  private String keys(int most) {
    return "[" + several(most, ",", this::key) + "]";
  }

  private String value() {
    return oneIn(8) ? "null" : String.valueOf(below(3));
  }
}
