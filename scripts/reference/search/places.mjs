// The places that the search can lead to: types, members, the manual's sections, and the rows of its tables.
import { shownOf } from "../model.mjs";
import { cellsOf, rowsOf, tablesOf, textOf } from "../tables.mjs";
import { pathsIn } from "./java.mjs";

/** Among the places of one name, the lowest comes first. */
const RANK = { page: 0, member: 1, row: 2, alias: 3, rareMember: 4, partOfRow: 5, leftOut: 6 };

/** Where a method's name or a package's is given alone, these are the likeliest types, in order. */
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

/** The rank of `type` for a name that many types answer to, such as `map` or `java.util.stream`. */
function rankAmongTypes({ path }) {
  const commonness = COMMON.indexOf(path);
  const isTwin = /^(Int|Long|Double).|.(Int|Long|Double)$/.test(path);
  return commonness < 0 ? RANK.rareMember + Number(isTwin) / 2 : RANK.member + commonness / 10;
}

function namesOfReflection(reflection) {
  const { type, member, like, leftOut } = shownOf.get(reflection);
  const { name } = reflection;
  if (like) return ranked([RANK.page, [name]]);
  if (!member && !leftOut) {
    const { java } = type;
    return ranked(
      [RANK.page, [type.path, name]],
      [RANK.alias, java ? [java.owner] : []],
      [rankAmongTypes(type), java ? [java.packageName] : []],
    );
  }

  const declarations = leftOut ?? member.overloads.flatMap(({ java }) => java);
  const inJava = declarations.map(({ owner, text }) => `${owner}.${/(\w+)\(/.exec(text)[1]}`).map(lastTwo);
  const full = [`${type.path}.${name}`, lastTwo(`${type.path}.${name}`)];
  if (leftOut) return ranked([RANK.member, full], [RANK.leftOut, [name, ...inJava]]);
  return ranked(
    [RANK.page, full],
    [rankAmongTypes(type), [name, ...inJava]],
    [RANK.partOfRow, inJava.map((it) => it.split(".").at(-1))],
  );
}

export function placeOfReflection(reflection, url) {
  const { type, leftOut } = shownOf.get(reflection);
  return {
    title: reflection.getFullName(),
    where: leftOut ? "Left out" : (type.java?.packageName ?? ""),
    url,
    names: namesOfReflection(reflection),
    text: reflection.comment.summary.map(({ text }) => text).join(""),
  };
}

const codeIn = (html) => [...html.matchAll(/<code>(.*?)<\/code>/gs)].map(([, code]) => textOf(code));

function namesOfRow(heading, [first, second]) {
  // What is left out has a place on its type's page, unless it is a constant.
  if (heading === "Of") {
    const constants = codeIn(second).filter((name) => /^[A-Z_]+$/.test(name));
    return ranked([
      RANK.row,
      [...constants, ...codeIn(first).flatMap((type) => constants.map((name) => `${type}.${name}`))],
    ]);
  }
  const paths = codeIn(first).flatMap(pathsIn);
  // In `list.stream()` the receiver stands for its type.
  const whole = paths
    .map((parts) => parts.join("."))
    .flatMap((name) => [name, name.replace(/^\w(?=\w*\.)/, (it) => it.toUpperCase())]);
  return ranked(
    [RANK.row, whole],
    [RANK.partOfRow, [...paths.flat(), ...paths.map((parts) => parts.slice(0, 2).join("."))]],
  );
}

/** Returns the places in the `html` of a page of the manual. */
export function placesInManual(page, url, html) {
  return html.split(/(?=<h[23] id=)/).flatMap((section) => {
    const [, id, heading] = /^<h[23] id="(.*?)".*?>(.*?)<a href="#/s.exec(section) ?? [];
    const title = id ? textOf(heading) : page;
    const rows = tablesOf(section).flatMap((table) => {
      const [heading] = cellsOf(table).map(textOf);
      if (!["Java", "JUnit", "Of"].includes(heading)) return [];
      return rowsOf(table).map(({ id, cells }) => ({
        title: textOf(cells[heading === "Of" ? 1 : 0]),
        where: `${page}: ${title}`,
        url: `${url}#${id}`,
        names: namesOfRow(heading, cells),
        text: "",
      }));
    });
    const place = { title, where: page, url: id ? `${url}#${id}` : url, names: {}, text: textOf(section) };
    return [place, ...rows.filter(({ names }) => Object.keys(names).length > 0)];
  });
}
