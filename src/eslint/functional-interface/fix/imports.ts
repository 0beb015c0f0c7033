/**
 * Finds the name under which a file imports each of the library's exports, and adds the imports that are
 * missing.
 */
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { File } from "../read/importedFiles.js";
import { declarationsOf, PACKAGE } from "../read/scopes.js";
import { nameOf, type Node, type SourceCode } from "../read/syntax.js";
import { areOnOneLine, gapBefore, lineEndOf, quoted, withTrailingComments } from "./style.js";

const TYPES = ["LikeOf", "Redeclared"];

/** The imports that one fix needs. */
export class Imports {
  /** Whether a name that is needed means something else in this file. */
  isBlocked = false;
  private readonly missing: Set<string>;
  private readonly statements: TSESTree.ImportDeclaration[];

  /**
   * `decorator` is the node of the name `FunctionalInterface`, or any node where the names will be used.
   * `unimported` are names that the file already uses without importing them.
   */
  constructor(
    private readonly file: File,
    private readonly source: SourceCode,
    private readonly decorator: Node,
    unimported: readonly string[],
  ) {
    this.missing = new Set(unimported);
    this.statements = source.ast.body.filter((statement) => statement.type === "ImportDeclaration");
  }

  /** Returns the text by which this file can use the export `name`. */
  use(name: string): string {
    const { decorator } = this;
    if (decorator.type === "MemberExpression") return `${this.source.getText(decorator.object)}.${name}`;
    const isUsable = ({ importKind }: { importKind?: string }): boolean =>
      importKind !== "type" || TYPES.includes(name);
    const existing = this.statements
      .filter(isUsable)
      .flatMap(({ specifiers }) => specifiers)
      .find(
        (specifier) =>
          specifier.type === "ImportSpecifier" && nameOf(specifier.imported) === name && isUsable(specifier),
      );
    if (existing) return existing.local.name;
    this.isBlocked ||= declarationsOf(this.file, decorator, name).length > 0;
    this.missing.add(name);
    return name;
  }

  /** Returns the edits that import what is missing. */
  edits(fixer: TSESLint.RuleFixer): TSESLint.RuleFix[] {
    const { source } = this;
    const names = [...this.missing].sort();
    if (names.length === 0) return [];
    const written = (name: string): string => (TYPES.includes(name) ? `type ${name}` : name);

    const list = this.statements.find((statement) => canGrow(source, statement))?.specifiers;
    if (list) {
      const last = list.at(-1)!;
      return names.map((name) => {
        const next = list.find(
          (specifier) => specifier.type === "ImportSpecifier" && nameOf(specifier.imported)! > name,
        );
        return next
          ? fixer.insertTextBefore(next, `${written(name)},${gapBefore(source, next)}`)
          : fixer.insertTextAfter(last, `,${gapBefore(source, last)}${written(name)}`);
      });
    }

    const line = `import { ${names.map(written).join(", ")} } from ${quoted(source, PACKAGE)};`;
    const { body } = source.ast;
    const first = body.findIndex((statement) => !isPreamble(statement));
    return body[first - 1]?.type === "ImportDeclaration"
      ? [fixer.insertTextAfter(withTrailingComments(source, body[first - 1]), lineEndOf(source) + line)]
      : [fixer.insertTextBefore(headOf(source, body[first]), line + lineEndOf(source))];
  }
}

/**
 * Whether names can be added to `statement`. It must import values from the library, and contain no comment,
 * because a new name could separate a comment from the name that it describes.
 */
function canGrow(source: SourceCode, statement: TSESTree.ImportDeclaration): boolean {
  return (
    statement.source.value === PACKAGE &&
    statement.importKind !== "type" &&
    statement.specifiers.at(-1)?.type === "ImportSpecifier" &&
    source.getCommentsInside(statement).length === 0
  );
}

const isPreamble = (statement: Node): boolean =>
  statement.type === "ImportDeclaration" ||
  (statement.type === "ExpressionStatement" && !!statement.directive);

/** A comment that acts on the next line of code. */
const NEXT_LINE = /^[\s*]*(@ts-(expect-error|ignore)|eslint-disable-next-line|\w+[- ]ignore( next|\s|$))/;

/** A licence, or a comment that acts on the whole file. */
const HEADER =
  /copyright|©|\blicensed\b|\bSPDX\b|\b(MIT|Apache|BSD|GPL)\b|@(license|preserve|file|module|packageDoc|jest-|vitest-|jsx|ts-(no)?check|format)|^(!|\/ *<|\s*(eslint(-disable|-env)?|globals?)(\s|$))/i;

/** Where `statement` begins: with the decorators before its `export`, and the comments that are about it. */
function headOf(source: SourceCode, statement: Node): Node | TSESTree.Comment {
  const declaration = "declaration" in statement ? statement.declaration : undefined;
  const decorator = declaration?.type === "ClassDeclaration" ? declaration.decorators?.[0] : undefined;
  let head: Node | TSESTree.Comment =
    decorator && decorator.range[0] < statement.range[0] ? decorator : statement;

  const comments = source.getCommentsBefore(head);
  const directive = comments.find(({ value }) => NEXT_LINE.test(value));
  for (const paragraph of paragraphsOf(comments).reverse()) {
    const previous = source.getTokenBefore(paragraph[0]);
    const isApart = paragraph.at(-1)!.loc.end.line + 1 < head.loc.start.line;
    const isHeader = paragraph.some(
      ({ value, range }) => HEADER.test(value) || source.text[range[0]] === "#",
    );
    if (isApart || isHeader || (previous && areOnOneLine(previous, paragraph[0]))) break;
    head = paragraph[0];
  }
  return directive && directive.range[0] < head.range[0] ? directive : head;
}

/** Groups `//` comments on neighbouring lines. */
function paragraphsOf(comments: readonly TSESTree.Comment[]): TSESTree.Comment[][] {
  const paragraphs: TSESTree.Comment[][] = [];
  for (const [i, comment] of comments.entries()) {
    const previous = comments[i - 1];
    const goesOn =
      previous?.type === "Line" &&
      comment.type === "Line" &&
      previous.loc.end.line + 1 === comment.loc.start.line;
    if (goesOn) paragraphs.at(-1)!.push(comment);
    else paragraphs.push([comment]);
  }
  return paragraphs;
}
