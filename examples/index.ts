// Runs every example. In each, a comment that starts with "=>" is a line of its output, and the tests check it.
const topics = [
  "shapes",
  "primitives",
  "composition",
  "capturing",
  "converter",
  "validator",
  "custom-interfaces",
  "patterns",
  "refusals",
  "streams",
  "report",
  "grid",
  "schedule",
  "events",
];

async function main(): Promise<void> {
  for (const topic of topics) {
    console.log(`\n--- ${topic} ---`);
    await import(`./${topic}.js`);
    await new Promise((resolve) => setTimeout(resolve)); // lets an async example finish
  }
}

void main();
