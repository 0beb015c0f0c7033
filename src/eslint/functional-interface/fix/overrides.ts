/**
 * Adds the `override` keyword, which `noImplicitOverride` requires on each member that the base class also
 * has.
 */
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Heritage } from "../judge/bases.js";
import { type ClassNode, nameOf, type SourceCode } from "../read/syntax.js";

// The compiler also counts the members of every object and, for a static, the members of every function.
const OF_INSTANCE = [
  "toFunction",
  "toString",
  "toLocaleString",
  "valueOf",
  "hasOwnProperty",
  "isPrototypeOf",
  "propertyIsEnumerable",
];
const OF_CLASS = ["from", "of", "length", "name", ...OF_INSTANCE.slice(1)];

const BEFORE_OVERRIDE = ["public", "protected", "private", "static", "abstract"];

type Member = Extract<TSESTree.ClassElement, { key: unknown }>;

/** Adds `override` to each member of `type` that `Functional` or a factory declaration in a parent also has. */
export function addOverrides(
  fixer: TSESLint.RuleFixer,
  source: SourceCode,
  type: ClassNode,
  { base, factories }: Heritage,
): TSESLint.RuleFix[] {
  const isInherited = (member: Member, name = nameOf(member.key, member.computed) ?? ""): boolean =>
    base
      ? (member.static ? OF_CLASS : OF_INSTANCE).includes(name)
      : member.static && (name === "from" || name === "of") && factories[name] !== undefined;
  return type.body.body
    .filter((member) => "key" in member)
    .filter((member) => !member.override && !("declare" in member && member.declare) && isInherited(member))
    .map((member) => fixer.insertTextBefore(placeIn(source, member), "override "));
}

/** The keyword goes after the decorators and some modifiers, and before others, such as `async` and `readonly`. */
function placeIn(source: SourceCode, member: Member): TSESTree.Token {
  const decorator = (member.decorators as TSESTree.Decorator[] | undefined)?.at(-1);
  let token = decorator ? source.getTokenAfter(decorator)! : source.getFirstToken(member)!;
  while (BEFORE_OVERRIDE.includes(token.value)) token = source.getTokenAfter(token)!;
  return token;
}
