// Cuts runtime/ and toolkit/ into the declarations that modules carry, and finds what each one uses.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { Project, type SourceFile, ts } from "ts-morph";
import { declaredName } from "../emit/declared-name.js";
import { libraryFile } from "../files/read/library.js";
import type { Declaration, Library, Need } from "../plan/exports/library.js";
import { parseIdentifier, singleRoles } from "../plan/roles.js";

const sourceFolder = new URL("../../generator/", import.meta.url);
const standIns = /(class|string|optional|portable)-productions\.js$/;

function parseLibrary(): Library {
  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
  const files = ["runtime", "toolkit"].flatMap((folder) =>
    readdirSync(new URL(folder, sourceFolder))
      .filter((name) => /(?<!\.d)\.ts$/.test(name))
      .sort()
      .map((name) => {
        const text = readFileSync(new URL(`${folder}/${name}`, sourceFolder), "utf8");
        return project.createSourceFile(`${folder}/${name}`, text.replaceAll("\r\n", "\n"));
      }),
  );
  const helpers = project
    .getSourceFileOrThrow("toolkit/index.ts")
    .getExportDeclarations()
    .flatMap((declaration) => declaration.getNamedExports().map((named) => named.getName()));
  const typeNames = new Set<string>();
  const declarations = files.flatMap((file) => declarationsIn(file, typeNames));
  const names = declarations.map(({ name }) => name);
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (twice !== undefined) throw new Error(`${twice} is declared in two files`);
  const likeExport = names.find(
    (name) => !helpers.includes(name) && singleRoles.includes(parseIdentifier(name).role),
  );
  if (likeExport !== undefined) throw new Error(`${likeExport} could be a production's export`);
  return { helpers, declarations, typeNames: [...typeNames] };
}

function declarationsIn(file: SourceFile, typeNames: Set<string>): Declaration[] {
  const inScope = new Set<string>();
  const generated = new Map<string, Need>();
  for (const declaration of file.getImportDeclarations()) {
    const kind = standIns.exec(declaration.getModuleSpecifierValue())?.[1];
    for (const imported of declaration.getNamedImports().map((named) => named.getName())) {
      const { stem, role } = parseIdentifier(imported);
      if (kind === "class" || kind === "string" || kind === "optional")
        generated.set(imported, { name: stem, production: stem, kind, role });
      else if (kind === "portable") {
        const name = stem.replace(/^Portable/, "");
        generated.set(imported, { name, production: name, kind: "string", role, isPortable: true });
      } else inScope.add(imported);
    }
  }
  const named = file.getStatements().flatMap((statement) => {
    const name = declaredName(statement.compilerNode);
    return name === undefined ? [] : [{ name, statement }];
  });
  for (const { name } of named) inScope.add(name);

  return named.map(({ name, statement }) => {
    const identifiers = identifiersIn(statement.compilerNode);
    const mentioned = new Set(identifiers.map(({ text }) => text));
    for (const { text, parent } of identifiers) {
      if (ts.isTypeReferenceNode(parent) && !generated.has(text)) typeNames.add(text);
    }
    return {
      name,
      docs: file.getFullText().slice(statement.getStart(true), statement.getStart()),
      code: codeOf(statement.compilerNode, generated),
      folder: file.getDirectory().getBaseName(),
      isArrow: isArrow(statement.compilerNode),
      uses: [...mentioned].filter((other) => other !== name && inScope.has(other)),
      signatureTypes: signatureTypesOf(statement.compilerNode),
    };
  });
}

function isArrow(node: ts.Node): boolean {
  const value = ts.isVariableStatement(node) && node.declarationList.declarations[0]!.initializer;
  return value ? ts.isArrowFunction(value) : false;
}

function codeOf(statement: ts.Node, generated: ReadonlyMap<string, Need>): Declaration["code"] {
  const { text } = statement.getSourceFile();
  const start = statement.getStart();
  let copied = text.startsWith("export ", start) ? start + "export ".length : start;
  const pieces: (string | Need)[] = [];
  for (const identifier of identifiersIn(statement)) {
    const need = generated.get(identifier.text);
    if (!need) continue;
    pieces.push(text.slice(copied, identifier.getStart()), need);
    copied = identifier.end;
  }
  return [...pieces, text.slice(copied, statement.end)];
}

/** Walks the compiler's own nodes, which is several times as fast as wrapping each one. */
function identifiersIn(node: ts.Node, found: ts.Identifier[] = []): ts.Identifier[] {
  if (ts.isIdentifier(node)) found.push(node);
  if (ts.isPropertyAccessExpression(node)) identifiersIn(node.expression, found);
  else node.forEachChild((child) => void identifiersIn(child, found));
  return found;
}

function signatureTypesOf(node: ts.Node, found: string[] = []): string[] {
  if (ts.isTypeReferenceNode(node)) found.push(node.typeName.getText());
  if (!ts.isBlock(node)) node.forEachChild((child) => void signatureTypesOf(child, found));
  return found;
}

writeFileSync(libraryFile, JSON.stringify(parseLibrary()));
