// Finds the places for one name in a query, and tells whether the library lacks that name.
import { closestFirst } from "./arguments.mjs";
import { classSuggestedBy, isClassName } from "./java.mjs";

/** The library's class for each of Java's interfaces that it does not have under the same name. */
const IMPLEMENTATIONS = {
  Map: "HashMap",
  Set: "HashSet",
  SortedMap: "TreeMap",
  NavigableMap: "TreeMap",
  SortedSet: "TreeSet",
  NavigableSet: "TreeSet",
};

/** The JavaScript class that takes the place of a Java class and of its subclasses. */
const BUILT_INS = { String: "String", Math: "Math", List: "Array", Deque: "Array", Map: "Map", Set: "Set" };

/** The class that a JDK method with one of these names returns, whichever class has the method. */
const RESULTS = [
  [/^(stream|parallelStream|lines|splitAsStream|results)$/, "Stream"],
  [/^(chars|codePoints|ints)$/, "IntStream"],
  [/^longs$/, "LongStream"],
  [/^doubles$/, "DoubleStream"],
  [/^toString$/, "String"],
];

const unique = (items) => [...new Set(items)];
export const isInLibrary = ({ kind }) => kind === "type" || kind === "member";

/** Returns a function from a name to its places, best first. */
function indexOf(places) {
  const named = new Map();
  for (const place of places) {
    for (const [name, rank] of Object.entries(place.names)) {
      const key = name.toLowerCase();
      named.set(key, [...(named.get(key) ?? []), { place, name, rank }]);
    }
  }
  // `Stream` is the class and `stream` is the method. A name in the wrong case is still found, but ranks last.
  return (wanted) =>
    (named.get(wanted.toLowerCase()) ?? [])
      .map(({ place, name, rank }) => ({ place, rank: name === wanted ? rank : rank + 10 }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ place }) => place);
}

/**
 * Returns a function from a reference (see `referencesIn`) to its answer. `classes` has the `supertypes` and the `members`
 * of the JDK's everyday classes. An answer has:
 *
 * - `places`, best first;
 * - `missing`, the name to report, if the library lacks it;
 * - `builtIn`, the JavaScript class that has a member with the missing name, if there is one;
 * - `general`, the name of the class, if the places are about the whole class and not about the member;
 * - `owner`, the class that the member was looked up in;
 * - `returns`, the class of the result, for the next call in a chain.
 */
export function resolverOf(places, classes) {
  const withName = indexOf(places);
  const jdk = new Map(Object.entries(classes));
  const names = unique([
    ...places.flatMap((place) => Object.keys(place.names)),
    ...[...jdk].flatMap(([type, { members }]) => members.flatMap((member) => [member, `${type}.${member}`])),
  ]);

  const declares = (type, member) => jdk.get(type)?.members.includes(member) ?? false;
  const lineageOf = (type) => [type, ...(jdk.get(type)?.supertypes ?? [])];
  const isKnown = (type) => jdk.has(type) || withName(type).some((place) => Object.hasOwn(place.names, type));
  /** Whether the library lacks this class and its members are not recorded, as for `StringBuilder`. */
  const isForeign = (type) => !jdk.has(type) && !withName(type).some(({ kind }) => kind === "type");
  const completionsOf = (start) =>
    names.includes(start) ? [] : names.filter((name) => name.toLowerCase().startsWith(start.toLowerCase()));

  /** `ArrayDeque.poll` is also looked up as `Deque.poll` and `Queue.poll`, and `Map.clear` as `HashMap.clear`. */
  function placesOfMember(type, member) {
    const owners = lineageOf(type).filter(
      (owner) => owner === type || (declares(type, member) && declares(owner, member)),
    );
    const implemented = owners
      .filter((owner) => Object.hasOwn(IMPLEMENTATIONS, owner))
      .flatMap((owner) => withName(`${IMPLEMENTATIONS[owner]}.${member}`))
      .filter(isInLibrary);
    return unique([...owners.flatMap((owner) => withName(`${owner}.${member}`)), ...implemented]);
  }

  function builtInWith(type, member) {
    const name = BUILT_INS[lineageOf(type).find((owner) => Object.hasOwn(BUILT_INS, owner))];
    return name && Object.hasOwn(globalThis[name].prototype ?? globalThis[name], member) ? name : undefined;
  }

  /** `missing` is the name to report if the library lacks the member. `isCall` tells that a parenthesis follows the name. */
  function answerForMember(type, member, { missing = `${type}.${member}`, isCall } = {}) {
    const found = placesOfMember(type, member);
    const builtIn = builtInWith(type, member);
    if (found.length > 0) {
      const isMissing = found[0].kind === "leftOut" || !found.some(isInLibrary);
      return { places: found, ...(isMissing && { missing, builtIn }) };
    }
    // `Stream.fla` is still being typed, but `Duration.of(` is not the start of `Duration.ofMillis`.
    const completions = isCall ? [] : completionsOf(`${type}.${member}`);
    if (completions.length > 0) return { places: completions.flatMap(withName) };

    const ofClass = withName(type).filter((place) => Object.hasOwn(place.names, type));
    // `TreeSet.union` is no method of Java's, but the class has it, as every JavaScript `Set` does.
    if (builtIn && !declares(type, member) && ofClass.some(isInLibrary)) return { places: ofClass };
    return { places: ofClass.slice(0, 1), missing, builtIn, general: ofClass.length > 0 ? type : undefined };
  }

  /** For a member whose class is not known. */
  function answerForName(name) {
    const found = withName(name);
    if (found.some(isInLibrary)) return { places: found };
    const owners = [...jdk.keys()].filter(
      (type) => lineageOf(type).findLast((it) => declares(it, name)) === type,
    );
    if (owners.length === 1) {
      const answer = answerForMember(owners[0], name);
      return {
        ...answer,
        places: unique([...(answer.general ? [] : answer.places), ...found]),
        general: undefined,
      };
    }
    const isMissing = owners.length > 0 || found[0]?.kind === "leftOut";
    return { places: found, missing: isMissing ? name : undefined };
  }

  function answerFor({ path, depth, isMember, args, previous }, receiver) {
    const isCall = args !== undefined;
    const name = path.at(-1);
    const qualifiers = path.slice(0, -1);
    const exact = withName(path.join("."));
    // A class, such as `Map.Entry`.
    if (isClassName(name)) return { places: unique([...exact, ...withName(name)]), returns: name };
    const named =
      qualifiers.findLast(isClassName) ?? qualifiers.find((it) => /^[A-Z]/.test(it) && isKnown(it));
    // A package, or a name such as `System.out.println`.
    const isLongPath = path.length > 2 && named !== qualifiers.at(-1) && exact.length > 0;
    if (named && isKnown(named)) {
      const answer = answerForMember(named, name, { missing: path.join("."), isCall });
      return isLongPath ? { ...answer, places: exact, general: undefined } : { ...answer, owner: named };
    }
    if (isLongPath || (named && exact.length > 0)) return { places: exact };
    if (named) {
      // An argument such as `Person::getName` is the user's own method, and `Next.js` is a word in the manual.
      const isJava = depth === 0 && !places.some(({ text }) => text.includes(path.join(".")));
      return { places: [], missing: isJava ? path.join(".") : undefined };
    }

    // The class of a variable, or of a call's result, is only a guess. It is used only if that class has the member.
    const likely = previous ? receiver : qualifiers.length > 0 && classSuggestedBy(qualifiers.at(-1));
    const guesses = [likely];
    if (likely === "StringBuilder" && qualifiers.at(-1) === "builder") guesses.push("Builder");
    if (isMember && name === "stream") guesses.push("Collection");
    const type = guesses.find((it) => it && (declares(it, name) || placesOfMember(it, name).length > 0));
    if (type) {
      const missing = isKnown(type) ? undefined : path.join(".");
      return { ...answerForMember(type, name, { missing, isCall }), owner: type };
    }
    const followsConstructor = previous && isClassName(previous.path.at(-1));
    if (!likely || !isForeign(likely) || !(followsConstructor || isKnown(likely))) return answerForName(name);

    // No other class may answer for a foreign one. Further along a chain, the class is too uncertain to name.
    const isFurther = previous && !followsConstructor;
    return { ...(isFurther ? { places: [] } : answerForMember(likely, name, { isCall })), owner: likely };
  }

  return function resolve(reference) {
    const answer = answerFor(reference, reference.previous && resolve(reference.previous).returns);
    const { owner, places } = answer;
    // A method of a class such as `String`, `StringBuilder` or `LocalDate` most often returns that class.
    const returns =
      places[0]?.returns ??
      RESULTS.find(([names]) => names.test(reference.path.at(-1)))?.[1] ??
      (owner && (owner === "String" || isForeign(owner)) ? owner : undefined);
    return { returns, ...answer, places: closestFirst(places, reference) };
  };
}
