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

// TypeScript's own declarations take longer to parse than a module, so every check shares them.
const host = ts.createCompilerHost(strictest);
const parse = host.getSourceFile;
const libraries = new Map();
host.getSourceFile = (name, ...rest) => {
  if (!name.startsWith(host.getDefaultLibLocation())) return parse(name, ...rest);
  if (!libraries.has(name)) libraries.set(name, parse(name, ...rest));
  return libraries.get(name);
};

/** The errors of tsc at its strictest, with no Node or DOM types, on files given by name. */
export function typeErrors(files) {
  const folder = scratch(files);
  const program = ts.createProgram(
    Object.keys(files).map((name) => join(folder, name)),
    strictest,
    host,
  );
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.getLineAndCharacterOfPosition(start).line + 1;
    return `${file?.fileName.slice(folder.length + 1)}:${line}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
  });
}
