/** The form of each rule's cases. */
import * as library from "java-function";

export interface Cases {
  /** A program with one report, and what its Java original prints. It must print that only after the suggestion. */
  mended: [code: string, java: string][];
  /** A program with one report and no suggestion, and a part of the message, which must say what to write. */
  reported: [code: string, message: string][];
  /** The nearest correct programs. */
  silent: string[];
}

const CLASSES = {
  Point: "class Point extends Record { constructor(readonly x: number, readonly y: number) { super(); } }",
  pets: 'type Pet = { name: string; age: number }; const pets: Pet[] = [{ name: "b", age: 2 }, { name: "c", age: 3 }, { name: "a", age: 1 }];',
};

/** Adds the sample declarations that `code` uses, and imports only the names that it uses, unless it has an import. */
export function programOf(code: string) {
  const uses = (text: string, name: string) => new RegExp(`(?<![.\\w])${name}\\b`).test(text);
  const samples = Object.entries(CLASSES).flatMap(([name, text]) => (uses(code, name) ? text : []));
  const text = [...samples, code].join("\n");
  const names = [...Object.keys(library), "ComparatorLike", "ConsumerLike", "FunctionLike", "LikeOf"].filter(
    (name) => uses(text, name) && !uses(text, `(class|const|function) ${name}`),
  );
  return names.length === 0 || code.includes("import ")
    ? text
    : `import { ${names.join(", ")} } from "java-function";\n${text}`;
}
