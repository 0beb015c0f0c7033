// The `@example` tags of the source, as programs. It is CommonJS, so that jest can read it too.

/** A line that ends in `// => text` is printed, unless it is a statement; one that ends in `// throws Name` throws. */
exports.programOf = (example) => {
  const lines = example.split("\n").map((line) => {
    const [, code, verb] = /^(.*[^;]) \/\/ (=>|throws) /.exec(line) ?? [];
    if (verb === "throws") return `try { ${code}; } catch (error) { console.log((error as Error).name); }`;
    return verb ? `console.log(${code});` : line;
  });
  return `{\n${lines.join("\n")}\n}`;
};

/** The text of each example in the comments of `source`. */
exports.examplesIn = (source) =>
  [...source.matchAll(/@example\s([^]*?)(?=\*\/|\* @)/g)].map(([, text]) =>
    text.replace(/^\s*\* ?/gm, "").trim(),
  );

/** The lines that it says it prints. */
exports.promisedBy = (example) => [...example.matchAll(/\/\/ (?:=>|throws) (.*)/g)].map((match) => match[1]);
