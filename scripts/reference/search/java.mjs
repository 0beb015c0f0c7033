// Finds the names in a piece of Java, which may be incomplete. Queries and the manual's tables are both read this way.

/** Removes each match of `pattern`, and repeats until none is left, as `Map<K, List<V>>` requires. */
function withoutNested(text, pattern) {
  const shorter = text.replace(pattern, "");
  return shorter === text ? text : withoutNested(shorter, pattern);
}

const QUOTED = /"(\\.|[^"\\])*"|'(\\.|[^'\\])'/g;

/** Returns the names, the literals and the punctuation in `java`, without type arguments, packages and modifiers. */
function tokensOf(java) {
  const quoted = java.match(QUOTED) ?? [];
  const bare = withoutNested(java.replace(QUOTED, '""'), /<[\w\s,.?&[\]]*>/g)
    .replace(/(?<=\b[A-Z]\w*)<[^()]*$/, "") // type arguments that are still being typed
    .replace(/::|#/g, ".")
    .replace(/\.\s*(new|class)\b|\[\]/g, "")
    .replace(/\bjavax?(\.[a-z]\w*)+\.(?=[A-Z])/g, "")
    .replace(/\b(import|static|new|public|private|final|return)\s/g, "");
  return (bare.match(/""|\w+|\S/g) ?? []).map((token) => (token === '""' ? quoted.shift() : token));
}

export const isClassName = (name) => /^[A-Z]/.test(name) && !/^[A-Z\d_]+$/.test(name);

/**
 * Returns a reference for each call, method reference, field, class and variable in `java`. Outer ones come first.
 *
 * A reference has a `path` of dotted names, and a `depth`, which is the number of parentheses around it. `isMember` is
 * false for a name that stands alone. A call has `args`, the text of each argument without its nested calls' arguments.
 * In a chain, `previous` is the call before it. For example,
 * `Optional.of(x).map(Pet::age)` gives the paths `Optional.of`, `map`, `x` and `Pet.age`.
 */
export function referencesIn(java) {
  const references = [];
  const openCalls = [];
  let current;
  let closedCall;
  const tokens = tokensOf(java);
  tokens.forEach((token, i) => {
    const followsDot = tokens[i - 1] === ".";
    const args = openCalls.at(-1)?.args;
    if (args && token !== ")") args.push(token === "," ? "" : (args.pop() ?? "") + token);
    if (/^[a-z_]/i.test(token)) {
      if (!followsDot || !current) {
        const previous = followsDot && tokens[i - 2] === ")" ? closedCall : undefined;
        current = { path: [], depth: openCalls.length, previous };
        references.push(current);
      }
      current.path.push(token);
      current.isMember = followsDot || tokens[i + 1] === "(";
    } else if (token !== ".") {
      if (token === "(" && current) current.args = [];
      if (token === "(") openCalls.push(current);
      if (token === ")") closedCall = openCalls.pop();
      current = undefined;
    }
  });
  return references.sort((a, b) => a.depth - b.depth);
}

/** Common variable names that do not spell out their class. */
const VARIABLES = {
  e: "Exception",
  s: "String",
  str: "String",
  text: "String",
  opt: "Optional",
  sb: "StringBuilder",
  builder: "StringBuilder",
};

/** Returns the class that a variable's name suggests: `List` for `list`, and `Map` for `userMap`. */
export function classSuggestedBy(variable) {
  if (Object.hasOwn(VARIABLES, variable)) return VARIABLES[variable];
  return variable.replace(/^.*(?=[A-Z][a-z])/, "").replace(/^./, (first) => first.toUpperCase());
}
