// A generated TypeScript module as JavaScript and a declaration file.

import { ts } from "ts-morph";
import type { ModuleTarget } from "../plan/module-target.js";
import { declaredName } from "./declared-name.js";
import { withAsciiEscapes } from "./layout.js";

type Cut = readonly [start: number, end: number, replacement?: string];

export function declarationsOf(text: string): string {
  const { outputText } = ts.transpileDeclaration(text, {
    compilerOptions: { target: ts.ScriptTarget.ES2020, newLine: ts.NewLineKind.LineFeed },
  });
  // The compiler drops every blank line, and unescapes the strings of a tuple.
  return withAsciiEscapes(outputText.replaceAll("\n/**", "\n\n/**"));
}

/**
 * The JavaScript in a generated module, with its layout and comments as they were. The compiler's
 * own output would drop every blank line and indent anew. This only knows the syntax that emit/,
 * runtime/ and toolkit/ use. For CommonJS it also gathers the exports into one `module.exports`.
 */
export function eraseTypes(text: string, commonJs: boolean, target: ModuleTarget): string {
  // An engine that has modules has `const` too.
  const isModern = target.hasModernStatements || !commonJs;
  const file = ts.createSourceFile("module.ts", text, ts.ScriptTarget.ES2020, true);
  const cuts: Cut[] = [];
  const exported: string[] = [];

  const cutStatement = (node: ts.Node): void => {
    const end = /\n*/y;
    end.lastIndex = node.end;
    end.test(text);
    cuts.push([text.lastIndexOf("\n", node.getStart(file, true)) + 1, end.lastIndex]);
  };

  const visit = (node: ts.Node): void => {
    if (existsOnlyAsType(node)) return cutStatement(node);
    if (ts.isExportAssignment(node) && commonJs) {
      exported.push(`default: ${node.expression.getText(file)}`);
      return cutStatement(node);
    }
    if (ts.isNonNullExpression(node) || ts.isAsExpression(node)) {
      cuts.push([node.expression.end, node.end]);
      return visit(node.expression);
    }
    if (node.kind === ts.SyntaxKind.ExportKeyword && commonJs) {
      cuts.push([node.getStart(file), node.end + " ".length]);
      const name = declaredName(node.parent)!;
      exported.push(isModern ? name : `${name}: ${name}`);
    }
    if (ts.isVariableDeclarationList(node) && !isModern)
      cuts.push([node.getStart(file), node.declarations.pos, "var"]);
    if (ts.isParameter(node) && node.questionToken)
      cuts.push([node.name.end, node.questionToken.end]);
    const typeArguments = ts.isNewExpression(node) ? node.typeArguments : undefined;
    if (typeArguments) cuts.push([typeArguments.pos - "<".length, typeArguments.end + ">".length]);
    node.forEachChild((child) => {
      if (!ts.isTypeNode(child) || ts.isExpressionWithTypeArguments(child)) visit(child);
      else if (!typeArguments) cuts.push([child.pos - ":".length, child.end]);
    });
  };
  visit(file);

  const result = `${withoutRanges(text, cuts).trimEnd()}\n`;
  if (!commonJs) return result;
  return `"use strict";\n\n${result}\nmodule.exports = {\n${exported.map((name) => `  ${name},\n`).join("")}};\n`;
}

/** A text without some ranges of it, which may come in any order but must not overlap. */
export function withoutRanges(text: string, cuts: readonly Cut[]): string {
  let result = "";
  let copied = 0;
  for (const [start, end, replacement = ""] of cuts.toSorted(([a], [b]) => a - b)) {
    result += text.slice(copied, start) + replacement;
    copied = end;
  }
  return result + text.slice(copied);
}

function existsOnlyAsType(node: ts.Node): boolean {
  return (
    ts.isTypeAliasDeclaration(node) ||
    (ts.isExportDeclaration(node) && node.isTypeOnly) ||
    // ES2020 has no class fields; the constructor assigns each one.
    ts.isPropertyDeclaration(node)
  );
}
