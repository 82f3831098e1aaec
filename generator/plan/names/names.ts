// The last step of a plan: an identifier for each thing in a module.

import type { CharSet } from "refa";
import { keyOfSet, setsIn } from "../../automata/language.js";
import { classOf, tableStatesOf } from "../../automata/limits/limited-language.js";
import type { Compilation } from "../../compile/compile.js";
import type { NamedClass } from "../../compile/describe.js";
import { errorAt, flag, type Located, words } from "../../report/diagnostic.js";
import { throwIfAny } from "../../report/errors.js";
import { type Grammar, plainNameOf, type Production } from "../../syntax/tree.js";
import { identifierOf, publicRoles, type Role, stemOf } from "../roles.js";
import type { Alphabet } from "../tables/alphabets.js";
import type { Contents, SharedSet } from "../contents.js";
import type { Library } from "../exports/library.js";
import type { Lookup } from "../tables/lookups.js";
import type { Member } from "../members/members.js";
import type { ModuleTarget } from "../module-target.js";
import {
  type Label,
  labelOfSubset,
  labelOfSet,
  unitSubsetOf,
  type Stemmed,
  suffixOfSubset,
} from "./set-names.js";
import { sourcesOfSet } from "./set-sources.js";
import { stemOfProperty } from "../tables/unicode-sets.js";

/** The constant that holds a set of code points. */
export interface SetName {
  readonly set: CharSet;
  readonly identifier: string;
  /** What a table's heading calls the set. */
  readonly label: string;
  /** What the set holds, in words, and the rules that it comes from. */
  readonly description: string;
  readonly sources: readonly Production[];
  /** Whether the constant is a role of a class, and so is declared with that class. */
  readonly isRole: boolean;
}

export interface Names {
  /** By the name of the production. */
  readonly roles: ReadonlyMap<string, ReadonlyMap<Role, string>>;
  /** For a production whose type has another name inside the module, the name to export it under. */
  readonly aliases: ReadonlyMap<string, string>;
  /** The names of the hand-written declarations that are exported. */
  readonly exported: readonly string[];
  /** By `keyOfSet`. */
  readonly rangeSets: ReadonlyMap<string, SetName>;
  readonly patternSets: ReadonlyMap<string, SetName>;
  readonly alphabets: ReadonlyMap<Alphabet, string>;
  readonly lookups: ReadonlyMap<Lookup, string>;
}

export function namesOf(
  contents: Contents,
  { syntax }: ModuleTarget,
  compilation: Compilation,
  classes: readonly NamedClass[],
  library: Library,
): Names {
  const { members, absent } = contents;
  const memberNames = members.map(({ production }) => production.name);
  const stems = stemsOf(compilation.grammar, members);
  const declared = library.declarations.map(({ name }) => name);

  // Exports and the hand-written declarations have fixed names. Any other name that clashes is
  // changed.
  const fixed = new Set([
    ...declared,
    ...absent.map((production) => identifierOf(production, "ranges")),
    ...memberNames.flatMap((name) => publicRoles.map((r) => identifierOf(stems.get(name)!, r))),
  ]);
  /** `wanted`, with a number after it if it would otherwise be taken once `suffix` is added. */
  const claim = (wanted: string, suffix = ""): string => {
    let name = wanted;
    for (let count = 2; fixed.has(name + suffix); count++) name = `${wanted}${count}`;
    fixed.add(name + suffix);
    return name;
  };

  const nameRole = (production: string, role: Role): string => {
    const wanted = identifierOf(stems.get(production)!, role);
    // A production called `RegExp` must not hide the type that the module's own code uses.
    const hides = role === "type" && [...library.typeNames, ...declared].includes(wanted);
    if (hides) return `${wanted}$type`;
    return publicRoles.includes(role) ? wanted : claim(wanted);
  };
  const roles = new Map(
    members.map(({ production: { name }, roles: own }) => [
      name,
      new Map(Array.from(own, (role) => [role, nameRole(name, role)])),
    ]),
  );

  const stemsOfProperties = new Map(
    contents.properties.map((one) => [one.name, stemOfProperty(one)]),
  );
  const stemmed = (named: NamedClass): Stemmed => ({
    ...named,
    stem: stemsOfProperties.get(named.name) ?? stems.get(named.name) ?? stemOf(named.name),
  });
  const allNamed = [...classes, ...contents.properties];
  const classByKey = new Map(allNamed.toReversed().map((one) => [keyOfSet(one.set), stemmed(one)]));
  const nameSets = (
    sets: Contents["rangeSets"],
    role: Role,
    suffix: string,
  ): Names["rangeSets"] => {
    const owners = ownersOf(members, role);
    const nameSet = (key: string, { set, productions }: SharedSet): SetName => {
      const owner = owners.get(key);
      if (owner !== undefined) {
        const identifier = roles.get(owner)!.get(role)!;
        const label = stems.get(owner)!;
        return { set, identifier, label, description: label, sources: [], isRole: true };
      }
      // A set is named after the classes of the productions that use it.
      const near = new Set(productions.flatMap((name) => compilation.classesIn.get(name) ?? []));
      const edges = productions.map((name) =>
        setsIn(tableStatesOf(compilation.languages.get(name)!)),
      );
      const user = productions[edges.findIndex((all) => all.some((one) => set.isSubsetOf(one)))];
      const labelOf = (one: CharSet): Label =>
        labelOfSet(one, classByKey, Array.from(near, stemmed), stems.get(user ?? productions[0]!)!);
      const wholes = [...near, ...allNamed].map((one) => one.set);
      const subset = syntax.pattern.units
        ? unitSubsetOf(set, [...wholes, ...edges.flat()])
        : undefined;
      const { label, description } = subset
        ? labelOfSubset(subset, labelOf(subset.whole))
        : labelOf(set);
      const ending = subset ? suffixOfSubset(subset) : suffix;
      const free = claim(label, ending);
      const { grammar } = compilation;
      const named = [...near].find((one) => one.set.equals(set)) ?? classByKey.get(key);
      const own = named && grammar.get(named.name);
      const { sources, meaning } = sourcesOfSet(set, own, productions, grammar);
      const whole = meaning ? `${description} (${meaning})` : description;
      return {
        set,
        identifier: free + ending,
        label: free,
        description: whole,
        sources,
        isRole: false,
      };
    };
    return new Map(Array.from(sets, ([key, shared]) => [key, nameSet(key, shared)]));
  };

  /** What several productions share is not named after just one of them. */
  const nameTable = (productions: readonly string[], suffix: string): string => {
    const owners = productions.map((name) => stems.get(name)!);
    return claim((owners.length <= 2 ? owners.join("And") : "Shared") + suffix);
  };

  // A production called `Codec` is exported under that name, and the helpers' type then is not.
  // Only `ValidationError` keeps its name, because it is a class too.
  const aliases = new Map(
    members
      .filter(({ exported }) => exported.has("type"))
      .map(({ production: { name } }) => [name, stems.get(name)!] as const)
      .filter(
        ([name, stem]) => roles.get(name)!.get("type") !== stem && stem !== "ValidationError",
      ),
  );
  return {
    roles,
    aliases,
    exported: contents.exported.filter((name) => ![...aliases.values()].includes(name)),
    rangeSets: nameSets(contents.rangeSets, "ranges", "Ranges"),
    patternSets: nameSets(contents.patternSets, "pattern", "Class"),
    alphabets: new Map(
      contents.alphabets.map((one) => [one, nameTable(one.productions, "Alphabet")]),
    ),
    lookups: new Map(
      contents.lookups.map((one) => [one, nameTable([...one.productions.keys()], "Lookup")]),
    ),
  };
}

/** By `keyOfSet`, the first class whose constant for `role` is that set. */
function ownersOf(members: readonly Member[], role: Role): Map<string, string> {
  return new Map(
    members.toReversed().flatMap(({ production, language, pattern, roles }) => {
      const set = roles.has(role) && pattern?.form !== "pieces" && classOf(language);
      return set ? [[keyOfSet(set), production.name] as const] : [];
    }),
  );
}

/**
 * A different stem for each production. A production in the module keeps the stem of its name,
 * except that one which only another needs gives way, as does an imported one which only a helper
 * needs. If it is imported it becomes `ImportedNCName`. Any other gets a `$` if its stem is taken.
 */
function stemsOf(grammar: Grammar, members: readonly Member[]): Map<string, string> {
  const isImportedForHelper = ({ purpose, production }: Member): boolean =>
    purpose === "helper" && production.importedFrom !== undefined;
  const namesWhere = (test: (member: Member) => boolean): string[] =>
    members.filter(test).map(({ production }) => production.name);
  const owners = new Map<string, string>();
  const errors: Located[] = [];
  for (const name of namesWhere((one) => one.purpose !== "inner" && !isImportedForHelper(one))) {
    const other = owners.get(stemOf(name));
    if (other === undefined) owners.set(stemOf(name), name);
    else {
      const clash = `${name} and ${other} would both be exported as is${stemOf(name)}`;
      const advice = words`rename one, or leave one out with ${flag("only")}`;
      errors.push(errorAt("clash", grammar.get(name)!, clash, advice));
    }
  }
  throwIfAny(errors);

  const stems = new Map(Array.from(owners, ([stem, name]) => [name, stem]));
  const assign = (name: string, wanted: string): void => {
    let stem = wanted;
    while (owners.has(stem)) stem += "$";
    owners.set(stem, name);
    stems.set(name, stem);
  };
  const inner = namesWhere(({ purpose }) => purpose === "inner");
  for (const name of [...namesWhere(isImportedForHelper), ...inner]) {
    const stem = stemOf(plainNameOf(grammar, name));
    assign(name, owners.has(stem) && grammar.get(name)!.importedFrom ? `Imported${stem}` : stem);
  }
  for (const name of grammar.keys()) if (!stems.has(name)) assign(name, stemOf(name));
  return stems;
}
