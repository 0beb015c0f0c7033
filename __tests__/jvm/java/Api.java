import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.util.*;
import java.util.stream.*;

/** The JDK's types and methods, found by reflection, and which of them the cases have called. */
final class Api {
  /** By name without the package, such as {@code Gatherer.Integrator}. */
  static final Map<String, Class<?>> TYPES = new TreeMap<>();

  private static final Map<Class<?>, Class<?>> VIEWS = Map.of(TreeMap.class, NavigableMap.class, TreeSet.class, NavigableSet.class);
  private static final Map<Class<?>, List<Method>> METHODS = new HashMap<>();
  private static final Set<String> CALLED = new HashSet<>();

  static {
    try (var files = Files.list(FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base/java/util/function"))) {
      for (var file : files.toList()) {
        add(Class.forName("java.util.function." + file.getFileName().toString().replace(".class", "")));
      }
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
    Stream.of(
            Runnable.class, java.util.concurrent.Callable.class, Comparator.class, Objects.class, Integer.class,
            Long.class, Double.class, Optional.class, OptionalInt.class, OptionalLong.class, OptionalDouble.class,
            IntSummaryStatistics.class, LongSummaryStatistics.class, DoubleSummaryStatistics.class, Stream.class,
            IntStream.class, LongStream.class, DoubleStream.class, Collector.class, Collectors.class, Gatherer.class,
            Gatherers.class, TreeMap.class, TreeSet.class, PriorityQueue.class, Facades.Collections.class, Facades.Maps.class, Facades.Entry.class)
        .forEach(Api::add);
  }

  private static void add(Class<?> type) {
    if (!Modifier.isPublic(type.getModifiers())) return;
    TYPES.put(nameOf(type), type);
    METHODS.put(
        type,
        Arrays.stream(type.getMethods())
            .filter(method -> !method.isSynthetic() && method.getDeclaringClass() != Object.class && !type.isEnum())
            .sorted(Comparator.comparing(Method::isVarArgs).thenComparing(Method::toString))
            .toList());
    Arrays.stream(type.getDeclaredClasses()).forEach(Api::add);
  }

  static List<Method> methodsOf(Class<?> type) {
    return METHODS.get(type);
  }

  /** The type by which the port knows {@code value}. A view is a TreeMap or a TreeSet there. */
  static boolean isInstance(Class<?> type, Object value) {
    return VIEWS.getOrDefault(type, type).isInstance(value);
  }

  /** Returns {@code method}, or the same one of an interface if {@code receiver} is a view. */
  static Method callableOn(Object receiver, Class<?> type, Method method) {
    try {
      return receiver == type || type.isInstance(receiver) ? method : VIEWS.get(type).getMethod(method.getName(), method.getParameterTypes());
    } catch (NoSuchMethodException e) {
      throw new AssertionError(e);
    }
  }

  static void markRead(Class<?> type, String constant) {
    CALLED.add(nameOf(type) + "." + constant);
  }

  static void markCalled(Class<?> type, Method method) {
    CALLED.add(nameOf(type) + "." + signatureOf(method));
  }

  /** One row for each method and each constant: type, kind, signature, and whether a case has called it so far. */
  static List<String> listing() {
    Set<String> rows = new TreeSet<>();
    TYPES.forEach((name, type) -> {
      for (Method method : methodsOf(type)) {
        int modifiers = method.getModifiers();
        String kind = Modifier.isStatic(modifiers) ? "static" : Modifier.isAbstract(modifiers) ? "abstract" : "instance";
        String called = CALLED.contains(name + "." + signatureOf(method)) ? "called" : "-";
        rows.add(String.join("\t", name, signatureOf(method), kind, called));
      }
      for (var field : type.getFields()) {
        rows.add(String.join("\t", name, field.getName(), "constant", CALLED.contains(name + "." + field.getName()) ? "called" : "-"));
      }
    });
    return List.copyOf(rows);
  }

  private static String nameOf(Class<?> type) {
    if (type.getEnclosingClass() == Facades.class) return type.getSimpleName();
    return type.getCanonicalName().substring(type.getPackageName().length() + 1);
  }

  private static String signatureOf(Method method) {
    return Arrays.stream(method.getParameterTypes())
        .map(Class::getSimpleName)
        .collect(Collectors.joining(",", method.getName() + "(", ")"));
  }
}
