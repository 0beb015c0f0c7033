/** What the site knows about Java: the declarations that were recorded on the JVM, and the manual's list of what is left out. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { recorded } from "../../__tests__/jvm/recording.js";

export const root = join(__dirname, "../..");

export interface JavaDeclaration {
  /** The library's name for the type. */
  readonly type: string;
  /** The library's name for the method. The declaration of a type has none. */
  readonly member?: string;
  /** The number of arguments in the library. It is one more than Java's where the receiver becomes an argument. */
  readonly arity: number;
  readonly packageName: string;
  /** The type that declares it in Java, such as `Map.Entry`. */
  readonly owner: string;
  readonly text: string;
  /** The types of the parameters, without their type arguments. */
  readonly parameters: readonly string[];
}

function erasedParametersOf(text: string): string[] {
  let erased = /\((.*)\)/.exec(text)?.[1] ?? "";
  while (erased.includes("<")) erased = erased.replace(/<[^<>]*>/g, "");
  return erased.split(", ").filter(Boolean);
}

export const javaDeclarations: JavaDeclaration[] = recorded("signatures.tsv").map(
  ([type, member, arity, qualified, text]) => {
    const [, packageName, owner] = /^([a-z.]+)\.(.*)$/.exec(qualified)!;
    const parameters = erasedParametersOf(text);
    return {
      type,
      member: member === "-" ? undefined : member,
      arity: Number(arity),
      packageName,
      owner,
      text,
      parameters,
    };
  },
);

/** The supertypes (nearest first) and the member names of the JDK's everyday classes, such as `List` and `String`. */
export const javaClasses = Object.fromEntries(
  recorded("members.tsv").map(([name, supertypes, members]) => [
    name,
    { supertypes: supertypes.split(" ").filter(Boolean), members: members.split(" ") },
  ]),
);

/** A row of docs/left-out.md, with the text around it that applies to the row. */
export interface Omission {
  readonly type: string;
  /** A name, which covers every overload, or a signature such as `remove(Object,Object)`, which covers one. */
  readonly method: string;
  /** The first paragraph of the row's section. */
  readonly reason: string;
  readonly replacement: string;
  readonly result: string;
  /** The bullets of the section that start with the row's name, as in "- `TreeMap.put`: …". */
  readonly notes: readonly string[];
}

const codeIn = (markdown: string) =>
  [...markdown.matchAll(/`(.*?)`/g)].map(([, code]) => code.replaceAll("\\|", "|"));

function omissionsIn(section: string): Omission[] {
  // Each paragraph and each bullet becomes one line.
  const [, reason, ...lines] = section.replace(/(?<=\S)\n *(?![-|\s])/g, " ").split(/\n+/);
  const bullets = lines.flatMap((line) => [...line.matchAll(/^- (`.*?`): (.*)/g)]);
  return lines
    .filter((line) => line.startsWith("| `"))
    .map(codeIn)
    .map(([type, method, replacement, result]) => {
      const notes = bullets
        .filter(([, names]) => codeIn(names).includes(`${type}.${method}`))
        .map(([, , note]) => note);
      return { type, method, reason, replacement, result, notes };
    });
}

export const leftOutPage = readFileSync(join(root, "docs/left-out.md"), "utf8").replaceAll("\r\n", "\n");

export const leftOut: Omission[] = leftOutPage.split(/^## /m).slice(1).flatMap(omissionsIn);

/** Returns the row that lists this declaration as left out, if there is one. */
export function omissionOf({ type, member, parameters }: JavaDeclaration): Omission | undefined {
  const names = [member, `${member}(${parameters.join()})`];
  return leftOut.find((row) => row.type === type && names.includes(row.method));
}
