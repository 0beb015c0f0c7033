/**
 * The questions that the porting rules ask the type checker.
 *
 * It knows a class or a function by its declaration, so it sees through an alias, and ignores a user's own
 * `Stream`. It reads no flags, because their values differ between versions of TypeScript.
 */
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import { libraryNameOf } from "./declarations.js";

type Node = TSESTree.Node;

export class Checker {
  /** TypeScript's own checker. */
  readonly types: ts.TypeChecker;

  private constructor(
    private readonly program: ts.Program,
    private readonly nodes: { get(node: Node): ts.Node },
  ) {
    this.types = program.getTypeChecker();
  }

  /** Returns the checker of a file, or undefined if the parser gives no type information. */
  static of({ parserServices }: TSESLint.SourceCode): Checker | undefined {
    const { program, esTreeNodeToTSNodeMap: nodes } = parserServices ?? {};
    return program && nodes ? new Checker(program, nodes) : undefined;
  }

  typeOf(node: Node): ts.Type {
    return this.types.getTypeAtLocation(this.nodes.get(node));
  }

  /** The variable or the property that `node` names. */
  symbolOf(node: Node): ts.Symbol | undefined {
    return this.types.getSymbolAtLocation(this.nodes.get(node));
  }

  /** The type that the code around `node` expects. */
  expectedTypeOf(node: Node): ts.Type | undefined {
    return this.types.getContextualType(this.nodes.get(node) as ts.Expression);
  }

  /** The members of a union, without null and undefined. A type parameter stands for its constraint. */
  alternativesOf(type: ts.Type | undefined): ts.Type[] {
    if (type === undefined) return [];
    const present = (this.types.getBaseConstraintOfType(type) ?? type).getNonNullableType();
    if (present === this.types.getNeverType()) return [];
    return present.isUnion() ? present.types : [present];
  }

  /** Whether `node` has a value, and each type that it can have passes `test`. */
  isAlways(node: Node, test: (type: ts.Type) => boolean): boolean {
    const alternatives = this.alternativesOf(this.typeOf(node));
    return alternatives.length > 0 && alternatives.every(test);
  }

  /** The ways to call a value of `type`. */
  signaturesOf(type: ts.Type | undefined): ts.Signature[] {
    return this.alternativesOf(type).flatMap((alternative) => alternative.getCallSignatures());
  }

  /** `type`, the parts of an intersection, and all that they extend. */
  lineageOf(type: ts.Type): ts.Type[] {
    const declared = (type as Partial<ts.TypeReference>).target ?? type;
    const parents = type.isIntersection() ? type.types : (declared.getBaseTypes() ?? []);
    return [type, ...parents.flatMap((parent) => this.lineageOf(parent))];
  }

  /** Whether `symbol` is one of JavaScript's own, and has one of `names`. */
  private isNative(symbol: ts.Symbol | undefined, names: readonly string[]): boolean {
    if (symbol === undefined || !names.includes(symbol.name)) return false;
    return !!symbol.declarations?.some((node) =>
      this.program.isSourceFileDefaultLibrary(node.getSourceFile()),
    );
  }

  /** Whether `type` is one of JavaScript's own types `names` itself, and not a subclass. */
  isNativeType(type: ts.Type, ...names: string[]): boolean {
    return this.isNative(type.getSymbol(), names);
  }

  /** Whether `type` is, or extends, one of JavaScript's own types `names`. */
  extendsNative(type: ts.Type, ...names: string[]): boolean {
    return this.lineageOf(type).some((ancestor) => this.isNativeType(ancestor, ...names));
  }

  /** Whether `type` is, or extends, one of the library's types `names`. */
  extendsLibrary(type: ts.Type, ...names: string[]): boolean {
    return this.lineageOf(type).some((ancestor) => names.includes(this.libraryNameOf(ancestor) ?? ""));
  }

  /** The library's name for a class or a function of the type `type`, such as `HashMap` or `Maps.put`. */
  libraryNameOf(type: ts.Type): string | undefined {
    return libraryNameOf(type.getSymbol()?.declarations?.[0]);
  }

  /** The library's name for the class or the function that `node` evaluates to. */
  libraryNameAt(node: Node): string | undefined {
    return this.libraryNameOf(this.typeOf(node));
  }

  /** Whether `type` is an array, a tuple or a subclass of `Array`. */
  isArray(type: ts.Type): boolean {
    return this.types.isTupleType(type) || this.extendsNative(type, "Array", "ReadonlyArray");
  }

  isString(type: ts.Type): boolean {
    return this.extendsNative(this.types.getApparentType(type), "String") || this.isBrandedString(type);
  }

  private isBrandedString(type: ts.Type): boolean {
    return type.isIntersection() && type.types.some((part) => this.isString(part));
  }

  /** Whether `receiver` is an array whose `method` is JavaScript's own, and not a subclass's override. */
  isArrayWith(receiver: Node, method: string): boolean {
    const isNativeMethod = (type: ts.Type): boolean => this.isNative(type.getProperty(method), [method]);
    return this.isAlways(receiver, (type) => this.isArray(type) && isNativeMethod(type));
  }

  /** The type arguments of `type`, such as the key and the value of a `Map`. */
  typeArgumentsOf(type: ts.Type): readonly ts.Type[] {
    return "target" in type ? this.types.getTypeArguments(type as ts.TypeReference) : [];
  }

  /** The type of the instances of the class that `node` evaluates to. */
  instanceTypeOf(node: Node): ts.Type | undefined {
    return this.alternativesOf(this.typeOf(node))[0]?.getConstructSignatures()[0]?.getReturnType();
  }

  /** Whether `type` has the `equals` of the library's `Record`. */
  hasRecordEquals(type: ts.Type): boolean {
    return libraryNameOf(type.getProperty("equals")?.declarations?.[0]) === "RecordMethods.equals";
  }

  /** Whether `type` comes from `Functional`. */
  isFunctional(type: ts.Type): boolean {
    return type.getProperty("~method") !== undefined;
  }

  /** The type of the collection in `node`. After `const map: Map<K, V> = new TreeMap()`, that is `TreeMap`. */
  collectionTypesOf(node: Node): ts.Type[] {
    const declaration = this.symbolOf(node)?.valueDeclaration as Partial<ts.VariableDeclaration> | undefined;
    const initializer = declaration?.type && declaration.initializer;
    const initial = this.alternativesOf(initializer && this.types.getTypeAtLocation(initializer));
    return initial.length > 0 ? initial : this.alternativesOf(this.typeOf(node));
  }

  /**
   * Whether `node` means the same inside a new arrow: it has no effect, and no narrowing of its type would be
   * lost.
   */
  canMoveIntoArrow(node: Node): boolean {
    if (node.type === "Literal" || node.type === "ThisExpression") return true;
    const isPath = node.type === "MemberExpression" && !node.computed && this.canMoveIntoArrow(node.object);
    const symbol = isPath || node.type === "Identifier" ? this.symbolOf(node) : undefined;
    return symbol !== undefined && this.types.getTypeOfSymbol(symbol) === this.typeOf(node);
  }
}
