/** What the pages say of Java: the declarations that were recorded on the JVM, and the manual's table of what is left out. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { recorded } from "../../__tests__/jvm/recording.js";

export const root = join(__dirname, "../..");

export interface JavaDeclaration {
  /** Our names for the type and, unless this is the type itself, for the method. */
  readonly type: string;
  readonly member?: string;
  /** The number of arguments that we take for it. */
  readonly arity: number;
  readonly packageName: string;
  /** The type that declares it in Java, such as `Map.Entry`. */
  readonly owner: string;
  readonly text: string;
  /** The types of the parameters, without their arguments. */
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

const namesIn = (cell: string) => [...cell.matchAll(/`(.*?)`/g)].map((match) => match[1]);

/** A method is listed by its name for every overload, or by its signature for one. */
export const leftOut = readFileSync(join(root, "docs/differences.md"), "utf8")
  .split("## Left out")[1]
  .match(/^\| `.*/gm)!
  .map((row) => {
    const [, types, methods, reason, instead] = row.split("|").map((cell) => cell.trim());
    return { types: namesIn(types), methods: namesIn(methods), reason, instead };
  });

/** Returns the row that leaves `method` out, if there is one. */
export function omissionOf({ type, member, parameters }: JavaDeclaration) {
  const names = [member, `${member}(${parameters.join()})`];
  return leftOut.find(
    ({ types, methods }) => types.includes(type) && methods.some((name) => names.includes(name)),
  );
}
