/**
 * Checks `implements` clauses. A Java interface can extend several others, but here a second parent can only
 * follow `implements`, which brings neither its default methods nor the members that `Functional` adds.
 */
import { type File, textOf } from "../read/importedFiles.js";
import { unimportedIn } from "../read/scopes.js";
import {
  childrenOf,
  type ClassNode,
  implementedBy,
  nameOf,
  type Node,
  optionsOf,
  typeArgumentsOf,
} from "../read/syntax.js";
import { heritageOf, heritageOfClass } from "./ancestors.js";
import type { Heritage } from "./bases.js";

/** Returns the first interface whose defaults `type` would have in Java and lacks here, with their names. */
export function lostDefaultsOf(
  file: File,
  type: ClassNode,
  decorator: Node,
  inherited: Heritage,
): { parent: string; names: string } | undefined {
  if (inherited.known !== "all") return undefined;
  const present = [
    ...inherited.methods.keys(),
    ...optionsOf(decorator, 0).defaults,
    ...(inherited.base?.defaults ?? []),
    ...type.body.body.map((member) => ("key" in member ? nameOf(member.key, member.computed) : undefined)),
  ];
  for (const { expression } of implementedBy(type)) {
    const lost = [...heritageOf(file, expression, [type]).methods.values()]
      .filter(({ name, isDefault }) => isDefault && !present.includes(name))
      .map(({ name }) => name);
    if (lost.length > 0) return { parent: textOf(file, expression), names: lost.join(", ") };
  }
  return undefined;
}

/** Returns the functional interfaces after `implements` that cause a compile error, each with its method. */
export function unimplementableBy(file: File, type: ClassNode): { clause: Node; method: string }[] {
  return implementedBy(type).flatMap((clause) => {
    // A name that is not imported may be a global type of the user's.
    if (unimportedIn(file, [clause.expression]).length > 0) return [];
    const { typed, named } = heritageOf(file, clause.expression, [type]);
    if (typed === undefined || isMerged(type)) return [];
    const own = heritageOfClass(file, type);
    return own.known === "all" && own.typed !== typed ? { clause, method: named ?? typed } : [];
  });
}

/**
 * Returns each `implements Pick<X, …>` of `type` where it overrides defaults of `X`, which `X.from` would not
 * take.
 */
export function lostOverridesOf(
  file: File,
  type: ClassNode,
): { clause: Node; parent: string; names: string[] }[] {
  return implementedBy(type).flatMap((clause) => {
    const [picked] = typeArgumentsOf(clause);
    if (nameOf(clause.expression) !== "Pick" || picked?.type !== "TSTypeReference") return [];
    const { typed, named, methods } = heritageOf(file, picked.typeName, [type]);
    const own = heritageOfClass(file, type);
    if ((typed ?? named) === undefined || (typed !== undefined && own.typed === typed)) return [];
    const names = [...methods.values()]
      .filter(({ name, isDefault }) => isDefault && own.methods.get(name)?.isPublic)
      .map(({ name }) => name);
    return names.length > 0 ? { clause, parent: textOf(file, picked.typeName), names } : [];
  });
}

/**
 * Whether an interface has the same name as the class, and so can add any member to it. This searches the
 * statements, because Babel's parser does not list interfaces in its scopes.
 */
function isMerged({ id, parent }: ClassNode): boolean {
  const block = parent.type.startsWith("Export") ? parent.parent! : parent;
  return childrenOf(block)
    .flatMap((statement) => (statement.type.startsWith("Export") ? childrenOf(statement) : statement))
    .some((it) => it.type === "TSInterfaceDeclaration" && it.id.name === id?.name);
}
