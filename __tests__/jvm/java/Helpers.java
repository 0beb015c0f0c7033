import java.util.*;
import java.util.stream.Collector;

/** What a case can do beside calling the API: operators, collections and sequencing. Its twin is helpers.ts. */
final class Helpers {
  /** An exception of the user's own. */
  static final class Boom extends RuntimeException {}

  /** An object with equals, hashCode and compareTo, all of which ignore its tag. */
  record Key(int id, String tag) implements Comparable<Key> {
    @Override public boolean equals(Object other) { return other instanceof Key key && key.id == id; }
    @Override public int hashCode() { return id % 2; }
    @Override public int compareTo(Key other) { return id - other.id; }
    @Override public String toString() { return id + tag; }
  }

  record Point(Object x, Object y) {}

  record Size(Object x, Object y) {}

  record Unit() {}

  @SuppressWarnings("unchecked")
  static Object call(String name, Object[] args) {
    Object a = args.length > 0 ? args[0] : null;
    Object b = args.length > 1 ? args[1] : null;
    return switch (name) {
      case "let" -> ((Interpreter.Closure) b).call(new Object[] {a});
      case "last" -> args[args.length - 1];
      case "choose" -> (boolean) a ? b : args[2];
      case "attempt" -> attempt(((Interpreter.Closure) a)::call);
      case "exception" -> new Boom();
      case "boom" -> throw new Boom();
      case "boomOn" -> Objects.equals(a, b) ? call("boom", args) : a;
      case "nullOn" -> Objects.equals(a, b) ? null : a;
      case "less" -> ((Number) a).doubleValue() < ((Number) b).doubleValue();
      case "even" -> (((Number) a).intValue() & 1) == 0;
      case "mod" -> (int) a % (int) b;
      case "intTimes" -> (int) a * (int) b;
      case "longTimes" -> (long) a * (long) b;
      case "doubleTimes" -> (double) a * (double) b;
      case "toInt" -> ((Number) a).intValue();
      case "toLong" -> ((Number) a).longValue();
      case "toDouble" -> ((Number) a).doubleValue();
      case "text" -> "" + a + b;
      case "length" -> ((String) a).length();
      case "key" -> new Key((int) a, (String) b);
      case "point" -> new Point(a, b);
      case "sizeOf" -> new Size(a, b);
      case "unit" -> new Unit();
      case "intArray" -> Arrays.stream(args).mapToInt(n -> (int) n).toArray();
      case "hashSet" -> new LinkedHashSet<>(Arrays.asList(args));
      case "hashMap" -> mapOf(args);
      case "treeMap" -> switch (a) {
        case SortedMap<?, ?> sorted -> new TreeMap<>(sorted);
        case Map<?, ?> map -> new TreeMap<>(map);
        case null, default -> new TreeMap<>(comparatorOf(a));
      };
      case "treeSet" -> switch (a) {
        case SortedSet<?> sorted -> new TreeSet<>(sorted);
        case Collection<?> all -> new TreeSet<>(all);
        case null, default -> new TreeSet<>(comparatorOf(a));
      };
      case "queue" -> switch (a) {
        case Integer capacity -> new PriorityQueue<>(capacity, comparatorOf(b));
        case Collection<?> all -> new PriorityQueue<>(all);
        case null, default -> new PriorityQueue<>(comparatorOf(a));
      };
      case "isText" -> a instanceof String;
      case "sized" -> a instanceof Map<?, ?> map ? map.size() : ((Collection<?>) a).size();
      case "hasKey" -> ((Map<?, ?>) a).containsKey(b);
      case "drain" -> drain((Queue<?>) a);
      case "date" -> new Date((int) a);
      case "list" -> new ArrayList<>(Arrays.asList(args));
      case "set" -> new LinkedHashSet<>(Arrays.asList(args));
      case "map" -> mapOf(args);
      case "concurrentMap" -> new java.util.concurrent.ConcurrentHashMap<>();
      case "array" -> new Object[(int) a];
      case "size" -> ((Collection<?>) a).size();
      case "at" -> a instanceof Map<?, ?> map ? map.get(b) : ((List<?>) a).get((int) b);
      case "has" -> ((Collection<?>) a).contains(b);
      case "add" -> { ((Collection<Object>) a).add(b); yield a; }
      case "addAll" -> { ((Collection<Object>) a).addAll((Collection<?>) b); yield a; }
      case "put" -> { ((Map<Object, Object>) a).put(b, args[2]); yield a; }
      case "remove" -> a instanceof Map<?, ?> map ? map.keySet().remove(b) : ((Collection<?>) a).remove(b);
      case "entries" -> new ArrayList<>(((Map<?, ?>) a).entrySet());
      case "elements" -> a == null ? null : ((Collection<?>) a).stream();
      case "ints" -> ((Collection<Integer>) a).stream().mapToInt(n -> n);
      case "after" -> Arrays.asList(attempt(() -> ((Interpreter.Closure) b).call(new Object[] {a})), a);
      case "construct" -> construct(args);
      case "byHalves" -> byHalves((Collector<Object, Object, ?>) a, (List<?>) b, (List<?>) args[2]);
      case "take" -> take((Iterator<?>) a, (int) b);
      case "intStatistics" -> new IntSummaryStatistics();
      case "longStatistics" -> new LongSummaryStatistics();
      case "doubleStatistics" -> new DoubleSummaryStatistics();
      default -> throw new AssertionError("No helper " + name);
    };
  }

  @SuppressWarnings("unchecked")
  private static Comparator<Object> comparatorOf(Object order) {
    return (Comparator<Object>) (order instanceof Interpreter.Closure closure ? closure.as(Comparator.class) : order);
  }

  private static List<Object> drain(Queue<?> queue) {
    List<Object> polled = new ArrayList<>();
    while (!queue.isEmpty()) polled.add(queue.poll());
    return polled;
  }

  private static Object attempt(java.util.function.Supplier<Object> action) {
    try {
      return action.get();
    } catch (RuntimeException e) {
      return e.getClass().getSimpleName();
    }
  }

  /** The message of an exception made from these arguments, without packages, and whether the last is its cause. */
  private static List<Object> construct(Object[] args) {
    Object last = args.length == 0 ? null : args[args.length - 1];
    Exception made = switch (args.length) {
      case 0 -> new IllegalStateException();
      case 1 -> last instanceof Throwable cause ? new IllegalStateException(cause) : new IllegalStateException((String) last);
      default -> new IllegalStateException((String) args[0], (Throwable) last);
    };
    return List.of(Objects.toString(made.getMessage(), "").replace("Helpers$", ""), last != null && made.getCause() == last);
  }

  private static Map<Object, Object> mapOf(Object[] keysAndValues) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) map.put(keysAndValues[i], keysAndValues[i + 1]);
    return map;
  }

  /** Collects as a parallel stream would, which is the only use of a combiner. */
  private static Object byHalves(Collector<Object, Object, ?> collector, List<?>... halves) {
    List<Object> containers = new ArrayList<>();
    for (List<?> half : halves) {
      containers.add(collector.supplier().get());
      half.forEach(element -> collector.accumulator().accept(containers.getLast(), element));
    }
    return collector.finisher().apply(collector.combiner().apply(containers.getFirst(), containers.getLast()));
  }

  private static List<Object> take(Iterator<?> iterator, int count) {
    List<Object> taken = new ArrayList<>();
    while (taken.size() < count && iterator.hasNext()) taken.add(iterator.next());
    return taken;
  }
}
