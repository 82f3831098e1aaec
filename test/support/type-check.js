import ts from "typescript";
import { join } from "node:path";
import { scratch } from "./paths.js";

const strictest = {
  strict: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitReturns: true,
  noImplicitOverride: true,
  noPropertyAccessFromIndexSignature: true,
  erasableSyntaxOnly: true,
  verbatimModuleSyntax: true,
  allowUnreachableCode: false,
  declaration: true,
  noEmit: true,
  skipDefaultLibCheck: true,
  target: ts.ScriptTarget.ES2020,
  module: ts.ModuleKind.Preserve,
  lib: ["lib.es2020.d.ts"],
  types: [],
};

/** The errors of tsc at its strictest, with no Node or DOM types, on files given by name. */
export function typeErrors(files) {
  const folder = scratch(files);
  const program = ts.createProgram(
    Object.keys(files).map((name) => join(folder, name)),
    strictest,
  );
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.getLineAndCharacterOfPosition(start).line + 1;
    return `${file?.fileName.slice(folder.length + 1)}:${line}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
  });
}
