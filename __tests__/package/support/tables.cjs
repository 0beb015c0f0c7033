// The manual's tables that have a line to write. It is CommonJS, so that jest can read it too.

/** Each row's line, what it gives, and a block of code that prints that. */
exports.rowsOf = (text) =>
  (text.match(/^\|.*\| Write +\| Gives +\|\r?\n(\|.*\r?\n)+/gm) ?? []).flatMap((table) =>
    table
      .trim()
      .split("\n")
      .slice(2)
      .map((row) => {
        const cells = row.split(/(?<!\\)\|/).slice(-3, -1);
        const [line, gives] = cells.map((cell) =>
          /^ (`` |`)(.*?)( ``|`) +$/.exec(cell)[2].replaceAll("\\|", "|"),
        );
        // A line is some statements, and then an expression, which is printed unless it prints.
        const start = line.includes("; ") ? line.lastIndexOf("; ") + 2 : 0;
        const last = line.includes("console.log") ? line.slice(start) : `console.log(${line.slice(start)})`;
        return { line, gives, code: `{ ${line.slice(0, start)}${last}; }` };
      }),
  );

/** The code of the look-up page's "Sample data", which those lines can use. */
exports.sampleDataOf = (guide) => /^## Sample data$.*?^```ts\r?\n(.*?)^```/ms.exec(guide)[1];
