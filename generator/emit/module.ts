import type { CharSet } from "refa";
import { classOf, keyOfSet, kindOf, type Language } from "../compile/language.js";
import { joiningTokens } from "../compile/notes.js";
import { type Columns, shareColumns } from "../compile/table.js";
import { closureOf, isMetBy, type Carried, type Library, type Need } from "./library.js";
import { identifierOf, publicRoles, type Role, roles, stemsOf } from "./names.js";
import { type Subject, writers } from "./productions.js";
import { Scope } from "./scope.js";
import type { Selection } from "./selection.js";
import { setSections, SetWriter } from "./sets.js";
import { constStatement, joinStatements } from "./statements.js";

/** Roles that need no ranges and no table. */
const textual: readonly Role[] = ["pattern", "regex"];
/** A shorter module is read at a glance, and gets no titles. */
const fewestTitledLines = 150;

/** The text of a module below its header: its exports, and all that those turn out to use. */
export function moduleCode(selection: Selection, library: Library): string {
  const sections = new ModuleWriter(selection, library)
    .write()
    .filter(([, statements]) => statements.length > 0);
  const plain = joinStatements(sections.flatMap(([, statements]) => statements));
  if (plain.split("\n", fewestTitledLines).length < fewestTitledLines) return `${plain}\n`;
  const titled = sections.flatMap(([title, statements]) => [
    `// --- ${title} `.padEnd(100, "-"),
    ...statements,
  ]);
  return `${joinStatements(titled)}\n`;
}

/** Each `#use` method returns an identifier, and declares it the first time. */
class ModuleWriter {
  readonly #selection: Selection;
  readonly #library: Library;
  /** The hand-written declarations that the helpers bring, and what those need of the grammar. */
  readonly #needs: readonly Need[];
  readonly #exports = new Map<string, Set<Role>>();
  readonly #stems: ReadonlyMap<string, string>;
  readonly #scope: Scope;
  readonly #sets: SetWriter;
  readonly #columns: ReadonlyMap<Language, Columns>;
  readonly #joining: ReadonlySet<string>;
  readonly #written = new Map<string, Map<Role, { name: string; statement: string }>>();
  readonly #carried = new Set<Carried>();

  constructor(selection: Selection, library: Library) {
    const { compilation, exports, helpers } = selection;
    this.#selection = selection;
    this.#library = library;
    this.#needs = closureOf(library, helpers).flatMap(({ needs }) => needs);
    const met = this.#needs.filter(isMetBy(compilation));
    const uses = [
      ...[...exports].flatMap(([production, list]) => list.map((role) => ({ production, role }))),
      ...met,
    ];
    this.#stems = stemsOf(
      compilation.grammar,
      uses.map(({ production }) => production),
    );
    this.#joining = new Set(joiningTokens(compilation.grammar, [...exports.keys()]));

    for (const [name, list] of exports) this.#export(name, list);
    for (const { production, role } of met) {
      const isInSignature = this.#signatureTypes().includes(production);
      if (role === "type" && isInSignature) this.#export(production, ["type"]);
    }

    const stems = new Set(uses.map(({ production }) => this.#stems.get(production)!));
    this.#scope = new Scope([
      ...library.declarations.map(({ name }) => name),
      ...this.#needs.map(({ production, role }) => identifierOf(production, role)),
      ...[...stems].flatMap((stem) => publicRoles.map((role) => identifierOf(stem, role))),
    ]);
    const tabled = uses.filter(({ role }) => !textual.includes(role) && role !== "type");
    const names = new Set(tabled.map(({ production }) => production));
    const languages = [...compilation.grammar.keys()]
      .filter((name) => names.has(name))
      .map((name) => this.#languageOf(name));
    this.#columns = shareColumns(languages.filter((language) => !classOf(language)));
    this.#sets = this.#setWriter(tabled.length > 0);
  }

  write(): [title: string, statements: string[]][] {
    const { compilation, helpers, xmlVersion } = this.#selection;
    for (const name of compilation.grammar.keys()) {
      for (const role of roles) if (this.#exports.get(name)?.has(role)) this.#useRole(name, role);
    }
    for (const helper of helpers) this.#useCarried(helper);
    const absent = new Set<string>();
    for (const need of this.#needs) {
      if (isMetBy(compilation)(need)) this.#useRole(need.production, need.role);
      else absent.add(need.production);
    }

    const sectionsOf = (kind: string): [string, string[]][] =>
      [...compilation.grammar.keys()]
        .filter((name) => this.#written.has(name) && kindOf(this.#languageOf(name)) === kind)
        .map((name) => [
          name,
          roles.flatMap((role) => this.#written.get(name)!.get(role)?.statement ?? []),
        ]);
    const doc = "The version of XML that this module follows.";
    const version = constStatement(
      { name: "xmlVersion", exported: true, doc },
      undefined,
      `"${xmlVersion}"`,
    );
    const empty = Array.from(absent, (production) => {
      const head = { name: identifierOf(production, "ranges"), exported: false };
      return constStatement({ ...head, doc: "This grammar has none." }, "number[]", "[]");
    });
    // Constants come before those that read them while the module loads.
    const { ranges, patterns, alphabets } = setSections;
    return [
      ["Edition", xmlVersion === undefined ? [] : [version]],
      ...sectionsOf("class"),
      [ranges, [...this.#scope.statementsIn(ranges), ...empty]],
      [patterns, this.#scope.statementsIn(patterns)],
      [alphabets, this.#scope.statementsIn(alphabets)],
      ...sectionsOf("string"),
      ["Toolkit", this.#carriedFrom("toolkit")],
      ["Runtime", this.#carriedFrom("runtime")],
    ];
  }

  #languageOf(name: string): Language {
    return this.#selection.compilation.languages.get(name)!;
  }

  #export(name: string, list: readonly Role[]): void {
    const narrows =
      !classOf(this.#languageOf(name)) && list.some((r) => r === "is" || r === "assert");
    const implied: Role[] = narrows ? ["type"] : [];
    this.#exports.set(name, new Set([...(this.#exports.get(name) ?? []), ...list, ...implied]));
  }

  #setWriter(hasRanges: boolean): SetWriter {
    const { compilation, classes } = this.#selection;
    const stemOf = (name: string): string => this.#stems.get(name)!;
    // Of the classes that have the same set, an exported one comes first.
    const exported = (name: string): number => Number(this.#exports.has(name));
    const ranked = classes.toSorted((a, b) => exported(b.name) - exported(a.name)).reverse();
    const owners = new Map(ranked.map(({ name, set }) => [keyOfSet(set), name]));
    const ownerOf = (set: CharSet): string | undefined => owners.get(keyOfSet(set));
    const needed = new Set([
      ...this.#exports.keys(),
      ...this.#needs.map((need) => need.production),
    ]);
    return new SetWriter(this.#scope, {
      hasRanges,
      stemOf,
      nameOf(set) {
        const owner = ownerOf(set);
        return owner && stemOf(owner);
      },
      roleOf: (set, role) => {
        const owner = ownerOf(set);
        const hasSection =
          owner !== undefined && needed.has(owner) && compilation.languages.has(owner);
        const isOwn = hasSection && (role === "ranges" || this.#exports.get(owner)?.has(role));
        return isOwn ? this.#useRole(owner, role) : undefined;
      },
    });
  }

  #useRole(name: string, role: Role): string {
    const written = this.#written.get(name) ?? new Map<Role, { name: string; statement: string }>();
    this.#written.set(name, written);
    const known = written.get(role);
    if (known) return known.name;

    const { compilation, brandsOf } = this.#selection;
    const [language, exports] = [this.#languageOf(name), this.#exports.get(name)];
    const wanted = identifierOf(this.#stems.get(name)!, role);
    const isFixed =
      publicRoles.includes(role) ||
      this.#needs.some((need) => need.production === name && need.role === role);
    const identifier =
      role === "type" ? this.#typeName(wanted) : isFixed ? wanted : this.#scope.claim(wanted);
    const entry = { name: identifier, statement: "" };
    written.set(role, entry);

    // `ValidationError` is exported as a type too.
    const isRenamed = identifier !== wanted && wanted !== "ValidationError";
    const isPublic = exports?.has(role) ?? false;
    const subject: Subject = {
      compilation,
      production: compilation.grammar.get(name)!,
      language,
      name: identifier,
      exported: isPublic && !isRenamed,
      joinsTokens: this.#joining.has(name),
      sets: this.#sets,
      brands: () => brandsOf(name),
      columns: () => this.#columns.get(language)!,
      own: (other) => this.#useRole(name, other),
      ownExport: (other) => (exports?.has(other) ? this.#useRole(name, other) : undefined),
      runtime: (other) => this.#useCarried(other),
    };
    const renaming = isPublic && isRenamed ? `\n\nexport type { ${identifier} as ${wanted} };` : "";
    entry.statement = writers[role](subject) + renaming;
    return identifier;
  }

  #useCarried(name: string): string {
    for (const declaration of closureOf(this.#library, [name])) this.#carried.add(declaration);
    return name;
  }

  /** A type that would hide one that the module uses, such as `RegExp`, has a `$` inside the module. */
  #typeName(stem: string): string {
    const { typeNames, declarations } = this.#library;
    const taken = typeNames.includes(stem) || declarations.some((other) => other.name === stem);
    return taken ? `${stem}$type` : stem;
  }

  #exportedHelpers(): string[] {
    const { helpers, exportsError } = this.#selection;
    const hasError =
      exportsError && [...this.#carried].some(({ name }) => name === "ValidationError");
    return [...helpers, ...(hasError ? ["ValidationError"] : [])];
  }

  /** The types that callers of the hand-written exports have to be able to name. */
  #signatureTypes(): string[] {
    const names = new Set(this.#exportedHelpers());
    for (const name of names) {
      const declaration = this.#library.declarations.find((other) => other.name === name);
      for (const type of declaration?.signatureTypes ?? []) names.add(type);
    }
    return [...names];
  }

  #carriedFrom(folder: string): string[] {
    const explains = [...this.#exports.values()].some((list) => list.has("explain"));
    const productionTypes = [...this.#exports]
      .filter(([, list]) => list.has("type"))
      .map(([name]) => this.#stems.get(name));
    const exported = [...this.#signatureTypes(), ...(explains ? ["Explanation"] : [])].filter(
      // A production's own type keeps its name.
      (name) => name === "ValidationError" || !productionTypes.includes(name),
    );
    const rank = ({ name }: Carried): number =>
      // The default export reads a constant, and so has to stay behind it.
      exported.includes(name) && name !== "default" ? exported.indexOf(name) : exported.length;
    return this.#library.declarations
      .filter((declaration) => declaration.folder === folder && this.#carried.has(declaration))
      .sort((a, b) => rank(a) - rank(b))
      .map(({ name, docs, code }) => `${docs}${exported.includes(name) ? "export " : ""}${code}`);
  }
}
