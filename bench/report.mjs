export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const figure = (value) => String(Number(value.toPrecision(3)));

export function printRow(...cells) {
  console.log(`| ${cells.join(" | ")} |`);
}

export function printHeader(...cells) {
  console.log();
  printRow(...cells);
  printRow(...cells.map(() => "---"));
}
