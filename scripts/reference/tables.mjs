// Reads and marks the manual's tables, after Markdown has been rendered to HTML.

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"' };

export const textOf = (html) =>
  html
    .replace(/<[^>]*>/g, "")
    .replace(/&(amp|lt|gt|quot);/g, (_, name) => ENTITIES[name])
    .replace(/\s*\n\s*/g, " ")
    .trim();

const TABLE = /<table.*?<\/table>/gs;

export const tablesOf = (html) => html.match(TABLE) ?? [];

/** Returns the cells in `html`, in order. For a whole table, the headings come first. */
export const cellsOf = (html) =>
  [...html.matchAll(/<t[dh](?: [^>]*)?>(.*?)<\/t[dh]>/gs)].map(([, cell]) => cell);

/** Returns the rows of a table that `withMarkedTables` has marked. */
export const rowsOf = (table) =>
  [...table.matchAll(/<tr id="(.*?)">(.*?)<\/tr>/gs)].map(([, id, row]) => ({ id, cells: cellsOf(row) }));

/** Gives each row an id, so that the search can link to it. Gives each cell its column's heading, which a narrow screen shows as a label. */
export function withMarkedTables(html) {
  const ids = new Set();
  function idOf(row, keyColumns) {
    const stem = `row-${textOf(cellsOf(row).slice(0, keyColumns).join(" ")).toLowerCase().match(/\w+/g)?.slice(0, 4).join("-") ?? ""}`;
    let id = stem;
    for (let n = 2; ids.has(id); n++) id = `${stem}-${n}`;
    ids.add(id);
    return id;
  }

  return html.replace(TABLE, (table) => {
    const headings = cellsOf(/<thead>.*?<\/thead>/s.exec(table)[0]).map((cell) =>
      textOf(cell).replaceAll('"', "&quot;"),
    );
    const keyColumns = headings[0] === "Class" ? 2 : 1;
    const marked = table.replace(/<tr>(\s*<td.*?<\/tr>)/gs, (_, row) => {
      let column = 0;
      return `<tr id="${idOf(row, keyColumns)}">${row.replace(/<td/g, () => `<td data-label="${headings[column++]}"`)}`;
    });
    // A table with many columns holds figures to compare, so a narrow screen scrolls it and does not stack its cells.
    return headings.length > 4 ? marked : marked.replace("<table", '<table class="stacks"');
  });
}
