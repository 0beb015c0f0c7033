/** Several members can share a comment, as each stream's `dropWhile` does. Its example is shown only where it belongs. */
import type { Doc } from "./declared.js";
import type { Member, Type } from "./shown.js";

/** The comments of `member`: its own, and those of its overloads. */
export const docsOf = (member: Member) => [member.doc, ...member.overloads.map(({ doc }) => doc)];

/** Whether `example` names both the member and its class. */
const isAbout = (example: string, { path }: Type, { name }: Member) =>
  [path, name].every((word) => new RegExp(`(?<![\\w])${word.replace(/\W/g, "\\$&")}(?![\\w])`).test(example));

export function withOwnExamples(types: readonly Type[]): Type[] {
  const users = new Map<string, [Type, Member][]>();
  for (const type of types) {
    for (const member of type.members) {
      for (const example of new Set(docsOf(member).flatMap(({ examples }) => examples))) {
        users.set(example, [...(users.get(example) ?? []), [type, member]]);
      }
    }
  }
  const homeOf = (example: string) => {
    const all = users.get(example)!;
    return all.find(([type, member]) => isAbout(example, type, member)) ?? all[0];
  };

  function withOwn(member: Member): Member {
    const own = (doc: Doc): Doc => ({
      ...doc,
      examples: doc.examples.filter((it) => homeOf(it)[1] === member),
    });
    const [type, other] =
      docsOf(member)
        .flatMap(({ examples }) => examples.map(homeOf))
        .find(([, it]) => it !== member) ?? [];
    return {
      ...member,
      doc: own(member.doc),
      overloads: member.overloads.map((overload) => ({ ...overload, doc: own(overload.doc) })),
      exampleAt: type && `${type.path}.${other!.name}`,
    };
  }
  return types.map((type) => ({ ...type, members: type.members.map(withOwn) }));
}
