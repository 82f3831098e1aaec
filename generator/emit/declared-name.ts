import { ts } from "ts-morph";

/** The name that a top-level statement declares, if it declares one. */
export function declaredName(node: ts.Node): string | undefined {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations[0]!.name.getText();
  if (ts.isExportAssignment(node)) return "default";
  const named =
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isTypeAliasDeclaration(node);
  return named ? node.name?.text : undefined;
}
