import java.lang.reflect.*;
import java.util.*;
import java.util.stream.*;

/** The declarations of the JDK's types and methods, with their generics, under the names that the port has for them. */
final class Signatures {
  private final Set<String> rows = new TreeSet<>();

  /** One row for each: our type, our member or "-", our number of parameters, Java's owner, and Java's declaration. */
  static List<String> listing() {
    Signatures all = new Signatures();
    Api.TYPES.forEach((name, type) -> {
      if (type.getEnclosingClass() == Facades.class) return;
      all.addType(name, type);
      for (Method method : Api.methodsOf(type)) all.addMethod(name, method.getName(), 0, mostSpecific(type, method));
    });
    Stream.of(
            Comparable.class, Exception.class, RuntimeException.class, NullPointerException.class, ClassCastException.class,
            IllegalArgumentException.class, IllegalStateException.class, NumberFormatException.class,
            UnsupportedOperationException.class, ConcurrentModificationException.class, NoSuchElementException.class,
            FunctionalInterface.class, Record.class, HashMap.class, HashSet.class, Collections.class)
        .forEach(type -> all.addType(type.getSimpleName(), type));
    all.addType("Maps", Map.class);
    all.addType("Entry", Map.Entry.class);

    all.addFacade(Facades.Collections.class, Collections.class);
    all.addFacade(Facades.Maps.class, Map.class);
    all.addFacade(Facades.Entry.class, Map.Entry.class);
    all.addRenamed("Entry", Map.class, "of=entry");
    all.addRenamed("Comparable", Comparable.class, "compareTo");
    all.addRenamed("Record", Record.class, "equals", "hashCode", "toString");
    all.addRenamed("HashMap", HashMap.class, "get", "has=containsKey", "set=put", "delete=remove", "clear");
    all.addRenamed("HashSet", HashSet.class, "has=contains", "add", "delete=remove", "clear");
    Stream.of(TreeMap.class, TreeSet.class, PriorityQueue.class).forEach(all::addConstructors);
    all.addRenamed("TreeMap", TreeMap.class, "has=containsKey", "set=put", "delete=remove");
    all.addRenamed("TreeSet", TreeSet.class, "has=contains", "delete=remove");
    return List.copyOf(all.rows);
  }

  /** The real methods that a facade stands for. It takes the receiver of an instance method as its first argument. */
  private void addFacade(Class<?> facade, Class<?> withStatics) {
    for (Method ported : Api.methodsOf(facade)) {
      Class<?>[] types = ported.getParameterTypes();
      Optional<Method> asStatic = find(withStatics, ported.getName(), types).filter(it -> Modifier.isStatic(it.getModifiers()));
      asStatic
          .or(() -> find(types[0], ported.getName(), Arrays.copyOfRange(types, 1, types.length)))
          .ifPresent(method -> addMethod(facade.getSimpleName(), method.getName(), asStatic.isPresent() ? 0 : 1, method));
    }
  }

  private static Optional<Method> find(Class<?> owner, String name, Class<?>[] parameterTypes) {
    try {
      return Optional.of(owner.getMethod(name, parameterTypes));
    } catch (NoSuchMethodException e) {
      return Optional.empty();
    }
  }

  /** Each member is a name, or ours and Java's as {@code has=contains}. Of overloads, the shortest is meant. */
  private void addRenamed(String ours, Class<?> owner, String... members) {
    for (String member : members) {
      String[] names = member.split("=");
      Arrays.stream(owner.getDeclaredMethods())
          .filter(method -> method.getName().equals(names[names.length - 1]))
          .min(Comparator.comparingInt(Method::getParameterCount))
          .ifPresent(method -> addMethod(ours, names[0], 0, method));
    }
  }

  private void addConstructors(Class<?> type) {
    for (Constructor<?> constructor : type.getConstructors()) {
      String text = type.getSimpleName() + "(" + join(Arrays.stream(constructor.getGenericParameterTypes()), ", ") + ")";
      add(type.getSimpleName(), "constructor", String.valueOf(constructor.getParameterCount()), type, text);
    }
  }

  private static Method mostSpecific(Class<?> type, Method method) {
    try {
      return type.getMethod(method.getName(), method.getParameterTypes());
    } catch (NoSuchMethodException e) {
      throw new AssertionError(e);
    }
  }

  private void addType(String ours, Class<?> type) {
    String kind = type.isAnnotation() ? "@interface" : type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class";
    String parameters = parametersOf(type.getTypeParameters());
    add(ours, "-", "-", type, kind + " " + type.getName() + parameters);
  }

  private void addMethod(String ours, String member, int receivers, Method method) {
    String modifier = Modifier.isStatic(method.getModifiers()) ? "static " : method.isDefault() ? "default " : "";
    String generics = parametersOf(method.getTypeParameters());
    String parameters = join(Arrays.stream(method.getGenericParameterTypes()), ", ");
    String text = modifier + (generics.isEmpty() ? "" : generics + " ") + method.getGenericReturnType().getTypeName() + " "
        + method.getName() + "(" + (method.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters) + ")";
    add(ours, member, String.valueOf(receivers + method.getParameterCount()), method.getDeclaringClass(), text);
  }

  private void add(String ours, String member, String arity, Class<?> owner, String declaration) {
    String withoutPackages = declaration.replaceAll("\\bjava(\\.[a-z]+)+\\.", "").replace('$', '.');
    rows.add(String.join("\t", ours, member, arity, owner.getCanonicalName(), withoutPackages));
  }

  private static String parametersOf(TypeVariable<?>[] variables) {
    if (variables.length == 0) return "";
    return Arrays.stream(variables)
        .map(variable -> {
          String bounds = join(Arrays.stream(variable.getBounds()), " & ");
          return variable.getName() + (bounds.equals("java.lang.Object") ? "" : " extends " + bounds);
        })
        .collect(Collectors.joining(", ", "<", ">"));
  }

  private static String join(Stream<Type> types, String delimiter) {
    return types.map(Type::getTypeName).collect(Collectors.joining(delimiter));
  }
}
