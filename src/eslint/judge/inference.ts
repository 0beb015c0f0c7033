/** Whether the inherited `from` can infer a class's type arguments from an arrow. */
import type { TSESTree } from "@typescript-eslint/utils";
import { methodsOf } from "../read/classes.js";
import { type File, textOf } from "../read/importedFiles.js";
import { type ClassNode, nameOf, typeArgumentsOf, typeParametersOf } from "../read/syntax.js";
import type { Heritage } from "./bases.js";

const mentions = (text: string, names: readonly string[]): boolean =>
  text.split(/[^\w$]+/).some((word) => names.includes(word));

/** Returns what stands in the way in `type`, whose functional method is `method`, and which arguments an arrow can tell. */
export function inferenceFor(
  file: File,
  type: ClassNode,
  method: string | undefined,
  inherited: Heritage,
): Pick<Heritage, "obstacle" | "inputs"> {
  const parameters = typeParametersOf(type);
  const passed = typeArgumentsOf(type).map((argument) => textOf(file, argument));
  const own = methodsOf(file, type).find(({ name, isAbstract }) => isAbstract && name === method);
  const taken = own?.types?.parameters ?? passed.filter((_, i) => inherited.inputs[i]).join();
  const inputs = parameters.map((parameter) => mentions(taken, [parameter]));

  const others = type.body.body.filter(
    (member) => "key" in member && !member.static && nameOf(member.key, member.computed) !== method,
  ) as InstanceMember[];
  if (inherited.obstacle === "private" || others.some(isPrivate)) return { obstacle: "private", inputs };
  // A parent's method that has been given a body here is another member too.
  const isGeneric =
    ((inherited.obstacle !== undefined || method !== inherited.named) &&
      mentions(passed.join(), parameters)) ||
    others.some((member) => mentions(declaredPartOf(file, member), [...parameters, "this"]));
  return { obstacle: isGeneric ? "generic" : undefined, inputs };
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

/** The text from which the type of `member` comes: with its body, unless its result is written. */
function declaredPartOf(file: File, member: InstanceMember): string {
  const written = "kind" in member ? member.value.returnType : member.typeAnnotation;
  return file.text.slice(member.range[0], (written ?? member).range[1]);
}
