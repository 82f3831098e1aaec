import type { CharSet } from "refa";
import { classOf, keyOfSet, kindOf, type Language } from "../compile/language.js";
import { joiningTokens } from "../compile/notes.js";
import { type Columns, shareColumns } from "../compile/table.js";
import type { Production } from "../read/syntax.js";
import { Carrier } from "./carrier.js";
import { isMetBy, type Library, type Need, needsOf } from "./library.js";
import { identifierOf, publicRoles, type Role, roles, stemsOf } from "./names.js";
import { type Subject, writers } from "./productions.js";
import { Scope } from "./scope.js";
import { joinSections, type Section } from "./sections.js";
import type { Selection } from "./selection.js";
import { setSections, SetWriter } from "./sets.js";
import { constStatement } from "./statements.js";

/** Roles that need no ranges and no table. */
const textual: readonly Role[] = ["pattern", "regex"];

/** The text of a module below its header: its exports, and all that those turn out to use. */
export function moduleCode(selection: Selection, library: Library): string {
  return joinSections(new ModuleWriter(selection, library).write());
}

/** `#useRole` returns an identifier, and declares it the first time. */
class ModuleWriter {
  readonly #selection: Selection;
  readonly #library: Library;
  /** What the helpers need of the grammar. */
  readonly #needs: readonly Need[];
  readonly #exports = new Map<string, Set<Role>>();
  readonly #stems: ReadonlyMap<string, string>;
  readonly #scope: Scope;
  readonly #sets: SetWriter;
  readonly #columns: ReadonlyMap<Language, Columns>;
  readonly #joining: ReadonlySet<string>;
  readonly #written = new Map<string, Map<Role, { name: string; statement: string }>>();
  readonly #carrier: Carrier;

  constructor(selection: Selection, library: Library) {
    const { compilation, exports, helpers } = selection;
    this.#selection = selection;
    this.#library = library;
    this.#carrier = new Carrier(library);
    this.#needs = needsOf(library, helpers);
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
    const inSignatures = this.#carrier.withSignatureTypes(helpers);
    for (const { production, role } of met) {
      if (role === "type" && inSignatures.includes(production)) this.#export(production, ["type"]);
    }

    const stems = new Set(uses.map(({ production }) => this.#stems.get(production)!));
    this.#scope = new Scope([
      ...library.declarations.map(({ name }) => name),
      ...this.#needs.map(({ production, role }) => identifierOf(production, role)),
      ...[...stems].flatMap((stem) => publicRoles.map((role) => identifierOf(stem, role))),
    ]);
    const tabled = uses.filter(({ role }) => !textual.includes(role) && role !== "type");
    const names = new Set(tabled.map(({ production }) => production));
    const productions = new Map(
      [...compilation.grammar.values()]
        .filter(({ name }) => names.has(name))
        .map((production) => [this.#languageOf(production.name), production]),
    );
    this.#columns = shareColumns([...productions.keys()].filter((language) => !classOf(language)));
    this.#sets = this.#setWriter(productions);
  }

  write(): Section[] {
    const { compilation, helpers, xmlVersion } = this.#selection;
    for (const name of compilation.grammar.keys()) {
      for (const role of roles) if (this.#exports.get(name)?.has(role)) this.#useRole(name, role);
    }
    for (const helper of helpers) this.#carrier.use(helper);
    const absent = new Set<string>();
    for (const need of this.#needs) {
      if (isMetBy(compilation)(need)) this.#useRole(need.production, need.role);
      else absent.add(need.production);
    }

    const sectionsOf = (kind: string): Section[] =>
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
    const exported = this.#carriedExports();
    // Constants come before those that read them while the module loads.
    const { ranges, patterns, alphabets } = setSections;
    return [
      ["Edition", xmlVersion === undefined ? [] : [version]],
      ...sectionsOf("class"),
      [ranges, [...this.#scope.statementsIn(ranges), ...empty]],
      [patterns, this.#scope.statementsIn(patterns)],
      [alphabets, this.#scope.statementsIn(alphabets)],
      ...sectionsOf("string"),
      ["Toolkit", this.#carrier.statementsOf("toolkit", exported)],
      ["Runtime", this.#carrier.statementsOf("runtime", exported)],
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

  #setWriter(tabled: ReadonlyMap<Language, Production>): SetWriter {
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
      hasRanges: tabled.size > 0,
      productionOf: (language) => tabled.get(language)!,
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
      runtime: (other) => this.#carrier.use(other),
    };
    const renaming = isPublic && isRenamed ? `\n\nexport type { ${identifier} as ${wanted} };` : "";
    entry.statement = writers[role](subject) + renaming;
    return identifier;
  }

  /** A type that would hide one that the module uses, such as `RegExp`, has a `$` inside the module. */
  #typeName(stem: string): string {
    const { typeNames, declarations } = this.#library;
    const taken = typeNames.includes(stem) || declarations.some((other) => other.name === stem);
    return taken ? `${stem}$type` : stem;
  }

  #carriedExports(): string[] {
    const { helpers, exportsError } = this.#selection;
    const having = (role: Role): string[] =>
      [...this.#exports].flatMap(([name, list]) => (list.has(role) ? this.#stems.get(name)! : []));
    const roots = [
      ...helpers,
      ...(exportsError && this.#carrier.has("ValidationError") ? ["ValidationError"] : []),
      ...(having("explain").length > 0 ? ["Explanation"] : []),
    ];
    // A production's own type keeps its name, but the class cannot do without its.
    const taken = having("type").filter((name) => name !== "ValidationError");
    return this.#carrier.withSignatureTypes(roots).filter((name) => !taken.includes(name));
  }
}
