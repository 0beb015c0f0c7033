/** Code by which the compiler checks the shown signatures. Each wrapper has one of them, and calls the real member. */
import { bound, type Signature } from "../../scripts/reference/declared.js";
import { inAngles, listOf, type Member, selfOf, type Type } from "../../scripts/reference/shown.js";

const nameOf = (typeParameter: string) => typeParameter.split(" ")[0];

/** The types in a generic wrapper stay undecided where they depend on a user's class, so one is filled in. */
const CONCRETE: Record<string, string> = { T: "Date", K: "string", D: "RegExp", U: "RegExp", A: "Error" };

function containerFor(typeParameter: string): string | undefined {
  if (typeParameter.includes("extends Map<")) return "HashMap<string, RegExp>";
  return typeParameter.includes("| Set<") ? "HashSet<Date>" : undefined;
}

export function wrapperOf(type: Type, member: Member, signature: Signature): string {
  const { name, isStatic } = member;
  const args = `(${signature.parameters.map((parameter) => parameter.name.replace("?", ""))})`;
  const isOnInstance = type.kind !== "function" && !isStatic && name !== "constructor";
  const owner = isOnInstance ? "self" : type.path;
  const call =
    name === "constructor"
      ? `new ${type.path}${args}`
      : type.kind === "function"
        ? name + args
        : `${owner}${name.startsWith("[") ? "" : "."}${name}${args}`;

  const ofType = type.typeParameters.map((parameter) =>
    parameter === "S" && type.path === "Predicate.Guard" ? "S extends T" : parameter,
  );
  const typeParameters = [...(isStatic ? [] : ofType), ...signature.typeParameters];
  const self = isOnInstance
    ? [`self: ${type.path === "Record" ? "InstanceType<typeof Record>" : selfOf(type)}`]
    : [];
  const result = name === "constructor" ? selfOf(type) : signature.result;
  const head = `(${[...self, ...listOf(signature)].join(", ")}): ${result}`;

  const container = typeParameters.find(containerFor);
  if (container === undefined) return `(function ${inAngles(typeParameters)}${head} { return ${call}; });`;
  return `(function ${bound(head, { ...CONCRETE, [nameOf(container)]: containerFor(container)! })} { return ${call}; });`;
}

/** The decorator checks the methods of a class, and so takes no class that is a type parameter. */
export function decoratorWrapperOf({ typeParameters, parameters, result }: Signature): string {
  const [{ name, type }] = parameters;
  const sound =
    'abstract class Task extends Functional("run", { defaults: ["twice"] }) { abstract run(): void; twice() {} }';
  const concrete = (text: string) =>
    bound(text.replace(/^<C .*?>\(/, "("), { C: "typeof Task", M: '"run"', D: '"twice"' });
  const fits = typeParameters
    .filter((parameter) => nameOf(parameter) === "C")
    .map((parameter) => `Task satisfies ${parameter.replace("C extends ", "")};`)
    .join("");
  return `{ ${sound} ${fits} (function (${name}: ${concrete(type)}): ${concrete(result)} { return FunctionalInterface(${name}); }); }`;
}

/** All the wrappers of `type`, each on a line. */
export function wrappersOf(type: Type): string[] {
  const { like, typeParameters, members } = type;
  return [
    ...(like
      ? [`(function ${inAngles(typeParameters)}(like: ${like.definition}): ${like.name} { return like; });`]
      : []),
    ...members.flatMap((member) =>
      member.constant !== undefined
        ? member.isStatic
          ? `(function (): ${member.constant} { return ${type.path}.${member.name}; });`
          : `(function ${inAngles(typeParameters)}(self: ${selfOf(type)}): ${member.constant} { return self.${member.name}; });`
        : member.overloads.map((overload) =>
            type.path === "FunctionalInterface"
              ? decoratorWrapperOf(overload)
              : wrapperOf(type, member, overload),
          ),
    ),
  ];
}
