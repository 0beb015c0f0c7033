// The manual's tables, in the HTML that Markdown has become.

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"' };

export const textOf = (html) =>
  html
    .replace(/<[^>]*>/g, "")
    .replace(/&(amp|lt|gt|quot);/g, (_, name) => ENTITIES[name])
    .replace(/\s+/g, " ")
    .trim();

const TABLE = /<table.*?<\/table>/gs;

export const tablesOf = (html) => html.match(TABLE) ?? [];

/** The cells in `html`, in order. Those of a whole table begin with its headings. */
export const cellsOf = (html) =>
  [...html.matchAll(/<t[dh](?: [^>]*)?>(.*?)<\/t[dh]>/gs)].map(([, cell]) => cell);

/** The rows of a table that `withMarkedTables` has been through. */
export const rowsOf = (table) =>
  [...table.matchAll(/<tr id="(.*?)">(.*?)<\/tr>/gs)].map(([, id, row]) => ({ id, cells: cellsOf(row) }));

/** Gives each row an id, for the search to land on, and each cell its heading, for a screen that has no room for columns. */
export function withMarkedTables(html) {
  const ids = new Set();
  function idOf(row) {
    const stem = `row-${textOf(cellsOf(row)[0]).toLowerCase().match(/\w+/g)?.slice(0, 4).join("-") ?? ""}`;
    let id = stem;
    for (let n = 2; ids.has(id); n++) id = `${stem}-${n}`;
    ids.add(id);
    return id;
  }

  return html.replace(TABLE, (table) => {
    const headings = cellsOf(/<thead>.*?<\/thead>/s.exec(table)[0]).map((cell) =>
      textOf(cell).replaceAll('"', "&quot;"),
    );
    const marked = table.replace(/<tr>(\s*<td.*?<\/tr>)/gs, (_, row) => {
      let column = 0;
      return `<tr id="${idOf(row)}">${row.replace(/<td/g, () => `<td data-label="${headings[column++]}"`)}`;
    });
    // A table of figures is read across, and so scrolls instead.
    return headings.length > 4 ? marked : marked.replace("<table", '<table class="stacks"');
  });
}
