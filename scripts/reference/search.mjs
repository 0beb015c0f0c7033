// Lets the search find a member by Java's full name, and a section or a row of the manual.
import { Comment, DocumentReflection, IndexEvent, KindRouter } from "typedoc";
import { shownOf } from "./model.mjs";

/** The anchors of the places in the manual, which the search lists but which have no page of their own. */
const anchors = new WeakMap();

export class SearchRouter extends KindRouter {
  getFullUrl(target) {
    return anchors.has(target)
      ? `${super.getFullUrl(target.parent)}#${anchors.get(target)}`
      : super.getFullUrl(target);
  }
}

const anchorOf = (title) =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

/** Each section of `page`, and each row of a table whose first column is Java's. */
function placesIn(page) {
  const markdown = Comment.combineDisplayParts(page.content).replace(/\{@link [^ }]* ?(.*?)\}/g, "$1");
  return markdown
    .split(/^(?=##+ )/m)
    .slice(1)
    .flatMap((section) => {
      const [, title, body] = /^#+ (.*)([^]*)/.exec(section);
      const place = (name, text) => {
        const reflection = new DocumentReflection(
          name.replaceAll("`", ""),
          page,
          [{ kind: "text", text }],
          {},
        );
        anchors.set(reflection, anchorOf(title));
        return reflection;
      };
      const tables = body.match(/^\| (Java|JUnit) .*\n(\|.*\n)+/gm) ?? [];
      const rows = tables.flatMap((table) => table.trim().split("\n").slice(2));
      return [place(title, body), ...rows.map((row) => place(row.split(/(?<!\\)\|/)[1].trim(), ""))];
    });
}

/** `site.js` turns the `::` of a query into a dot, since the search would take it for its own syntax. */
function javaNamesOf(reflection) {
  const { type, member, leftOut } = shownOf.get(reflection) ?? {};
  if (type === undefined) return reflection.name.replaceAll("::", ".").split(/[^\w.]+/);
  const declarations = leftOut ?? member?.overloads.flatMap(({ java }) => java) ?? [];
  return [
    reflection.getFullName(),
    ...declarations.map(({ owner, text }) => `${owner}.${/(\w+)\(/.exec(text)[1]}`),
  ];
}

export function addManualToSearch(renderer) {
  renderer.on(IndexEvent.PREPARE_INDEX, (event) => {
    const places = event.searchResults.filter((reflection) => reflection.isDocument()).flatMap(placesIn);
    event.searchResults.push(...places);
    event.searchFieldWeights.java = 10;
    for (const [i, reflection] of event.searchResults.entries()) {
      event.searchFields[i] = { java: [...new Set(javaNamesOf(reflection))].join(" ") };
      // A page's text is found by its sections.
      if (reflection.isDocument() && !anchors.has(reflection)) event.searchFields[i].document = "";
    }
  });
}
