// Ranks the places of the site for a query: first those that have its Java names, and then those whose text has its words.
import MiniSearch from "minisearch";
import { isClassName, referencesIn } from "./java.mjs";
import { isInLibrary, resolverOf } from "./resolve.mjs";

const USUAL_LIMIT = 12;

/** Returns the sentences that go above the results, or "" if the library has everything in the query. */
function noticeOf(answers) {
  const lacking = answers.filter(({ missing }) => missing);
  const names = [...new Set(lacking.map(({ missing }) => missing))];
  if (names.length === 0) return "";
  if (names.length > 1) return `${new Intl.ListFormat("en").format(names)} are not in the library.`;
  const [{ missing, builtIn, general }] = lacking;
  return [
    `${missing} is not in the library.`,
    builtIn && `JavaScript's ${builtIn} has a member with that name, which may behave differently.`,
    general && `The manual has no replacement for it, but it does describe ${general}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Returns the references that the user is asking about: not the variables, and not the classes of the arguments. */
function subjectsOf(query) {
  const references = referencesIn(query);
  const subjects = references.filter(
    ({ isMember, depth, path }) => isMember || (depth === 0 && isClassName(path[0])),
  );
  if (subjects.length === 0) return references;
  // In `List<String> names = new ArrayList<>()`, what is created or called matters more than the variable's type.
  return [...subjects.filter(({ isMember }) => isMember), ...subjects.filter(({ isMember }) => !isMember)];
}

const wordsIn = (text) => text.toLowerCase().match(/[a-z\d]+/g) ?? [];

/**
 * Returns the types and members that plain words describe: first those whose name they spell, as "group by" spells
 * `groupingBy`, and then those whose comment starts with them, as that of `distinct` starts with "Removes duplicates".
 */
function describedBy(query, places) {
  const words = wordsIn(query);
  const startsWithWords = (others) => words.every((word, i) => others[i]?.startsWith(word));
  const nameOf = ({ title }) => title.split(".").at(-1);
  const isSpelled = (place) => {
    const parts = wordsIn(nameOf(place).replace(/(?<=[a-z])(?=[A-Z])/g, " "));
    return parts.length === words.length && startsWithWords(parts);
  };
  const isSummarized = ({ text }) => startsWithWords(wordsIn(text));
  const rankOf = (place) => place.names[nameOf(place)];
  const candidates = places.filter(isInLibrary);
  return [isSpelled, isSummarized].flatMap((fits) =>
    candidates.filter(fits).sort((a, b) => nameOf(a).length - nameOf(b).length || rankOf(a) - rankOf(b)),
  );
}

/** Returns a function from a query to its `notice` and its `results`. `places.mjs` describes a place. */
export function finderOf({ places, classes }) {
  const resolve = resolverOf(places, classes);

  // The default tokenizer does not split at a backtick, so it would never find a word that is written as code.
  const texts = new MiniSearch({
    fields: ["title", "text"],
    tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
  });
  texts.addAll(places.map(({ title, text }, id) => ({ id, title, text })));
  const withWords = (words, options) =>
    texts
      .search(words, {
        boost: { title: 5 },
        combineWith: "AND",
        prefix: true,
        fuzzy: (word) => word.length > 5 && 1,
        ...options,
      })
      .map(({ id }) => places[id]);

  return (query) => {
    const subjects = subjectsOf(query);
    const answers = subjects.map(resolve);
    // The code in a row about the whole class is the replacement for another method, so it is not shown.
    const placesOf = ({ places, general }) =>
      general ? places.map((place) => ({ ...place, write: undefined })) : places;
    const best = answers.flatMap((answer) => placesOf(answer).slice(0, 1));
    const byName = [...best, ...answers.flatMap((answer) => answer.places.slice(1))];
    const limited = (found) =>
      found
        .filter(({ url }, i) => found.findIndex((other) => other.url === url) === i)
        .slice(0, Math.max(USUAL_LIMIT, best.length));

    const isProse = /^[\w-]+( +[\w-]+)+\??$/.test(query) && !/^new \w+$/.test(query);
    if (isProse) {
      return {
        notice: "",
        results: limited([...describedBy(query, places), ...withWords(query), ...byName]),
      };
    }

    // For a missing member, a page that only has similar words would look like an answer.
    const missing = answers.flatMap((answer) => answer.missing ?? []);
    const byText = withWords(subjects.flatMap(({ path }) => path).join(" ") || query).filter(
      ({ kind, text }) =>
        missing.length === 0 || (kind === "section" && missing.some((name) => text.includes(name))),
    );
    // `Collectors.groupinBy` is a typing error.
    const similar = answers.flatMap(({ missing, general }) =>
      general
        ? withWords(missing, { fields: ["title"], prefix: false }).filter(({ kind }) => kind === "member")
        : [],
    );
    return { notice: noticeOf(answers), results: limited([...similar, ...byName, ...byText]) };
  };
}
