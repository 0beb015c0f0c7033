/** What the pages show: each type, and for each of Java's overloads the signature to call here. */
import * as library from "../../src/index.js";
import {
  type DeclaredMember,
  type DeclaredType,
  declaredTypes,
  type Doc,
  NO_DOC,
  type Signature,
} from "./declared.js";
import { withOwnExamples } from "./examples.js";
import { type JavaDeclaration, javaDeclarations, omissionOf } from "./java.js";
import { plain } from "./plain.js";

export interface Overload extends Signature {
  /** Several of Java's may have one signature here, and a member of our own has none. */
  readonly java: readonly JavaDeclaration[];
}

export interface Member extends Omit<DeclaredMember, "signatures"> {
  readonly overloads: readonly Overload[];
  /** The member, such as `Stream.dropWhile`, whose example stands for this one's too. */
  readonly exampleAt?: string;
}

export interface Type extends Omit<DeclaredType, "members"> {
  readonly java?: JavaDeclaration;
  readonly members: readonly Member[];
  /** Its `Like` type, written out. */
  readonly like?: { readonly name: string; readonly definition: string; readonly doc: Doc };
  readonly leftOut: readonly JavaDeclaration[];
}

export const inAngles = (texts: readonly string[]) => (texts.length > 0 ? `<${texts.join(", ")}>` : "");
export const selfOf = ({ path, typeParameters }: Pick<Type, "path" | "typeParameters">) =>
  path + inAngles(typeParameters);
export const listOf = ({ parameters }: Signature) => parameters.map(({ name, type }) => `${name}: ${type}`);

const isLikeType = ({ kind, path }: DeclaredType) => kind === "type" && path.endsWith("Like");
const likeOf = (path: string) => declaredTypes.find((type) => type.path === `${path}Like`);

const CLASS = "C extends abstract new (...args: never) => object";

function written(
  typeParameters: string[],
  parameters: Record<string, string>,
  result: string,
): Omit<Signature, "doc"> {
  return {
    typeParameters,
    parameters: Object.entries(parameters).map(([name, type]) => ({ name, type })),
    result,
  };
}

/** The signatures that follow no pattern, and whose real types are all inference. */
const WRITTEN: Record<string, (Omit<Signature, "doc"> & { text?: string })[]> = {
  Functional: [
    written(
      ["M extends string", "D extends string = never"],
      { method: "M", "options?": "{ defaults?: readonly D[]; arity?: number; sync?: boolean }" },
      "Functional<M, D>",
    ),
  ],
  FunctionalInterface: [
    written([CLASS], { type: "C" }, "C"),
    {
      ...written(
        ["M extends string", "D extends string"],
        { options: "{ method?: M; defaults?: readonly D[] }" },
        `<${CLASS}>(type: C) => C`,
      ),
      text: "The form with options. `defaults` lists the public methods that have a body, beyond those given to `Functional`. `method` names the functional method of a class that cannot extend `Functional`, since it has a parent.",
    },
  ],
  "Predicate.Guard.and": [
    written(["U extends S"], { other: "(value: S) => value is U" }, "Predicate.Guard<T, U>"),
    written([], { other: "PredicateLike<T>" }, "Predicate<T>"),
  ],
};

function signaturesOf(type: DeclaredType, member: DeclaredMember, lambda: string | undefined): Signature[] {
  const self = selfOf(type);
  const docAt = (i: number) => (member.signatures[i] ?? member.signatures[0]).doc;
  const byHand = WRITTEN[type.kind === "function" ? type.path : `${type.path}.${member.name}`];
  if (byHand) {
    return byHand.map(({ text, ...signature }, i) => ({
      ...signature,
      doc: text ? { text, examples: [] } : docAt(i),
    }));
  }
  if (lambda && member.isStatic && (member.name === "from" || member.name === "of")) {
    const like = likeOf(type.path) ? `${type.path}Like${inAngles(type.typeParameters)}` : `LikeOf<${self}>`;
    return [
      {
        ...written([...type.typeParameters], { lambda: like }, self),
        doc: member.name === "of" ? member.doc : docAt(0),
      },
    ];
  }
  if (lambda && member.name === "toFunction") return [{ ...written([], {}, lambda), doc: docAt(0) }];
  return member.signatures.map((signature) => plain(signature, self));
}

/** A constructor takes any iterable where Java's takes a collection, and a number for its capacity. */
function ourNameFor(type: string, { member }: JavaDeclaration): string {
  if (member !== "constructor" || type === "Comparator") return type.replace("...", "");
  return type === "int" ? "number" : "Iterable";
}

/** How well `signature` stands for `java`: not at all unless it takes as many arguments, and better for each like type. */
function fitOf({ parameters }: Signature, java: JavaDeclaration): number {
  const required = parameters.filter(({ name }) => !/^\.\.\.|\?$/.test(name)).length;
  const most = parameters.at(-1)?.name.startsWith("...") ? Infinity : parameters.length;
  const isGuard = parameters.some(({ type }) => type.includes(" is "));
  if (java.arity < required || java.arity > most || isGuard) return 0;
  const ours = parameters.slice(java.arity - java.parameters.length);
  return (
    1 +
    java.parameters.filter((name, i) => ours[i]?.type.startsWith(ourNameFor(name, java))).length +
    required / 100
  );
}

/** `signature` with as many parameters as `java`, and with Java's name for a primitive interface. */
function cutTo(signature: Signature, java: JavaDeclaration): Signature {
  const parameters = signature.parameters
    .filter(({ name }, i) => i < java.arity || name.startsWith("..."))
    .map(({ name, type }, i) => {
      const like = likeOf(java.parameters[i]);
      const isUnnamed =
        type.startsWith("Like<") || (type.includes("Like<") && like?.typeParameters.length === 0);
      return { name: name.replace("?", ""), type: like && isUnnamed ? selfOf(like) : type };
    });
  return { ...signature, parameters };
}

/** `signature` with a comment that has no sentence about a parameter which only another of `all` has. */
function withFittingComment(signature: Signature, all: readonly Signature[]): Signature {
  const namesOf = ({ parameters }: Signature) => parameters.map(({ name }) => name.replace(/\W/g, ""));
  const lacking = all.flatMap(namesOf).filter((name) => !namesOf(signature).includes(name));
  const sentences = signature.doc.text.split(/(?<=\.)(?=\s)/);
  const fitting = sentences.filter((sentence) => !lacking.some((name) => sentence.includes(`\`${name}\``)));
  return { ...signature, doc: { ...signature.doc, text: fitting.join("").trim() } };
}

function overloadsOf(signatures: readonly Signature[], ported: readonly JavaDeclaration[]): Overload[] {
  if (ported.length === 0) return signatures.map((signature) => ({ ...signature, java: [] }));
  const overloads = new Map<string, Overload>();
  for (const java of [...ported].sort((a, b) => a.arity - b.arity)) {
    const best = signatures.reduce((best, next) => (fitOf(next, java) > fitOf(best, java) ? next : best));
    if (fitOf(best, java) === 0) throw new Error(`No signature of ${java.type} stands for ${java.text}`);
    // Where a later signature has the same comment, the first is there for objects, and the later has the example.
    const { doc } = signatures.filter((other) => other.doc.text === best.doc.text).at(-1)!;
    const signature = withFittingComment(cutTo({ ...best, doc }, java), signatures);
    const key = listOf(signature).join();
    overloads.set(key, { ...signature, java: [...(overloads.get(key)?.java ?? []), java] });
  }
  return [...overloads.values()];
}

/** The functional method of `type`, if it has one. A builder and a guard have that of their parent. */
function functionalMemberOf({ path, kind, members }: DeclaredType): DeclaredMember | undefined {
  const value = path.split(".").reduce<unknown>((owner, name) => Reflect.get(Object(owner), name), library);
  const name =
    kind === "interface"
      ? members.find(({ name }) => name === "accept" || name === "test")?.name
      : library.functionalMethodOf(value);
  return members.find((member) => member.name === name);
}

function shown(type: DeclaredType): Type {
  const declarations = javaDeclarations.filter((java) => java.type === type.path);
  const functional = functionalMemberOf(type);
  const method = functional && plain(functional.signatures[0], selfOf(type));
  const lambda = method && `(${listOf(method).join(", ")}) => ${method.result}`;

  // The statistics are consumers, but no lambda can be one.
  const isShown = ({ name }: DeclaredMember) =>
    !(type.path.endsWith("Statistics") && (name === "from" || name === "of"));
  const members = type.members.filter(isShown).map(({ signatures, ...member }): Member => {
    const isFactory =
      lambda !== undefined && member.isStatic && (member.name === "from" || member.name === "of");
    const ported = declarations.filter((java) => java.member === member.name && !omissionOf(java));
    const overloads = overloadsOf(signaturesOf(type, { ...member, signatures }, lambda), ported);
    const isRepeated = overloads.some(({ doc }) => doc.text === member.doc.text);
    return { ...member, doc: isFactory || isRepeated ? NO_DOC : member.doc, overloads };
  });
  const like = likeOf(type.path);
  return {
    ...type,
    java: declarations.find((java) => java.member === undefined),
    parent:
      declaredTypes.some(({ path }) => type.parent?.replace(/<.*/, "") === path) ||
      /^(Map|Set|Error)\b/.test(type.parent ?? "")
        ? type.parent
        : undefined,
    members,
    like: like && {
      name: selfOf(like),
      definition: `(${lambda}) | { ${functional!.name}: ${lambda} }`,
      doc: like.doc,
    },
    leftOut: declarations.filter((java) => java.member !== undefined && omissionOf(java)),
  };
}

export const types: Type[] = withOwnExamples(declaredTypes.filter((type) => !isLikeType(type)).map(shown));

/** The line that the pages show. A long one has a parameter to a line. */
export function lineOf(type: Type, member: Member, overload: Signature): string {
  const name = member.name === "constructor" ? `new ${selfOf(type)}` : member.name;
  const opening = `${type.kind === "function" ? "function " : member.isStatic ? "static " : member.isAbstract ? "abstract " : ""}${name}${inAngles(overload.typeParameters)}(`;
  const closing = member.name === "constructor" ? ")" : `): ${overload.result}`;
  const line = opening + listOf(overload).join(", ") + closing;
  return line.length <= 84 || overload.parameters.length === 0
    ? line
    : `${opening}\n${listOf(overload)
        .map((text) => `  ${text},\n`)
        .join("")}${closing}`;
}
