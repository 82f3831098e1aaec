import { type Carried, closureOf, type Library } from "./library.js";

/** Gathers the hand-written declarations that one module uses. */
export class Carrier {
  readonly #library: Library;
  readonly #carried = new Set<Carried>();

  constructor(library: Library) {
    this.#library = library;
  }

  /** Carries a declaration and all that it uses, and gives its name. */
  use(name: string): string {
    for (const declaration of closureOf(this.#library, [name])) this.#carried.add(declaration);
    return name;
  }

  /** Some declarations, and the types that their callers have to be able to name. */
  withSignatureTypes(exports: readonly string[]): string[] {
    const names = new Set(exports);
    for (const name of names) {
      const declaration = this.#library.declarations.find((other) => other.name === name);
      for (const type of declaration?.signatureTypes ?? []) names.add(type);
    }
    return [...names];
  }

  has(name: string): boolean {
    return [...this.#carried].some((declaration) => declaration.name === name);
  }

  /** The statements from one folder, the exported ones first. */
  statementsOf(folder: string, exported: readonly string[]): string[] {
    // The default export reads a constant, and so has to stay behind it.
    const rank = ({ name }: Carried): number =>
      exported.includes(name) && name !== "default" ? exported.indexOf(name) : exported.length;
    return this.#library.declarations
      .filter((declaration) => declaration.folder === folder && this.#carried.has(declaration))
      .sort((a, b) => rank(a) - rank(b))
      .map(({ name, docs, code }) => `${docs}${exported.includes(name) ? "export " : ""}${code}`);
  }
}
