/**
 * Decides where each example is shown. Several classes can share one comment (every stream inherits `dropWhile`), and so
 * can several overloads (`headMap` has an optional parameter). Each shows only the examples that call it.
 */
import ts from "typescript";
import type { Doc, Signature } from "./declared.js";
import type { Member, Type } from "./shown.js";

/** Returns the comments of `member` and of its overloads. */
export const docsOf = (member: Member) => [member.doc, ...member.overloads.map(({ doc }) => doc)];

const examplesOf = (member: Member) => [...new Set(docsOf(member).flatMap(({ examples }) => examples))];

/** Whether a call with `count` arguments matches the parameters of `signature`. */
export function accepts({ parameters }: Signature, count: number): boolean {
  const required = parameters.filter(({ name }) => !/^\.\.\.|\?$/.test(name)).length;
  const hasRest = parameters.some(({ name }) => name.startsWith("..."));
  return count >= required && (hasRest || count <= parameters.length);
}

/** Returns the number of arguments in each call of `method` in `example`. */
function argumentCountsIn(example: string, method: string): number[] {
  const counts: number[] = [];
  (function visit(node: ts.Node) {
    if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
      if (node.expression.name.text === method) counts.push(node.arguments.length);
    }
    ts.forEachChild(node, visit);
  })(ts.createSourceFile("example.ts", example, ts.ScriptTarget.Latest));
  return counts;
}

/** Returns the comment under which `example` is shown: that of the overload which the example calls. */
function docFor(example: string, member: Member): Doc {
  const counts = argumentCountsIn(example, member.name);
  const called = member.overloads.filter((overload) => counts.some((count) => accepts(overload, count)));
  const hasExample = ({ doc }: { doc: Doc }) => doc.examples.includes(example);
  const [best] = [
    called.filter(hasExample),
    called.slice(0, 1),
    [member, ...member.overloads].filter(hasExample),
  ].filter((candidates) => candidates.length > 0);
  // An example that calls several overloads comes after the last of them.
  return best[best.length - 1].doc;
}

/** Whether `example` names both the member and its class. */
const isAbout = (example: string, { path }: Type, { name }: Member) =>
  [path, name].every((word) => new RegExp(`(?<![\\w])${word.replace(/\W/g, "\\$&")}(?![\\w])`).test(example));

export function withOwnExamples(types: readonly Type[]): Type[] {
  const users = new Map<string, [Type, Member][]>();
  for (const type of types) {
    for (const member of type.members) {
      for (const example of examplesOf(member)) {
        users.set(example, [...(users.get(example) ?? []), [type, member]]);
      }
    }
  }
  /** Returns the one member that shows `example`, out of those whose comment has it. */
  const homeOf = (example: string) => {
    const all = users.get(example)!;
    return all.find(([type, member]) => isAbout(example, type, member)) ?? all[0];
  };

  function withOwn(shared: Member): Member {
    // Overloads may share a comment object, and `docFor` must be able to tell them apart.
    const member = { ...shared, overloads: shared.overloads.map((it) => ({ ...it, doc: { ...it.doc } })) };
    const all = examplesOf(member);
    const own = all.filter((example) => homeOf(example)[1] === shared);
    const withExamples = (doc: Doc): Doc => ({
      ...doc,
      examples: own.filter((example) => docFor(example, member) === doc),
    });
    const elsewhere = own.length === 0 && all.length > 0 ? homeOf(all[0]) : undefined;
    return {
      ...member,
      doc: withExamples(member.doc),
      overloads: member.overloads.map((overload) => ({ ...overload, doc: withExamples(overload.doc) })),
      exampleAt: elsewhere && `${elsewhere[0].path}.${elsewhere[1].name}`,
    };
  }
  return types.map((type) => ({ ...type, members: type.members.map(withOwn) }));
}
