// The third step of a plan: from the exports of a module to all that it has to hold.

import type { CharSet } from "refa";
import { keyOfSet } from "../automata/language.js";
import { classOf, tableStatesOf } from "../automata/limits/limited-language.js";
import type { NamedClass } from "../compile/describe.js";
import type { Sources } from "../resolve/sources.js";
import type { Property } from "../syntax/tree.js";
import { roles } from "./roles.js";
import { type Alphabet, shareAlphabets } from "./tables/alphabets.js";
import { isInline, type Layer, coverOf } from "./tables/layers.js";
import { closureOf, isMet, type Library, needsOf } from "./exports/library.js";
import { type Lookup, shareLookups } from "./tables/lookups.js";
import { type Member, membersOf } from "./members/members.js";
import { namedClassesIn } from "./members/patterns.js";
import { lookupSetsOf } from "./members/predicate.js";
import type { Selection } from "./exports/select.js";
import { type Tables, tablesOf } from "./tables/tables.js";
import { isPackedSet, unicodeSetsOf } from "./tables/unicode-sets.js";

/** A set of code points that is too long to be written where it is used, and so gets a constant. */
export interface SharedSet {
  readonly set: CharSet;
  /** The productions that use it. It is named after their classes. */
  readonly productions: readonly string[];
}

export interface Contents {
  /** In the order of the grammar, except that each comes after those whose patterns it names. */
  readonly members: readonly Member[];
  /** The words of each member whose rule lists some. */
  readonly values: ReadonlyMap<string, readonly string[] | undefined>;
  readonly alphabets: readonly Alphabet[];
  /** By the name of the production. */
  readonly tables: ReadonlyMap<string, Tables>;
  readonly lookups: readonly Lookup[];
  /** The long sets in the alphabets and lookup tables, and those in the patterns, by `keyOfSet`. */
  readonly rangeSets: ReadonlyMap<string, SharedSet>;
  readonly patternSets: ReadonlyMap<string, SharedSet>;
  /** The sets whose ranges are packed, by `keyOfSet`. */
  readonly packedSets: ReadonlySet<string>;
  /** The classes for patterns that are made from packed ranges, with the sets that each is made of. */
  readonly packedClasses: ReadonlyMap<string, readonly CharSet[]>;
  /** The Unicode properties that the members use. */
  readonly properties: readonly Property[];
  /** Whether a set's ranges come from those properties. */
  readonly isFromUnicode: (set: CharSet) => boolean;
  /** The optional productions that the helpers use and the grammar lacks. */
  readonly absent: readonly string[];
  /** The names of the hand-written declarations that are exported. */
  readonly exported: readonly string[];
}

/** `classes` gives all classes of the grammar. That compiles it, so it is only called if need be. */
export function contentsOf(
  selection: Selection,
  sources: Sources,
  library: Library,
  classes: () => readonly NamedClass[],
): Contents {
  const { compilation, helpers, target } = selection;
  const { syntax } = target;
  const needs = needsOf(library, helpers);
  const met = needs.filter((need) => isMet(need, compilation));
  const members = membersOf(selection, sources, library, met);

  const { properties, isFromUnicode } = unicodeSetsOf(
    compilation.grammar,
    members.map(({ production }) => production.name),
  );
  const namedSets = (): CharSet[] => [...classes(), ...properties].map(({ set }) => set);
  const tabled = members.filter((member) => member.roles.has("table"));
  const alphabets = shareAlphabets(
    new Map(tabled.map((m) => [m.production.name, tableStatesOf(m.language)])),
    namedSets,
  );
  const lookups = shareLookups(
    new Map(
      members.flatMap(({ production, roles: own, traits: { predicate, scanner } }) => {
        const sets = (own.has("is") && lookupSetsOf(predicate!)) || (own.has("scan") && scanner);
        return sets ? [[production.name, sets] as const] : [];
      }),
    ),
    namedSets,
  );
  const patternSets = firstOfEach(
    members.flatMap(({ pattern, production }) =>
      namedClassesIn(pattern, syntax).map((set) => ({ set, productions: [production.name] })),
    ),
  );
  const isPacked = (set: CharSet): boolean => target.hasRuntime && isPackedSet(set, isFromUnicode);
  const packedClasses = packedClassesOf(patternSets, isPacked, namedSets);
  const rangeSets = firstOfEach([
    ...lookups.flatMap(({ layers, productions }) => longSetsIn(layers, [...productions.keys()])),
    ...alphabets.flatMap(({ layers, productions }) => longSetsIn(layers, productions)),
    ...[...patternSets].flatMap(([key, { productions }]) =>
      longSetsIn([{ cover: packedClasses.get(key) ?? [] }], productions),
    ),
  ]);
  const withRanges = [
    ...Array.from(rangeSets.values(), ({ set }) => set),
    ...members.flatMap((one) => (one.roles.has("ranges") ? classOf(one.language)! : [])),
  ];
  const byName = new Map(tabled.map((member) => [member.production.name, member]));
  const tables = alphabets.flatMap((alphabet) =>
    alphabet.productions.map((name) => [name, tablesOf(byName.get(name)!, alphabet)] as const),
  );
  return {
    members,
    values: new Map(members.map(({ production, traits }) => [production.name, traits.values])),
    alphabets,
    tables: new Map(tables),
    lookups,
    rangeSets,
    isFromUnicode,
    properties,
    patternSets,
    packedSets: new Set(withRanges.filter(isPacked).map(keyOfSet)),
    packedClasses,
    absent: [...new Set(needs.filter((need) => !met.includes(need)).map(({ name }) => name))],
    exported: exportedDeclarations(selection, members, library),
  };
}

function longSetsIn(
  layers: readonly Pick<Layer, "cover">[],
  productions: readonly string[],
): SharedSet[] {
  const long = layers.flatMap(({ cover }) => cover).filter((set) => !isInline(set));
  return long.map((set) => ({ set, productions }));
}

/** By `keyOfSet`. */
function packedClassesOf(
  patternSets: Contents["patternSets"],
  isPacked: (set: CharSet) => boolean,
  namedSets: () => readonly CharSet[],
): Contents["packedClasses"] {
  const packed = new Map<string, readonly CharSet[]>();
  for (const [key, { set }] of patternSets) {
    if (!isPacked(set)) continue;
    const inside = namedSets().filter((one) => !isInline(one) && one.isSubsetOf(set));
    packed.set(key, coverOf(set, inside) ?? [set]);
  }
  return packed;
}

function firstOfEach(all: readonly SharedSet[]): Map<string, SharedSet> {
  const [seen, first] = [new Set<CharSet>(), new Map<string, SharedSet>()];
  for (const shared of all) {
    if (seen.has(shared.set)) continue;
    seen.add(shared.set);
    if (!first.has(keyOfSet(shared.set))) first.set(keyOfSet(shared.set), shared);
  }
  return first;
}

/** The helpers, and the types that the callers of any export have to be able to name. */
function exportedDeclarations(
  { helpers, exportsError }: Selection,
  members: readonly Member[],
  library: Library,
): string[] {
  const throws =
    members.some((member) => member.roles.has("assert") || member.roles.has("parse")) ||
    closureOf(library, helpers).some(({ name }) => name === "ValidationError");
  const roots = [
    ...helpers,
    ...(exportsError && throws ? ["ValidationError"] : []),
    ...members.flatMap(({ exported }) =>
      [...exported].flatMap((role) => roles[role].types?.runtime ?? []),
    ),
  ];
  const types = closureOf(library, roots, "signatureTypes").map(({ name }) => name);
  return [...new Set([...roots, ...types])];
}
