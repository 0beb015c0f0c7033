/** The model of the reference pages: each type, with each of Java's overloads paired with the library's signature. */
import * as library from "../../src/index.js";
import {
  type DeclaredMember,
  type DeclaredType,
  declaredTypes,
  type Doc,
  NO_DOC,
  type Signature,
} from "./declared.js";
import { accepts, withOwnExamples } from "./examples.js";
import { type JavaDeclaration, javaDeclarations, omissionOf } from "./java.js";
import { plain } from "./plain.js";

export interface Overload extends Signature {
  /** Java's overloads that this signature replaces. There are none if Java has no such member or form. */
  readonly java: readonly JavaDeclaration[];
}

export interface Member extends Omit<DeclaredMember, "signatures"> {
  readonly overloads: readonly Overload[];
  /** If this member has no example of its own, the member to link to for one, such as `Stream.dropWhile`. */
  readonly exampleAt?: string;
}

export interface Type extends Omit<DeclaredType, "members"> {
  readonly java?: JavaDeclaration;
  readonly members: readonly Member[];
  /** Its `Like` type, with the definition expanded. */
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

/** Simplified signatures, written by hand. The real ones consist of helper types that `plain` cannot rewrite. */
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
      text: "This form takes options. `defaults` lists the public methods that have a body, in addition to those that were passed to `Functional`. `method` names the functional method of a class that cannot extend `Functional` because it already has a parent class.",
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

/** Returns how the library's name for a Java parameter type starts. A constructor takes any iterable in place of a collection. */
function ourNameFor(type: string, { member }: JavaDeclaration): string {
  if (member !== "constructor" || type === "Comparator") return type.replace("...", "");
  return type === "int" ? "number" : "Iterable";
}

/** Scores how well `signature` matches `java`: 0 if the number of arguments differs, and more for each matching type. */
function fitOf(signature: Signature, java: JavaDeclaration): number {
  const { parameters } = signature;
  const required = parameters.filter(({ name }) => !/^\.\.\.|\?$/.test(name)).length;
  const isGuard = parameters.some(({ type }) => type.includes(" is "));
  if (!accepts(signature, java.arity) || isGuard) return 0;
  const ours = parameters.slice(java.arity - java.parameters.length);
  return (
    1 +
    java.parameters.filter((name, i) => ours[i]?.type.startsWith(ourNameFor(name, java))).length +
    required / 100
  );
}

/** Drops the optional parameters that `java` lacks, and names a primitive interface as Java does (`IntPredicateLike`). */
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

/** Removes from the comment each sentence that names a parameter which only another overload in `all` has. */
function withFittingComment(signature: Signature, all: readonly Signature[]): Signature {
  const namesOf = ({ parameters }: Signature) => parameters.map(({ name }) => name.replace(/\W/g, ""));
  const lacking = all.flatMap(namesOf).filter((name) => !namesOf(signature).includes(name));
  const sentences = signature.doc.text.split(/(?<=\.)(?=\s)/);
  const fitting = sentences.filter((sentence) => !lacking.some((name) => sentence.includes(`\`${name}\``)));
  return { ...signature, doc: { ...signature.doc, text: fitting.join("").trim() } };
}

/** Java has one `merge`, whose function may return null. The library has a second signature for that, which is shown too. */
function nullableFormsOf({ parameters, result }: Signature, all: readonly Signature[]): Overload[] {
  return all
    .filter((other) => other.parameters.length === parameters.length && other.result === `${result} | null`)
    .map((other) => ({ ...other, java: [] }));
}

function overloadsOf(signatures: readonly Signature[], ported: readonly JavaDeclaration[]): Overload[] {
  if (ported.length === 0) return signatures.map((signature) => ({ ...signature, java: [] }));
  const overloads = new Map<string, Overload>();
  for (const java of [...ported].sort((a, b) => a.arity - b.arity)) {
    const best = signatures.reduce((best, next) => (fitOf(next, java) > fitOf(best, java) ? next : best));
    if (fitOf(best, java) === 0) throw new Error(`No signature of ${java.type} stands for ${java.text}`);
    // Two signatures can have the same comment text: one for objects, then one for functions. Only the last has the example.
    const { doc } = signatures.filter((other) => other.doc.text === best.doc.text).at(-1)!;
    const signature = withFittingComment(cutTo({ ...best, doc }, java), signatures);
    const key = listOf(signature).join();
    overloads.set(key, { ...signature, java: [...(overloads.get(key)?.java ?? []), java] });
  }
  return [...overloads.values()].flatMap((overload) => [overload, ...nullableFormsOf(overload, signatures)]);
}

/** Returns the functional method of the type, if it has one. A builder and a guard inherit theirs. */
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

  // The statistics classes inherit `from` and `of` as consumers, but cannot be created from a lambda.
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

/** Returns the signature as the page shows it. A long signature has each parameter on its own line. */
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
