// The places that the search can lead to: types, members, left-out methods, the manual's sections, and the rows of its tables.
//
// A place has a `kind`, a `title`, a `url`, a caption (`where`) and the `text` to index. `names` maps each Java name that
// finds the place to a rank. A place may also have the code to `write`, a `note` about that code, and the class that it `returns`.
// A row has the `calls` that it is about, each with its `name` and its `args`.
import { shownOf } from "../model.mjs";
import { cellsOf, rowsOf, tablesOf, textOf } from "../tables.mjs";
import { classSuggestedBy, isClassName, referencesIn } from "./java.mjs";

/** Among the places with one name, the lowest rank comes first. */
const RANK = { page: 0, member: 1, row: 2, alias: 3, rareMember: 4, partOfRow: 5, leftOut: 6 };

/** When a query names only a method or a package, these are the most likely types, in order. */
const COMMON = [
  "Stream",
  "Optional",
  "Collectors",
  "Comparator",
  "Predicate",
  "Function",
  "Maps",
  "Collections",
];

/** Returns each name with the best of its ranks. */
function ranked(...groups) {
  const pairs = groups.flatMap(([rank, names]) => names.map((name) => [name, rank]));
  return Object.fromEntries(pairs.sort((a, b) => b[1] - a[1]));
}

const lastTwo = (path) => path.split(".").slice(-2).join(".");

/** Returns the rank of a type for a name that many types share, such as `map` or `java.util.stream`. */
function rankAmongTypes({ path }) {
  const commonness = COMMON.indexOf(path);
  const isPrimitive = /^(Int|Long|Double).|.(Int|Long|Double)$/.test(path);
  return commonness < 0 ? RANK.rareMember + Number(isPrimitive) / 2 : RANK.member + commonness / 10;
}

function namesOfReflection(reflection) {
  const { type, member, like, omission, declarations } = shownOf.get(reflection);
  if (like) return ranked([RANK.page, [reflection.name]]);
  if (!member && !omission) {
    const { java } = type;
    return ranked(
      [RANK.page, [type.path, reflection.name]],
      [RANK.alias, java ? [java.owner] : []],
      [rankAmongTypes(type), java ? [java.packageName] : []],
    );
  }

  const name = member?.name ?? declarations[0].member;
  const full = [`${type.path}.${name}`, lastTwo(`${type.path}.${name}`)];
  if (omission) return ranked([RANK.member, full], [RANK.leftOut, [name]]);
  const inJava = member.overloads
    .flatMap(({ java }) => java)
    .map(({ owner, text }) => lastTwo(`${owner}.${/(\w+)\(/.exec(text)[1]}`));
  return ranked(
    [RANK.page, full],
    [rankAmongTypes(type), [name, ...inJava]],
    [RANK.partOfRow, inJava.map((it) => it.split(".").at(-1))],
  );
}

/** A last statement such as `out`, `pets[0].name`, `String(date)` or `stream.toList()`. */
const FINAL_READ = /(?:;|(?<=\})) (?:[a-z]\w*(?:\[\d\]|\.\w+)*|String\(\w+\)|\w+\.toList\(\)|\[\.{3}\w+\])$/;

/** Removes a last statement that only reads a value for the column "Gives", which a search result does not show. */
const withoutFinalRead = (code) => code?.replace(FINAL_READ, "");

export function placeOfReflection(reflection, url) {
  const { type, member, omission } = shownOf.get(reflection);
  const place = {
    title: reflection.getFullName(),
    url,
    names: namesOfReflection(reflection),
    text: reflection.comment.summary.map(({ text }) => text).join(""),
  };
  if (omission) {
    const isProperty = omission.replacement.replace(/^\w+\./, "") === omission.method;
    const notes = isProperty ? [`${omission.method} is a property, so write it without parentheses.`] : [];
    return {
      ...place,
      title: isProperty ? `${place.title}()` : place.title,
      kind: "leftOut",
      where: omission.method.includes("(") ? "This overload is left out" : "Left out",
      write: withoutFinalRead(omission.replacement),
      note: [...notes, ...omission.notes].join(" ").replaceAll("`", ""),
    };
  }
  return {
    ...place,
    kind: member ? "member" : "type",
    where: type.java?.packageName ?? "",
    returns: member?.overloads[0]?.result.match(/^[A-Z]\w+/)?.[0],
  };
}

const codeIn = (html) => [...html.matchAll(/<code>(.*?)<\/code>/gs)].map(([, code]) => textOf(code));

/** Returns the names in one piece of Java in a row. In `list.size()`, the variable stands for its class, `List`. */
function namesInCode(code) {
  const references = referencesIn(code);
  const outerCalls = references.filter(({ depth, isMember }) => depth === 0 && isMember);
  return references.flatMap((reference) => {
    const { path, depth, isMember } = reference;
    const [name, owner] = path.toReversed();
    if (!isMember && depth > 0) return [];
    // A row about `map.values().stream()` is a poorer answer for `Map.values` than a row about that call alone.
    const isMain = depth === 0 && (isMember ? outerCalls.length === 1 : !code.endsWith("[]::new"));
    // A row about the call `list.add(x)` comes before one about the method reference `list::add`.
    const rank = (isMain ? RANK.row : RANK.partOfRow) + (code.includes("::") ? 0.25 : 0);
    const qualified = owner ? [`${isClassName(owner) ? owner : classSuggestedBy(owner)}.${name}`] : [];
    const classes = depth === 0 ? path.filter(isClassName) : [];
    return [
      [rank, [path.join("."), ...qualified]],
      [RANK.partOfRow, [name, ...classes]],
    ];
  });
}

/** Returns the call in a piece of Java, as a list of one, or an empty list if it has no call or a chain of calls. */
function soleCallIn(code) {
  const calls = referencesIn(code).filter(({ depth, args }) => depth === 0 && args);
  return calls.length === 1 ? [{ name: calls[0].path.at(-1), args: calls[0].args }] : [];
}

/** Returns the place for a row, if its table is about Java. */
function placesOfRow(headings, cells) {
  const column = headings.findIndex((it) => /^(Write|Replacement|Jest)$/.test(it));
  const write = withoutFinalRead(codeIn(cells[column] ?? "")[0]);
  // A left-out constant has only its row. A left-out method has an entry on the page of its class.
  if (headings[0] === "Class" && headings[1] === "Constant") {
    const title = cells.slice(0, 2).map(textOf).join(".");
    return [{ kind: "leftOut", title, write, names: ranked([RANK.row, [title, textOf(cells[1])]]) }];
  }
  if (headings[0] !== "Java" && headings[0] !== "JUnit") return [];
  const groups = codeIn(cells[0]).flatMap(namesInCode);
  // A row that gives code to write comes before one that only describes a difference.
  const names = ranked(...groups.map(([rank, names]) => [write ? rank : rank + 0.5, names]));
  const calls = write ? codeIn(cells[0]).flatMap(soleCallIn) : [];
  return groups.length > 0 ? [{ kind: "row", title: textOf(cells[0]), write, names, calls }] : [];
}

/** Returns the places in the `html` of a page of the manual. */
export function placesInManual(page, url, html) {
  return html.split(/(?=<h[23] id=)/).flatMap((section) => {
    const [, id, heading] = /^<h[23] id="(.*?)".*?>(.*?)<a href="#/s.exec(section) ?? [];
    const title = id ? textOf(heading) : page;
    const rows = tablesOf(section).flatMap((table) => {
      const headings = cellsOf(/<thead>.*?<\/thead>/s.exec(table)[0]).map(textOf);
      return rowsOf(table).flatMap(({ id, cells }) =>
        placesOfRow(headings, cells).map((row) => ({
          ...row,
          where: `${page}: ${title}`,
          url: `${url}#${id}`,
          text: "",
        })),
      );
    });
    const place = {
      kind: "section",
      title,
      where: page,
      url: id ? `${url}#${id}` : url,
      names: {},
      text: textOf(section),
    };
    return [place, ...rows];
  });
}
