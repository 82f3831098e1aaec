import { Project, type SourceFile, ts } from "ts-morph";
import { declaredName } from "./statements.js";
import { parseIdentifier, type Role } from "./names.js";

/** Something generated that hand-written code uses, such as `isNCName`. */
export interface Need {
  readonly production: string;
  readonly kind: "class" | "string";
  readonly role: Role;
}

/** A top-level declaration in runtime/ or toolkit/, ready to be carried into a module. */
export interface Carried {
  readonly name: string;

  readonly docs: string;
  /** Without `export`. */
  readonly code: string;
  readonly folder: string;
  readonly uses: readonly string[];
  readonly needs: readonly Need[];
}

export interface Library {
  /** The names in toolkit/index.ts. */
  readonly helpers: readonly string[];
  /** In source order. Declarations that share a name are variants for different grammars. */
  readonly declarations: readonly Carried[];
  /** Every type that the code mentions, and that a production's type must therefore not hide. */
  readonly typeNames: ReadonlySet<string>;
}

const standIns = /(class|string)-productions\.js$/;

/** Cuts the hand-written source, given by path, into declarations and finds what each one uses. */
export function parseLibrary(sources: ReadonlyMap<string, string>): Library {
  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
  const files = Array.from(sources, ([path, text]) => project.createSourceFile(path, text));
  const helpers = project
    .getSourceFileOrThrow("toolkit/index.ts")
    .getExportDeclarations()
    .flatMap((declaration) => declaration.getNamedExports().map((named) => named.getName()));
  const typeNames = new Set<string>();
  const declarations = files.flatMap((file) => declarationsIn(file, typeNames));
  return { helpers, declarations, typeNames };
}

function declarationsIn(file: SourceFile, typeNames: Set<string>): Carried[] {
  const inScope = new Set<string>();
  const generated = new Map<string, Need>();
  for (const declaration of file.getImportDeclarations()) {
    const kind = standIns.exec(declaration.getModuleSpecifierValue())?.[1];
    for (const imported of declaration.getNamedImports().map((named) => named.getName())) {
      const { stem, role } = parseIdentifier(imported);
      if (kind === "class" || kind === "string")
        generated.set(imported, { production: stem, kind, role });
      else inScope.add(imported);
    }
  }
  const named = file.getStatements().flatMap((statement) => {
    const name = declaredName(statement.compilerNode);
    return name === undefined ? [] : [{ name, statement }];
  });
  for (const { name } of named) inScope.add(name);

  return named.map(({ name, statement }) => {
    const mentioned = new Set<string>();
    const types = new Set<string>();
    collectNames(statement.compilerNode, mentioned, types);
    for (const type of types) if (!generated.has(type)) typeNames.add(type);
    return {
      name,
      docs: file.getFullText().slice(statement.getStart(true), statement.getStart()),
      code: statement.getText().replace(/^export /, ""),
      folder: file.getDirectory().getBaseName(),
      uses: [...mentioned].filter((other) => other !== name && inScope.has(other)),
      needs: [...mentioned].flatMap((other) => generated.get(other) ?? []),
    };
  });
}

/** Walks the compiler's own nodes, which is several times as fast as wrapping each one. */
function collectNames(node: ts.Node, names: Set<string>, typeNames: Set<string>): void {
  if (ts.isIdentifier(node)) names.add(node.text);
  if (ts.isTypeReferenceNode(node)) typeNames.add(node.typeName.getText());
  if (ts.isPropertyAccessExpression(node)) collectNames(node.expression, names, typeNames);
  else node.forEachChild((child) => collectNames(child, names, typeNames));
}
