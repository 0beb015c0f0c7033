import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.*;
import java.util.concurrent.*;
import java.util.stream.*;

/** The member names of the JDK's everyday classes. The site's search uses them to tell that a member is not in the library. */
final class Members {
  private static final List<Class<?>> TYPES = List.of(
      Arrays.class, Collections.class, String.class, Iterable.class, Collection.class,
      List.class, ArrayList.class, LinkedList.class, Stack.class,
      Queue.class, Deque.class, ArrayDeque.class, PriorityQueue.class,
      Set.class, HashSet.class, LinkedHashSet.class, SortedSet.class, NavigableSet.class, TreeSet.class,
      Map.class, HashMap.class, LinkedHashMap.class, SortedMap.class, NavigableMap.class, TreeMap.class,
      ConcurrentMap.class, ConcurrentHashMap.class, Map.Entry.class,
      Exception.class, RuntimeException.class, NullPointerException.class, ClassCastException.class,
      IllegalArgumentException.class, IllegalStateException.class, NumberFormatException.class,
      UnsupportedOperationException.class, ConcurrentModificationException.class, NoSuchElementException.class);

  /** One row for each class: its name, its supertypes in this list (nearest first), and its public methods and constants. */
  static List<String> listing() {
    return TYPES.stream().map(type -> String.join("\t", type.getSimpleName(), supertypesOf(type), membersOf(type))).toList();
  }

  private static Stream<Class<?>> above(Class<?> type) {
    return TYPES.stream().filter(other -> other != type && other.isAssignableFrom(type));
  }

  private static String supertypesOf(Class<?> type) {
    return above(type)
        .sorted(Comparator.comparingLong(other -> -above(other).count()))
        .map(Class::getSimpleName)
        .collect(Collectors.joining(" "));
  }

  private static String membersOf(Class<?> type) {
    Stream<String> methods = Arrays.stream(type.getMethods()).filter(method -> method.getDeclaringClass() != Object.class).map(Method::getName);
    Stream<String> constants = Arrays.stream(type.getFields()).map(Field::getName);
    return Stream.concat(methods, constants).distinct().sorted().collect(Collectors.joining(" "));
  }
}
