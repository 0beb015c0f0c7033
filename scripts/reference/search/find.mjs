// Ranks the places of the site for a query: first those that have its Java name, and then those whose text has its words.
import MiniSearch from "minisearch";
import { pathsIn } from "./java.mjs";

const MOST = 12;

/** The names to try for a path, best first. Those of `names.stream().map` end with `stream.map`, `map` and `stream`. */
function namesOf(parts) {
  const owner = parts.length > 1 && /^[A-Z]/.test(parts.at(-2)) ? [parts.at(-2)] : [];
  return [parts.join("."), parts.slice(-2).join("."), parts.at(-1), ...owner];
}

/**
 * Returns a function from a query to its places. A place has a `title`, a `text`, and `names`, which gives each Java name
 * that it answers to with its rank among the places of that name.
 */
export function finderOf(places) {
  const named = new Map();
  for (const place of places) {
    for (const [name, rank] of Object.entries(place.names)) {
      const key = name.toLowerCase();
      named.set(key, [...(named.get(key) ?? []), { place, name, rank }]);
    }
  }
  // `Stream` is the class and `stream` the method, but a name in the wrong case still finds the other.
  const withName = (wanted) =>
    (named.get(wanted.toLowerCase()) ?? [])
      .map(({ place, name, rank }) => ({ place, rank: name === wanted ? rank : rank + 10 }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ place }) => place);

  const texts = new MiniSearch({ fields: ["title", "text"] });
  texts.addAll(places.map(({ title, text }, id) => ({ id, title, text })));
  const withWords = (words) =>
    texts
      .search(words, {
        boost: { title: 5 },
        combineWith: "AND",
        prefix: true,
        fuzzy: (word) => word.length > 5 && 1,
      })
      .map(({ id }) => places[id]);

  return (query) => {
    const paths = pathsIn(query);
    const isProse = /^[\w ]+$/.test(query) && paths.length > 1;
    // In `List<String> names = new ArrayList<>()`, what is made or called says more than the variable.
    const byName = (query.includes("=") ? paths.toReversed() : paths).flatMap(namesOf).flatMap(withName);
    const byText = withWords(paths.flat().join(" "));
    return [...new Set(isProse ? [...byText, ...byName] : [...byName, ...byText])].slice(0, MOST);
  };
}
