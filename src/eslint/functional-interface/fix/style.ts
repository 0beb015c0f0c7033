/** How a file is laid out, so that a fix can write the same way. */
import type { TSESTree } from "@typescript-eslint/utils";
import type { SourceCode } from "../read/syntax.js";

type Located = TSESTree.Node | TSESTree.Token;

export const lineEndOf = (source: SourceCode): string => /\r?\n/.exec(source.text)?.[0] ?? "\n";

/** Returns `texts` as string literals, in the quotes of the file's first string. */
export function quoted(source: SourceCode, ...texts: readonly string[]): string {
  const quote = source.ast.tokens.find(({ type }) => type === "String")?.value[0] ?? '"';
  return texts
    .map((text) => quote + JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'") + quote)
    .join(", ");
}

/** The white space at the start of the line on which `item` starts. */
export const indentOf = (source: SourceCode, item: Located): string =>
  /^\s*/.exec(source.lines[item.loc.start.line - 1])![0];

/** One level of the file's indentation. The stars of a doc comment do not count. */
export const indentUnitOf = (source: SourceCode): string =>
  /^(\t| +)(?![ *\r\n])/m.exec(source.text)?.[1] ?? "  ";

export const areOnOneLine = (first: Located, second: Located): boolean =>
  first.loc.end.line === second.loc.start.line;

/** What goes between `item` and something put just before it: a new line, if it starts one. */
export function gapBefore(source: SourceCode, item: Located): string {
  const previous = source.getTokenBefore(item, { includeComments: true });
  return previous && areOnOneLine(previous, item) ? " " : lineEndOf(source) + indentOf(source, item);
}

/** Returns `item`, or the last of the comments that follow it on its line. */
export function withTrailingComments(source: SourceCode, item: Located): Located {
  return (
    source
      .getCommentsAfter(item)
      .filter((comment) => areOnOneLine(item, comment))
      .at(-1) ?? item
  );
}
