// Reads a piece of Java for the names in it. The index and the queries are read alike.

/** Removes each match of `pattern`, and those that its removal brings about, as in `Map<K, List<V>>`. */
function withoutNested(text, pattern) {
  const shorter = text.replace(pattern, "");
  return shorter === text ? text : withoutNested(shorter, pattern);
}

/**
 * Returns the dotted names in `java`, each as its parts. `import static java.util.List.of;`, `List.<T>of(1, 2)`, `List::of`
 * and `List#of` all give `[["List", "of"]]`.
 */
export function pathsIn(java) {
  const bare = java.replace(/"(\\.|[^"\\])*"/g, "").replace(/::|#/g, ".");
  return withoutNested(withoutNested(bare, /\([^()]*\)/g), /<[^<>]*>/g)
    .replace(/[(<].*/s, "") // what is still being typed
    .replace(/\s*\.\s*/g, ".")
    .replace(/\bjavax?(\.[a-z]\w*)+\.(?=[A-Z])/g, "")
    .replace(/\b(import|static|new|public|private|final|return)\s/g, "")
    .split(/[^\w.]+/)
    .map((word) => word.split(".").filter((part) => part !== "" && part !== "new" && part !== "class"))
    .filter((parts) => parts.length > 0);
}
