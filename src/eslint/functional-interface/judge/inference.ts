/** Whether the inherited `from` can infer a class's type arguments from an arrow. */
import type { TSESTree } from "@typescript-eslint/utils";
import { methodsOf } from "../read/classes.js";
import type { File } from "../read/importedFiles.js";
import {
  childrenOf,
  type ClassNode,
  nameOf,
  type Node,
  typeArgumentsOf,
  typeParametersOf,
} from "../read/syntax.js";
import { namesUsedIn } from "../read/types.js";
import type { Heritage } from "./bases.js";

const mentions = (nodes: readonly Node[], names: readonly string[]): boolean =>
  namesUsedIn(nodes).some((name) => names.includes(name));

/**
 * Returns what prevents inference in `type`, and which of its type parameters its functional `method`
 * mentions.
 */
export function inferenceFor(
  file: File,
  type: ClassNode,
  method: string | undefined,
  inherited: Heritage,
): Pick<Heritage, "obstacle" | "inputs" | "uses"> {
  const parameters = typeParametersOf(type);
  const passed = typeArgumentsOf(type);
  const own = methodsOf(file, type).find(({ name, isAbstract }) => isAbstract && name === method);
  const taken =
    own?.types?.parameters.flatMap((it) => it ?? []) ?? passed.filter((_, i) => inherited.inputs[i]);
  const inputs = parameters.map((parameter) => mentions(taken, [parameter]));
  const used = own?.types
    ? [...taken, own.types.result ?? []].flat()
    : passed.filter((_, i) => inherited.uses[i]);
  const uses = parameters.map((parameter) => mentions(used, [parameter]));

  const others = type.body.body.filter(
    (member) => "key" in member && !member.static && nameOf(member.key, member.computed) !== method,
  ) as InstanceMember[];
  if (inherited.obstacle === "private" || others.some(isPrivate)) {
    return { obstacle: "private", inputs, uses };
  }
  // If this class implements its parent's functional method, that method counts as one of the other members.
  const isGeneric =
    ((inherited.obstacle !== undefined || method !== inherited.named) && mentions(passed, parameters)) ||
    others.some((member) => mentions(declaredPartsOf(member), [...parameters, "this"]));
  return { obstacle: isGeneric ? "generic" : undefined, inputs, uses };
}

type InstanceMember = TSESTree.MethodDefinition | TSESTree.PropertyDefinition;

function isPrivate(member: InstanceMember): boolean {
  if ("kind" in member && member.kind === "constructor") {
    return member.value.params.some(
      (it) => it.type === "TSParameterProperty" && it.accessibility !== "public" && !!it.accessibility,
    );
  }
  return member.key.type === "PrivateIdentifier" || (member.accessibility ?? "public") !== "public";
}

/**
 * The nodes that determine the type of `member`. They include its body or its value, unless it has a type
 * annotation.
 */
function declaredPartsOf(member: InstanceMember): Node[] {
  if (!("kind" in member)) return member.typeAnnotation ? [member.typeAnnotation] : childrenOf(member);
  const { returnType, body } = member.value;
  return childrenOf(member.value).filter((part) => !returnType || part !== body);
}
