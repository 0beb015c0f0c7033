import java.lang.invoke.MethodType;
import java.lang.reflect.*;
import java.util.*;
import java.util.stream.*;

/** Runs one case against the JDK, by reflection. Its twin is interpreter.ts. */
final class Interpreter {
  /** A case that makes more traced calls than this throws Boom, which ends every endless stream. */
  private static final int MAX_CALLS = 150;

  /** The port gives and takes a count as a number, so a case writes it as an int. */
  private static final Set<String> COUNTS = Set.of("count", "getCount");

  private static final Set<String> TAKING_COUNTS = Set.of("limit", "skip");

  private final List<String> trace = new ArrayList<>();

  /** Returns the case, its result or exception, and its lambda calls in order. */
  static String record(String text) {
    Interpreter interpreter = new Interpreter();
    String outcome;
    try {
      outcome = Show.of(interpreter.evaluate(Parser.parse(text), Map.of()));
    } catch (RuntimeException e) {
      outcome = "throws " + e.getClass().getSimpleName();
    } catch (AssertionError e) {
      throw new AssertionError("Faulty case: " + text, e);
    }
    return String.join("\t", text, outcome, String.join(" ", interpreter.trace));
  }

  /** A lambda that has not yet met the interface it is to implement. */
  final class Closure {
    private final Parser.Lambda lambda;
    private final Map<String, Object> scope;

    Closure(Parser.Lambda lambda, Map<String, Object> scope) {
      this.lambda = lambda;
      this.scope = scope;
    }

    Object call(Object... args) {
      if (lambda.label() > 0) {
        if (trace.size() == MAX_CALLS) throw new Helpers.Boom();
        trace.add(Arrays.stream(args).map(Show::of).collect(Collectors.joining(",", lambda.label() + "(", ")")));
      }
      Map<String, Object> inner = new HashMap<>(scope);
      for (int i = 0; i < args.length; i++) inner.put(lambda.params().get(i), args[i]);
      return evaluate(lambda.body(), inner);
    }

    boolean fits(Class<?> type) {
      List<Method> methods = Arrays.stream(type.getMethods())
          .filter(method -> Modifier.isAbstract(method.getModifiers()) && !method.getName().equals("equals"))
          .toList();
      return type.isAnnotationPresent(FunctionalInterface.class)
          && methods.getFirst().getParameterCount() == lambda.params().size();
    }

    Object as(Class<?> type) {
      return Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {type}, (proxy, method, args) -> {
        if (method.isDefault()) return InvocationHandler.invokeDefault(proxy, method, args);
        if (method.getName().equals("equals")) return proxy == args[0];
        return call(args == null ? new Object[0] : args);
      });
    }
  }

  private Object evaluate(Parser.Node node, Map<String, Object> scope) {
    return switch (node) {
      case Parser.Literal(var value) -> value;
      case Parser.Lambda lambda -> new Closure(lambda, scope);
      case Parser.Name(var name) when scope.containsKey(name) -> scope.get(name);
      case Parser.Name(var name) -> Optional.ofNullable(Api.TYPES.get(name)).orElseThrow(() -> new AssertionError(name));
      case Parser.Member(var target, var name, var args) -> {
        Object receiver = target == null ? null : evaluate(target, scope);
        if (args == null) yield field((Class<?>) receiver, name);
        Object[] values = args.stream().map(arg -> evaluate(arg, scope)).toArray();
        yield target == null ? Helpers.call(name, values) : call(receiver, name, values);
      }
    };
  }

  private static Object field(Class<?> type, String name) {
    for (Class<?> nested : type.getClasses()) if (nested.getSimpleName().equals(name)) return nested;
    Api.markRead(type, name);
    try {
      return type.getField(name).get(null);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  private static Object call(Object receiver, String name, Object[] args) {
    if (name.equals("from")) return from((Class<?>) receiver, args[0]);
    if (TAKING_COUNTS.contains(name)) args[0] = (long) (int) args[0];
    Method chosen = null;
    for (Class<?> type : Api.TYPES.values()) {
      if (receiver != type && !Api.isInstance(type, receiver)) continue;
      for (Method method : Api.methodsOf(type)) {
        boolean isStatic = Modifier.isStatic(method.getModifiers());
        if (!method.getName().equals(name) || isStatic != (receiver == type) || !accepts(method, args)) continue;
        Api.markCalled(type, method);
        if (chosen == null) chosen = Api.callableOn(receiver, type, method);
        break;
      }
    }
    if (chosen == null) throw new AssertionError("No method " + name + " for " + Arrays.toString(args));
    try {
      Object result = chosen.invoke(receiver, convert(chosen, args));
      return COUNTS.contains(name) ? (Object) Math.toIntExact((long) result) : result;
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException thrown) throw thrown;
      throw new AssertionError(e.getCause());
    } catch (IllegalAccessException | IllegalArgumentException e) {
      throw new AssertionError(e);
    }
  }

  /** What Java writes as a cast of a lambda, or as {@code list.stream()}. */
  private static Object from(Class<?> type, Object value) {
    return value instanceof Closure closure ? closure.as(type) : ((Collection<?>) value).stream();
  }

  private static boolean accepts(Method method, Object[] args) {
    int count = method.getParameterCount();
    if (method.isVarArgs() ? args.length < count - 1 : args.length != count) return false;
    return IntStream.range(0, args.length).allMatch(i -> {
      Class<?> type = parameterType(method, i);
      if (args[i] instanceof Closure closure) return closure.fits(type);
      return args[i] == null || MethodType.methodType(type).wrap().returnType().isInstance(args[i]);
    });
  }

  private static Class<?> parameterType(Method method, int index) {
    Class<?>[] types = method.getParameterTypes();
    return method.isVarArgs() && index >= types.length - 1 ? types[types.length - 1].componentType() : types[index];
  }

  private static Object[] convert(Method method, Object[] args) {
    Object[] converted = new Object[method.getParameterCount()];
    int fixed = method.isVarArgs() ? converted.length - 1 : converted.length;
    if (method.isVarArgs()) converted[fixed] = Array.newInstance(parameterType(method, fixed), args.length - fixed);
    for (int i = 0; i < args.length; i++) {
      Class<?> type = parameterType(method, i);
      Object value = args[i] instanceof Closure closure ? closure.as(type) : args[i];
      if (type.isPrimitive()) Objects.requireNonNull(value, "unboxing");
      if (i < fixed) converted[i] = value;
      else Array.set(converted[fixed], i - fixed, value);
    }
    return converted;
  }
}
