import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.*;

/** The JDK's methods on lists, maps and entries, as the statics that the port has for them. */
@SuppressWarnings({"rawtypes", "unchecked"})
final class Facades {
  public static final class Collections {
    public static void sort(List list) { java.util.Collections.sort(list); }
    public static void sort(List list, Comparator order) { java.util.Collections.sort(list, order); }
    public static Object min(Collection all) { return java.util.Collections.min(all); }
    public static Object min(Collection all, Comparator order) { return java.util.Collections.min(all, order); }
    public static Object max(Collection all) { return java.util.Collections.max(all); }
    public static Object max(Collection all, Comparator order) { return java.util.Collections.max(all, order); }
    public static Comparator reverseOrder() { return java.util.Collections.reverseOrder(); }
    public static Comparator reverseOrder(Comparator order) { return java.util.Collections.reverseOrder(order); }
    public static boolean removeIf(Collection all, Predicate test) { return all.removeIf(test); }
    public static int binarySearch(List list, Object key) { return java.util.Collections.binarySearch(list, key); }
    public static int binarySearch(List list, Object key, Comparator order) { return java.util.Collections.binarySearch(list, key, order); }
    public static void forEach(Iterable all, Consumer action) { all.forEach(action); }
    public static void replaceAll(List list, UnaryOperator f) { list.replaceAll(f); }
    public static boolean add(Collection all, Object element) { return all.add(element); }
    public static boolean addAll(Collection all, Collection others) { return all.addAll(others); }
    public static boolean contains(Collection all, Object element) { return all.contains(element); }
    public static boolean containsAll(Collection all, Collection others) { return all.containsAll(others); }
    public static int indexOf(List list, Object element) { return list.indexOf(element); }
    public static boolean removeAll(Collection all, Collection others) { return all.removeAll(others); }
    public static boolean retainAll(Collection all, Collection others) { return all.retainAll(others); }
  }

  public static final class Maps {
    public static Object computeIfAbsent(Map map, Object key, Function f) { return map.computeIfAbsent(key, f); }
    public static Object computeIfPresent(Map map, Object key, BiFunction f) { return map.computeIfPresent(key, f); }
    public static Object compute(Map map, Object key, BiFunction f) { return map.compute(key, f); }
    public static Object merge(Map map, Object key, Object value, BiFunction f) { return map.merge(key, value, f); }
    public static void replaceAll(Map map, BiFunction f) { map.replaceAll(f); }
    public static void forEach(Map map, BiConsumer action) { map.forEach(action); }
    public static Object put(Map map, Object key, Object value) { return map.put(key, value); }
    public static Object putIfAbsent(Map map, Object key, Object value) { return map.putIfAbsent(key, value); }
    public static void putAll(Map map, Map other) { map.putAll(other); }
    public static Object remove(Map map, Object key) { return map.remove(key); }
    public static boolean remove(Map map, Object key, Object value) { return map.remove(key, value); }
    public static Object getOrDefault(Map map, Object key, Object fallback) { return map.getOrDefault(key, fallback); }
    public static boolean containsValue(Map map, Object value) { return map.containsValue(value); }
  }

  public static final class Entry {
    public static Map.Entry of(Object key, Object value) { return Map.entry(key, value); }
    public static Object getKey(Map.Entry entry) { return entry.getKey(); }
    public static Object getValue(Map.Entry entry) { return entry.getValue(); }
    public static Comparator comparingByKey() { return Map.Entry.comparingByKey(); }
    public static Comparator comparingByKey(Comparator order) { return Map.Entry.comparingByKey(order); }
    public static Comparator comparingByValue() { return Map.Entry.comparingByValue(); }
    public static Comparator comparingByValue(Comparator order) { return Map.Entry.comparingByValue(order); }
  }
}
