import type { CharSet } from "refa";
import type { Compilation } from "../compile/compile.js";
import { describeSet } from "../compile/describe.js";
import { classOf, keyOfSet, kindOf } from "../compile/language.js";
import { standingsOf } from "../compile/supertypes.js";
import { brandStatements } from "./brands.js";
import { closureOf, needsOf } from "./closure.js";
import { commentText } from "./layout.js";
import type { Carried, Library } from "./library.js";
import { exportedRoles, identifierOf, type Role, roles, stemsOf } from "./names.js";
import { classPatternCode } from "./pattern.js";
import { setStatement, type Subject, writers } from "./productions.js";
import { constStatement, type Statement } from "./statements.js";

/** What a module exports, with all that is needed for it compiled. */
export interface Selection {
  readonly compilation: Compilation;
  readonly productions: readonly string[];
  /** Those of them whose regex passes a limit, and that limit. */
  readonly withoutRegex: ReadonlyMap<string, string>;
  readonly helpers: readonly string[];
  readonly xmlVersion: string | undefined;
}

export interface Section {
  readonly title: string;
  readonly statements: readonly Statement[];
}

/** The statements of a module: its exports, and all that those turn out to use. */
export function sectionsOf(selection: Selection, library: Library): Section[] {
  return new ModuleWriter(selection, library).write();
}

/** Each `#use` method returns an identifier, and declares it the first time. */
class ModuleWriter {
  readonly #selection: Selection;
  readonly #library: Library;
  readonly #exported: ReadonlySet<string>;
  readonly #stems: ReadonlyMap<string, string>;
  /** For each set that a class has, the first such class. */
  readonly #classByKey = new Map<string, string>();
  readonly #written = new Map<string, Map<Role, Statement[]>>();
  /** Sets that no class has, by role and key. */
  readonly #shared = new Map<string, { name: string; statement: Statement }>();
  readonly #counts = new Map<string, number>();
  readonly #carried = new Map<string, Carried>();
  /** Types in the signatures of helpers, which callers have to be able to name. */
  readonly #helperTypes = new Set<string>();

  constructor(selection: Selection, library: Library) {
    const { compilation, productions, helpers } = selection;
    const needs = helpers.flatMap((helper) => needsOf(library, helper, compilation));
    this.#selection = selection;
    this.#library = library;
    this.#exported = new Set(productions);
    this.#stems = stemsOf(compilation.grammar, [...productions, ...needs.map((n) => n.production)]);
    for (const [name, language] of [...compilation.languages].reverse()) {
      const set = classOf(language);
      if (set) this.#classByKey.set(keyOfSet(set), name);
    }
  }

  write(): Section[] {
    const { compilation, productions, helpers, xmlVersion } = this.#selection;
    const kind = (name: string): "class" | "string" => kindOf(compilation.languages.get(name)!);
    for (const name of productions) {
      const lacksRegex = this.#selection.withoutRegex.has(name);
      for (const role of exportedRoles[kind(name)]) {
        if (!lacksRegex || (role !== "pattern" && role !== "regex")) this.#useRole(name, role);
      }
    }
    for (const helper of helpers) this.#useCarried(helper);
    const names = [...compilation.grammar.keys()].filter((name) => this.#written.has(name));
    this.#writeTypes(names.filter((name) => this.#written.get(name)!.has("type")));

    const sectionOf = (name: string): Section => ({
      title: name,
      statements: roles.flatMap((role) => this.#written.get(name)!.get(role) ?? []),
    });
    const version = `/** The version of XML that this module follows. */\nexport const xmlVersion = "${xmlVersion}";`;
    // Sets and their patterns come first, because they are read while the module loads.
    return [
      { title: "Edition", statements: xmlVersion === undefined ? [] : [version] },
      ...names.filter((name) => kind(name) === "class").map(sectionOf),
      { title: "Other sets", statements: Array.from(this.#shared.values(), (s) => s.statement) },
      ...names.filter((name) => kind(name) === "string").map(sectionOf),
      { title: "Toolkit", statements: this.#carriedFrom("toolkit") },
      { title: "Runtime", statements: this.#carriedFrom("runtime") },
    ].filter(({ statements }) => statements.length > 0);
  }

  #useRole(name: string, role: Role): string {
    const identifier =
      role === "type" ? this.#typeName(name) : identifierOf(this.#stems.get(name)!, role);
    const written = this.#written.get(name) ?? new Map<Role, Statement[]>();
    this.#written.set(name, written);
    if (written.has(role)) return identifier;
    written.set(role, []);
    if (role === "type") return identifier;

    const { compilation } = this.#selection;
    const [production, language] = [
      compilation.grammar.get(name)!,
      compilation.languages.get(name)!,
    ];
    const publicRoles: readonly Role[] = exportedRoles[kindOf(language)];
    const subject: Subject = {
      compilation,
      production,
      language,
      name: identifier,
      exported: this.#exported.has(name) && publicRoles.includes(role),
      own: (other) => this.#useRole(name, other),
      runtime: (other) => this.#useCarried(other),
      set: (set) => this.#useSet(set, "set", subject),
      setPattern: (set) => this.#useSet(set, "pattern", subject),
    };
    written.set(role, [writers[role](subject)]);
    return identifier;
  }

  #useSet(set: CharSet, role: "set" | "pattern", subject: Subject): string {
    const members = keyOfSet(set);
    const owner = this.#classByKey.get(members);
    if (owner !== undefined) return this.#useRole(owner, role);
    const key = `${role} ${members}`;
    const known = this.#shared.get(key);
    if (known) return known.name;

    const { compilation, production } = subject;
    const base = identifierOf(this.#stems.get(production.name)!, role);
    this.#counts.set(base, (this.#counts.get(base) ?? 0) + 1);
    const name = `${base}${this.#counts.get(base)}`;
    const doc = commentText(describeSet(set, compilation.classesIn.get(production.name)!));
    const head = { name, doc, exported: false };
    const statement =
      role === "set"
        ? setStatement(head, set, subject)
        : constStatement(head, "string", classPatternCode(set));
    this.#shared.set(key, { name, statement });
    return name;
  }

  #useCarried(name: string): string {
    if (this.#carried.has(name)) return name;
    const closure = closureOf(this.#library, name, this.#selection.compilation);
    for (const declaration of closure) this.#carried.set(declaration.name, declaration);
    for (const { production, role } of closure.flatMap(({ needs }) => needs)) {
      this.#useRole(production, role);
      if (role === "type") this.#helperTypes.add(production);
    }
    return name;
  }

  /** A type that would hide one that the module uses, such as `RegExp`, has a `$` inside the module. */
  #typeName(name: string): string {
    const stem = this.#stems.get(name)!;
    const { typeNames, declarations } = this.#library;
    const taken = typeNames.has(stem) || declarations.some((other) => other.name === stem);
    return taken ? `${stem}$type` : stem;
  }

  #writeTypes(names: readonly string[]): void {
    const { compilation } = this.#selection;
    for (const [name, standing] of standingsOf(compilation, names)) {
      const stem = this.#stems.get(name)!;
      // The class of that name is exported as a type too.
      const publicName = stem === "ValidationError" ? this.#typeName(name) : stem;
      const isPublic = this.#exported.has(name) || this.#helperTypes.has(name);
      const statements = brandStatements(
        {
          production: compilation.grammar.get(name)!,
          standing,
          exportedAs: isPublic ? publicName : undefined,
        },
        (other) => this.#typeName(other),
        (other) => this.#useCarried(other),
      );
      this.#written.get(name)!.set("type", statements);
    }
  }

  #carriedFrom(folder: string): string[] {
    const exported = [...this.#selection.helpers, "ValidationError"];
    const carried = this.#library.declarations.filter(
      (declaration) =>
        declaration.folder === folder && this.#carried.get(declaration.name) === declaration,
    );
    const write = ({ name, docs, code }: Carried): string =>
      `${docs}${exported.includes(name) ? "export " : ""}${code}`;
    const rank = ({ name }: Carried): number =>
      exported.includes(name) ? exported.indexOf(name) : exported.length;
    return carried.toSorted((a, b) => rank(a) - rank(b)).map(write);
  }
}
