// The kinds of statement that a module is made of.

import { type StatementStructures, StructureKind, ts } from "ts-morph";

export type Statement = StatementStructures | string;

export interface Head {
  readonly name: string;
  readonly exported: boolean;
  readonly doc: string | undefined;
}

export interface Signature {
  readonly parameters: { name: string; type: string; initializer?: string }[];
  readonly returnType: string;
}

export function functionStatement(head: Head, signature: Signature, body: string[]): Statement {
  const { name } = head;
  return {
    kind: StructureKind.Function,
    ...common(head),
    name,
    ...signature,
    statements: body.join("\n"),
  };
}

/** As text, because ts-morph would give a list of several lines a second level of indentation. */
export function constStatement(
  { name, exported, doc }: Head,
  type: string,
  code: string,
): Statement {
  const lines = doc?.split("\n").map((line) => ` * ${line}`.trimEnd()) ?? [];
  const comment =
    lines.length > 1 ? `/**\n${lines.join("\n")}\n */\n` : doc ? `/** ${doc} */\n` : "";
  const space = code.startsWith("\n") ? "" : " ";
  return `${comment}${exported ? "export " : ""}const ${name}: ${type} =${space}${code};`;
}

export function typeStatement(head: Head, type: string): Statement {
  return { kind: StructureKind.TypeAlias, ...common(head), name: head.name, type };
}

/** The name that a top-level statement declares, if it declares one. */
export function declaredName(node: ts.Node): string | undefined {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations[0]!.name.getText();
  const named =
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isTypeAliasDeclaration(node);
  return named ? node.name?.text : undefined;
}

function common({ exported, doc }: Head): { isExported: boolean; docs: string[] } {
  // A leading line break is how ts-morph is asked for a comment of several lines.
  const docs = doc === undefined ? [] : [doc.includes("\n") ? `\n${doc}` : doc];
  return { isExported: exported, docs };
}
