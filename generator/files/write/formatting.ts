// Whether a stored module is what we would write, apart from what a formatter has done to it.

import { ts } from "ts-morph";

const { SyntaxKind } = ts;

/** Punctuation that says nothing once the tree has been built. */
const separators = new Set([
  SyntaxKind.OpenParenToken,
  SyntaxKind.CloseParenToken,
  SyntaxKind.CommaToken,
  SyntaxKind.SemicolonToken,
]);
/** Nodes that only hold others, or nothing but a semicolon. */
const wrappers = new Set([
  SyntaxKind.SyntaxList,
  SyntaxKind.ParenthesizedExpression,
  SyntaxKind.ParenthesizedType,
  SyntaxKind.EmptyStatement,
  SyntaxKind.SemicolonClassElement,
]);

/** `ours` has to be free of syntax errors. */
export function differsOnlyInFormatting(stored: string, ours: string): boolean {
  const fingerprint = fingerprintOf(stored);
  return fingerprint !== undefined && fingerprint === fingerprintOf(ours);
}

/** A text's syntax tree and its comments, with nothing that formatting changes. */
function fingerprintOf(text: string): string | undefined {
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  const file = ts.createSourceFile("module.ts", text, options, true);
  // The compiler has these on every file, but its types only offer them through a whole program.
  if ((file as unknown as { parseDiagnostics: unknown[] }).parseDiagnostics.length > 0)
    return undefined;

  const tree: string[] = [];
  /** Each with the number of tokens before it. A formatter may move it past a separator. */
  const comments: [number, string][] = [];
  let tokens = 0;
  const visit = (node: ts.Node, parent: ts.Node): void => {
    if (!ts.isToken(node)) {
      const isShown = !wrappers.has(node.kind);
      // `(a?.b).c` and `a?.b.c` differ only in this.
      if (isShown) tree.push(`(${node.kind}${ts.isOptionalChain(node) ? "?" : ""}`);
      for (const child of node.getChildren(file))
        visit(child, node.kind === SyntaxKind.SyntaxList ? parent : node);
      if (isShown) tree.push(")");
      return;
    }
    for (const comment of commentsIn(text.slice(node.pos, node.getStart(file))))
      comments.push([tokens, comment]);
    if (isFormatting(node, parent)) return;
    tree.push(meaningOf(node, parent));
    tokens++;
  };
  visit(file, file);
  return JSON.stringify([tree, comments]);
}

function isFormatting({ kind }: ts.Node, parent: ts.Node): boolean {
  // The semicolons of a `for` tell its three clauses apart.
  if (kind === SyntaxKind.SemicolonToken) return !ts.isForStatement(parent);
  // A union that spans lines starts with a `|`.
  return separators.has(kind) || (kind === SyntaxKind.BarToken && ts.isUnionTypeNode(parent));
}

/** A token, however its string or its number is spelled. */
function meaningOf(token: ts.Node, parent: ts.Node): string {
  const isKey =
    (ts.isPropertyAssignment(parent) || ts.isPropertySignature(parent)) && parent.name === token;
  if (ts.isStringLiteral(token) || ts.isNumericLiteral(token) || ts.isIdentifier(token))
    return `${isKey ? "key" : token.kind} ${token.text}`;
  return `${token.kind} ${token.getText()}`;
}

/** The words of each comment in the space before a token. */
function commentsIn(space: string): string[] {
  return Array.from(
    space.matchAll(/(\/\/)(.*)|(\/\*\*?)([^]*?)\*\//g),
    ([, line, rest, block, inside]) => {
      const words = rest ?? inside!.replace(/\n\s*\*/g, " ");
      return `${line ?? block} ${words.trim().replace(/\s+/g, " ")}`;
    },
  );
}
