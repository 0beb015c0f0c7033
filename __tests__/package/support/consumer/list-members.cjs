// Prints a module that exports every static of the library or, given "all", every instance member too.
const library = require("java-function");

const BUILT_IN = ["length", "name", "prototype"];
const INTERNAL = ["EMPTY", "joined"];
const owners = [
  ...Object.keys(library),
  "Gatherer.Integrator",
  "Gatherer.Downstream",
  "IntStream.IntMapMultiConsumer",
];
const lines = [`import { ${Object.keys(library)} } from "java-function";`];

for (const path of owners) {
  const owner = path.split(".").reduce((parent, name) => parent[name], library);
  const own = Object.getOwnPropertyNames(owner).filter((name) => ![...BUILT_IN, ...INTERNAL].includes(name));
  for (const name of own) lines.push(`export const _${lines.length} = ${path}.${name};`);
  if (process.argv[2] === "all" && own.length > 0 && owner.prototype) {
    // The keys come from the type, so that abstract methods are among them.
    const instance = `(typeof ${path})["prototype"]`;
    lines.push(
      `export const _${lines.length} = [({} as ${instance})[{} as Exclude<keyof ${instance}, symbol>]];`,
    );
  }
}
console.log(lines.join("\n"));
