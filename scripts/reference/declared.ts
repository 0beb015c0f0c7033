/** Reads the public types and their members from the source, as they are written. */
import { join } from "node:path";
import ts from "typescript";
import { root } from "./java.js";

export interface Doc {
  /** The summary, the parameters and the exceptions, as Markdown. */
  readonly text: string;
  readonly examples: readonly string[];
}

export const NO_DOC: Doc = { text: "", examples: [] };

export interface Parameter {
  /** The name, including its `...` or `?`. */
  readonly name: string;
  readonly type: string;
}

export interface Signature {
  readonly typeParameters: readonly string[];
  readonly parameters: readonly Parameter[];
  readonly result: string;
  readonly doc: Doc;
}

export interface DeclaredMember {
  readonly name: string;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  /** The comment on a constant or a field. The comments of a method are on its signatures. */
  readonly doc: Doc;
  readonly signatures: readonly Signature[];
  /** The type of a constant or a property. */
  readonly constant?: string;
}

export interface DeclaredType {
  /** The name as a user writes it, such as `Gatherer.Integrator`. */
  readonly path: string;
  readonly kind: "class" | "interface" | "enum" | "function" | "type";
  readonly typeParameters: readonly string[];
  readonly parent?: string;
  readonly doc: Doc;
  /** For a function, the only member is the function itself. */
  readonly members: readonly DeclaredMember[];
}

const entry = join(root, "src/index.ts");
const program = ts.createProgram([entry], { strict: true, module: ts.ModuleKind.Preserve, types: [] });
const checker = program.getTypeChecker();

const tagsOf = (node: ts.Node) =>
  ts.getJSDocTags(node).map(({ tagName, comment, ...tag }) => ({
    name: tagName.text,
    text: ts.getTextOfJSDocComment(comment) ?? "",
    subject: (tag as Partial<ts.JSDocParameterTag>).name?.getText(),
  }));

function docOf(node: ts.Node): Doc {
  const summary = ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.comment) ?? "";
  const textsOf = (wanted: string) => tagsOf(node).filter(({ name }) => name === wanted);
  const paragraphs = [
    summary.replace(/\{@link (.*?)\}/g, "`$1`"),
    textsOf("param")
      .map(({ subject, text }) => `- \`${subject}\`: ${text.replace(/^- /, "")}`)
      .join("\n"),
    ...textsOf("throws").map(({ text }) => `Throws ${text}`),
  ];
  return {
    text: paragraphs.filter(Boolean).join("\n\n"),
    examples: textsOf("example").map(({ text }) => text.trim()),
  };
}

function isPublic(node: ts.Declaration): boolean {
  const isHidden = tagsOf(node).some(({ name }) => name === "hidden" || name === "internal");
  const isOurs = node.getSourceFile().fileName.startsWith(join(root, "src").replaceAll("\\", "/"));
  return (
    isOurs &&
    !isHidden &&
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier)
  );
}

const oneLine = (node: ts.Node) =>
  node
    .getText()
    .replace(/\s+/g, " ")
    .replace(/([<([]) |,? ([>)\]])/g, "$1$2");

/** Returns the inferred type of a declaration with no annotation, such as `static readonly SIZE = 32` or the parameter `radix = 10`. */
export function inferredTypeOf(node: ts.Node, checker: ts.TypeChecker): string {
  const type = checker.getTypeAtLocation(node);
  const shown = ts.isEnumMember(node) ? checker.getBaseTypeOfLiteralType(type) : type;
  return checker
    .typeToString(shown, undefined, ts.TypeFormatFlags.UseFullyQualifiedType)
    .replace(/import\(.*?\)\./g, "");
}

const symbolAt = (node: ts.Node) => resolved(checker.getSymbolAtLocation(node)!);
const resolved = (symbol: ts.Symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

type Generic = ts.ClassDeclaration | ts.InterfaceDeclaration | ts.TypeAliasDeclaration;
type Bindings = Record<string, string>;

const isGeneric = (node: ts.Node): node is Generic =>
  ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);

export const bound = (text: string, bindings: Bindings) =>
  text.replace(/(?<![\w."])[A-Z]\w*\b/g, (name) => (Object.hasOwn(bindings, name) ? bindings[name] : name));

const parentClauseOf = (node: ts.Node) =>
  (node as ts.ClassDeclaration).heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    ?.types[0];

/** Returns the type arguments that reach `ancestor` through the reference `child`: `{ T: "number" }` for `Parent<number>`. */
function bindingsOf(ancestor: ts.Node, child: ts.Node | undefined, outer: Bindings = {}): Bindings {
  if (!child || !(ts.isExpressionWithTypeArguments(child) || ts.isTypeReferenceNode(child))) return {};
  const name = ts.isTypeReferenceNode(child) ? child.typeName : child.expression;
  const parent = ts.isIdentifier(name) ? symbolAt(name).declarations?.find(isGeneric) : undefined;
  const given = child.typeArguments?.map((argument) => bound(oneLine(argument), outer)) ?? [];
  const bindings = Object.fromEntries(given.map((text, i) => [parent?.typeParameters?.[i].name.text, text]));
  return parent === ancestor ? bindings : bindingsOf(ancestor, parent && parentClauseOf(parent), bindings);
}

/** Returns one signature for each parameter list that `node` accepts. `...rest: [] | [a: A]` gives two. */
function signaturesOf(node: ts.SignatureDeclaration, bindings: Bindings): Signature[] {
  const typeOf = (type: ts.Node) => bound(oneLine(type), bindings);
  const written = node.parameters.map(({ dotDotDotToken, name, questionToken, initializer, type }) => ({
    name: `${dotDotDotToken ? "..." : ""}${name.getText()}${questionToken || initializer ? "?" : ""}`,
    type: type ? typeOf(type) : inferredTypeOf(name, checker),
  }));
  const last = node.parameters.at(-1)?.type;
  const lists =
    last && ts.isUnionTypeNode(last) && last.types.every(ts.isTupleTypeNode)
      ? last.types
          .filter(ts.isTupleTypeNode)
          .map(({ elements }) => [
            ...written.slice(0, -1),
            ...elements
              .filter(ts.isNamedTupleMember)
              .map(({ name, type }) => ({ name: name.text, type: typeOf(type) })),
          ])
      : [written];
  const typeParameters = node.typeParameters?.map(typeOf) ?? [];
  const result = node.type ? typeOf(node.type) : "this";
  return lists.map((parameters) => ({ typeParameters, parameters, result, doc: docOf(node) }));
}

function memberOf(symbol: ts.Symbol, isStatic: boolean, owner?: ts.Node): DeclaredMember[] {
  const declaration = symbol.declarations?.find(isPublic);
  if (
    !declaration ||
    isGeneric(declaration) ||
    ts.isModuleDeclaration(declaration) ||
    ts.isEnumDeclaration(declaration)
  ) {
    return [];
  }
  const name = ts.getNameOfDeclaration(declaration)!.getText();
  const { initializer, type } = declaration as ts.VariableDeclaration;
  const reference =
    initializer && ts.isAsExpression(initializer) ? initializer.type : owner && parentClauseOf(owner);
  const calls = checker
    .getTypeOfSymbol(symbol)
    .getCallSignatures()
    .map((call) => call.getDeclaration());
  const signatures = calls.filter(isPublic).flatMap((call) => {
    const home = ts.findAncestor(call, isGeneric);
    return signaturesOf(call, home && home !== owner ? bindingsOf(home, reference) : {});
  });
  const isAbstract = (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Abstract) !== 0;
  const doc = ts.isFunctionLike(declaration) && calls.length > 0 ? NO_DOC : docOf(declaration);
  const constant = calls.length > 0 ? undefined : type ? oneLine(type) : inferredTypeOf(declaration, checker);
  return [{ name, isStatic, isAbstract, doc, signatures, constant }];
}

function constructorOf(type: ts.Type): DeclaredMember[] {
  const own = type.getConstructSignatures().flatMap((call) => call.getDeclaration() ?? []);
  const signatures = own
    .filter(ts.isConstructorDeclaration)
    .filter(isPublic)
    .flatMap((call) => signaturesOf(call, {}));
  const isImplicit = own.length === 0 && type.symbol?.name.endsWith("Statistics");
  if (isImplicit) {
    signatures.push({
      typeParameters: [],
      parameters: [],
      result: "this",
      doc: { text: "Creates empty statistics.", examples: [] },
    });
  }
  return signatures.length > 0
    ? [{ name: "constructor", isStatic: false, isAbstract: false, doc: NO_DOC, signatures }]
    : [];
}

/** Returns the type that `symbol` exports, and the types that are nested in it. */
function typesOf(symbol: ts.Symbol, path: string): DeclaredType[] {
  const declarations = symbol.declarations!.filter(isPublic);
  // `Entry` is both a type alias and a namespace. Its members are in the namespace.
  const main = declarations.find((node) => !ts.isTypeAliasDeclaration(node)) ?? declarations[0];
  if (main === undefined) return [];
  if (ts.isFunctionDeclaration(main)) {
    const call = {
      name: path,
      isStatic: false,
      isAbstract: false,
      doc: NO_DOC,
      signatures: signaturesOf(main, {}),
    };
    return [{ path, kind: "function", typeParameters: [], doc: NO_DOC, members: [call] }];
  }
  const doc = docOf(ts.isSourceFile(main) ? main.statements[0] : main);

  const typeParameters = (main as Generic).typeParameters?.map(({ name }) => name.text) ?? [];
  if (ts.isTypeAliasDeclaration(main)) return [{ path, kind: "type", typeParameters, doc, members: [] }];

  const value = checker.getTypeOfSymbol(symbol);
  const instance = isGeneric(main)
    ? checker.getDeclaredTypeOfSymbol(symbol)
    : value.getConstructSignatures()[0]?.getReturnType();
  const statics = symbol.flags & ts.SymbolFlags.Value ? value.getProperties().map(resolved) : [];
  const members = [
    ...constructorOf(value),
    ...statics.flatMap((member) => memberOf(member, true, main)),
    ...(instance?.getProperties() ?? []).flatMap((member) => memberOf(member, false, main)),
  ];
  const nested = [...(symbol.exports?.values() ?? [])].filter(
    ({ flags }) => flags & ts.SymbolFlags.Type & ~ts.SymbolFlags.EnumMember,
  );
  const kind = ts.isInterfaceDeclaration(main) ? "interface" : ts.isEnumDeclaration(main) ? "enum" : "class";
  const parent = parentClauseOf(main);
  return [
    { path, kind, typeParameters, parent: parent && oneLine(parent), doc, members },
    ...nested.flatMap((inner) => typesOf(inner, `${path}.${inner.name}`)),
  ];
}

export const declaredTypes: DeclaredType[] = checker
  .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!)
  .flatMap((symbol) => typesOf(resolved(symbol), symbol.name));
