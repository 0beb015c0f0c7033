/** What a class says of its statics `from` and `of`. */
import type { TSESTree } from "@typescript-eslint/utils";
import { type File, textOf } from "./importedFiles.js";
import { isExport } from "./scopes.js";
import { type ClassNode, descendantsOf, nameOf, type Node } from "./syntax.js";

export const FACTORY_NAMES = ["from", "of"] as const;
export type FactoryName = (typeof FACTORY_NAMES)[number];

/**
 * What a class has for one of the two:
 *
 * - `own`: a static with a body;
 * - `declared`: a line that ties its type to one class;
 * - `extended`: a line that adds such a signature to those of the inherited one;
 * - `open`: a line that gives it any other type.
 */
export type FactoryForm = "own" | "declared" | "extended" | "open";

function staticOf(type: ClassNode, name: FactoryName): TSESTree.ClassElement | undefined {
  return type.body.body
    .filter((member) => "key" in member && member.static && nameOf(member.key, member.computed) === name)
    .at(-1);
}

/** A declaration file shows no bodies, so there only the parameter tells a factory from another static. */
const takesLambda = (text: string): boolean => /Like|[Ll]ambda|\([^)]*\([^]*=>/.test(text);

export function factoryOf(file: File, type: ClassNode, name: FactoryName): FactoryForm | undefined {
  const member = staticOf(type, name);
  if (member === undefined) return undefined;
  if (member.type !== "PropertyDefinition" || !(member.declare || file.isAmbient)) return "own";
  const written = member.typeAnnotation?.typeAnnotation;
  if (written === undefined) return "open";
  const text = textOf(file, written);
  switch (written.type) {
    case "TSFunctionType":
    case "TSTypeLiteral":
      if (file.isAmbient && !takesLambda(text)) return "own";
      return /\(\s*this\s*:/.test(text) ? "open" : "declared";
    case "TSIntersectionType":
      return written.types[0].type === "TSIndexedAccessType"
        ? "extended"
        : /^\(/.test(text)
          ? "declared"
          : "open";
    case "TSTypeReference":
      return isExport(file, written.typeName, "Redeclared") ? "declared" : "open";
    case "TSTypeQuery": {
      const form = name === "of" ? factoryOf(file, type, "from") : undefined;
      return form === "declared" || form === "extended" ? form : "open";
    }
    default:
      return "open";
  }
}

/** Whether the static `name` of `type`, which has a body, leads on to the library's factory. */
export function stillAdapts(file: File, type: ClassNode, name: FactoryName): boolean {
  const text = textOf(file, staticOf(type, name)!);
  return file.isAmbient ? takesLambda(text) : /\bsuper\.(from|of)\b/.test(text);
}

/** Whether the static `name` of `type`, which has a body, may fit a parent's line, by what it takes. */
export function mayTakeLambda(file: File, type: ClassNode, name: FactoryName): boolean {
  const [signature] = textOf(file, staticOf(type, name)!).split("{");
  return takesLambda(signature) || /\b(any|unknown|never)\b|\(\)/.test(signature);
}

/** Returns the uses of its own `from` or `of` that `type` makes while its static fields are set. */
export function earlyFactoryUsesIn(file: File, type: ClassNode): Node[] {
  const isLater = (node: Node): boolean => /Function|Class/.test(node.type);
  const isFactory = (name: string | undefined): boolean =>
    (name === "from" || name === "of") && factoryOf(file, type, name) !== "own";
  return type.body.body
    .filter(
      (member) => member.type === "StaticBlock" || (member.type === "PropertyDefinition" && member.static),
    )
    .flatMap((member) => descendantsOf(member, isLater))
    .filter(
      (node) =>
        node.type === "MemberExpression" &&
        (node.object.type === "ThisExpression" || nameOf(node.object) === type.id?.name) &&
        isFactory(nameOf(node.property, node.computed)),
    );
}
