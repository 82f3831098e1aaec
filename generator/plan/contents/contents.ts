// The third step of a plan: from the exports of a module to all that it has to hold.

import type { CharSet } from "refa";
import { keyOfSet, type Language, setOfClass } from "../../automata/language.js";
import type { NamedClass } from "../../compile/describe.js";
import { changedProductions } from "../../diagnose/replacements.js";
import { joiningTokens } from "../../diagnose/spacing.js";
import { LimitExceeded } from "../../limits.js";
import { moduleRegexOf, type RegexSyntax } from "../../regex/javascript.js";
import { nothing, type Regex } from "../../regex/tree.js";
import { fileNameOf } from "../../report/place.js";
import type { Sources } from "../../resolve/sources.js";
import { constraintsOf, referrersOf } from "../../syntax/dependencies.js";
import { plainNameOf, type Production, propertiesIn, type Property } from "../../syntax/tree.js";
import { ownTypeOf, type Role, roles, type Traits, withNeeds } from "../roles.js";
import { type Alphabet, shareAlphabets } from "./alphabets.js";
import { isInline, type Layer, partsOf } from "./layers.js";
import { closureOf, type Declaration, isMet, type Library, needsOf } from "./library.js";
import { type Lookup, shareLookups } from "./lookups.js";
import { isOneClass, namedClassesIn, patternFinder, type PatternPiece } from "./patterns.js";
import { lookupSetsOf } from "./predicate.js";
import type { Selection } from "./select.js";
import { traitsOf } from "./traits.js";
import { isPackedSet, unicodeSetsOf } from "./unicode-sets.js";

/** A production for which the module holds code. */
export interface Member {
  readonly production: Production;
  readonly language: Language;
  /** If none of its roles uses a regex, none has been derived, and this matches nothing. */
  readonly regex: Regex;
  /** Empty unless it has a pattern. */
  readonly pattern: readonly PatternPiece[];
  readonly traits: Traits;
  /** All that it becomes in this module, and which of that is exported. */
  readonly roles: ReadonlySet<Role>;
  readonly exported: ReadonlySet<Role>;
  /** Whether it joins tokens between which its grammar allows space without saying so. */
  readonly joinsTokens: boolean;
  /** If it is a built-in production, or replaces one, the rules of the user's that change it. */
  readonly changedBy: readonly { readonly name: string; readonly file: string }[];
  /** Why it is here: for its own exports, for a helper, or only as a part of another's pattern. */
  readonly purpose: "export" | "helper" | "pattern";
  /** The constraints on it and on the rules that it uses. No validator checks those. */
  readonly constraints: readonly string[];
  /** Whether it, or a rule that it uses, names a Unicode property. */
  readonly usesProperties: boolean;
}

/** A set of code points that is too long to be written where it is used, and so gets a constant. */
export interface SharedSet {
  readonly set: CharSet;
  /** The productions that use it. It is named after their classes. */
  readonly productions: readonly string[];
}

export interface Contents {
  /** In the order of the grammar, except that each comes after those whose patterns it names. */
  readonly members: readonly Member[];
  readonly alphabets: readonly Alphabet[];
  readonly lookups: readonly Lookup[];
  /** The long sets in the alphabets and lookup tables, and those in the patterns, by `keyOfSet`. */
  readonly rangeSets: ReadonlyMap<string, SharedSet>;
  readonly patternSets: ReadonlyMap<string, SharedSet>;
  /** The classes for patterns that are made from packed ranges, with the sets that each is made of. */
  readonly packedClasses: ReadonlyMap<string, readonly CharSet[]>;
  /** The Unicode properties that the members use. */
  readonly properties: readonly Property[];
  /** Whether a set's ranges come from those properties. */
  readonly isFromUnicode: (set: CharSet) => boolean;
  /** The optional productions that the helpers use and the grammar lacks. */
  readonly absent: readonly string[];
  readonly declarations: readonly Declaration[];
  /** The names of the declarations that are exported. */
  readonly exported: readonly string[];
}

/** `classes` gives all classes of the grammar. That compiles it, so it is only called if need be. */
export function contentsOf(
  selection: Selection,
  sources: Sources,
  library: Library,
  classes: () => readonly NamedClass[],
): Contents {
  const { compilation, exports, helpers, target } = selection;
  const { syntax } = target;
  const needs = needsOf(library, helpers);
  const met = needs.filter((need) => isMet(need, compilation));
  const typesOfHelpers = closureOf(library, helpers, "signatureTypes").flatMap(
    (declaration) => declaration.signatureTypes,
  );
  const joining = new Set(joiningTokens(compilation, [...exports.keys()]));
  const constraints = constraintsOf(compilation.grammar, exports.keys());

  const withProperties = [...compilation.grammar.values()].filter(
    ({ expression }) => propertiesIn(expression)[0],
  );
  const usingProperties = new Set(
    referrersOf(withProperties, compilation.grammar, [...exports.keys()]),
  );

  const ofBuiltIns = sources.replacements.filter(({ old }) => sources.grammar.get(old)!.isBuiltIn);
  const changed = changedProductions(compilation, ofBuiltIns);

  const patternOf = patternFinder(compilation, syntax);
  const usedByHelpers = (name: string): Role[] =>
    met.filter((need) => need.production === name).map(({ role }) => role);
  /** `isNamed` tells that another pattern names its pattern. */
  const memberOf = (production: Production, isNamed: boolean): Member => {
    const { name } = production;
    const forHelpers = usedByHelpers(name);
    const used: Role[] = [...forHelpers, ...(isNamed ? ["pattern" as const] : [])];
    const language = compilation.languages.get(name)!;
    const inSignature = used.includes("type") && typesOfHelpers.includes(production.plainName);
    const asked: Role[] = [...(exports.get(name) ?? []), ...(inSignature ? ["type" as const] : [])];
    const traits = traitsOf(compilation, name, target, [...asked, ...used]);
    const all = withNeeds([...asked, ...used], traits);
    const regex = [...all].some((role) => roles[role].needsRegex)
      ? moduleRegexOf(compilation, name, syntax)
      : nothing;
    return {
      production,
      language,
      regex: regex instanceof LimitExceeded ? nothing : regex,
      pattern: all.has("pattern") ? patternOf(name) : [],
      traits,
      roles: all,
      exported: new Set(asked.flatMap((role) => [role, ...ownTypeOf(role, traits)])),
      joinsTokens: joining.has(name),
      changedBy: (changed.get(name) ?? [])
        .filter((cause) => production.isBuiltIn || cause.name === name)
        .map((cause) => ({
          name: plainNameOf(compilation.grammar, cause.name),
          file: fileNameOf(cause.place),
        })),
      purpose: exports.has(name) ? "export" : forHelpers[0] ? "helper" : "pattern",
      constraints: constraints.get(name) ?? [],
      usesProperties: usingProperties.has(name),
    };
  };
  const members = withNamedPatterns(
    [...compilation.grammar.values()]
      .filter(({ name }) => exports.has(name) || usedByHelpers(name)[0])
      .map((production) => memberOf(production, false)),
    (name) => memberOf(compilation.grammar.get(name)!, true),
  );

  const { properties, isFromUnicode } = unicodeSetsOf(
    compilation.grammar,
    members.map(({ production }) => production.name),
  );
  const namedSets = (): CharSet[] => [...classes(), ...properties].map(({ set }) => set);
  const tabled = members.filter((member) => member.roles.has("table"));
  const alphabets = shareAlphabets(
    new Map(tabled.map((m) => [m.production.name, m.language])),
    namedSets,
  );
  const lookups = shareLookups(
    new Map(
      members.flatMap(({ production, roles: own, traits: { predicate } }) => {
        const sets = own.has("is") && lookupSetsOf(predicate!);
        return sets ? [[production.name, sets] as const] : [];
      }),
    ),
    namedSets,
  );
  const patternSets = firstOfEach(members.flatMap((member) => namedClassesOf(member, syntax)));
  const isPacked = (set: CharSet): boolean => target.hasRuntime && isPackedSet(set, isFromUnicode);
  const packedClasses = packedClassesOf(members, patternSets, isPacked, namedSets);
  const rangeSets = firstOfEach([
    ...lookups.flatMap(({ layers, productions }) => longSetsIn(layers, [...productions.keys()])),
    ...alphabets.flatMap(({ layers, productions }) => longSetsIn(layers, productions)),
    ...[...patternSets].flatMap(([key, { productions }]) =>
      longSetsIn([{ parts: packedClasses.get(key) ?? [] }], productions),
    ),
  ]);
  const hasPackedSet = [
    ...Array.from(rangeSets.values(), ({ set }) => set),
    ...members.flatMap((one) => (one.roles.has("ranges") ? setOfClass(one.language)! : [])),
  ].some(isPacked);
  const unions = [
    ...lookups.flatMap(({ layers }) => layers.map(({ parts }) => parts)),
    ...packedClasses.values(),
  ];
  const declarations = closureOf(library, [
    ...helpers,
    ...members.flatMap(runtimeOf),
    ...(hasPackedSet ? ["unpackRanges"] : []),
    ...(packedClasses.size > 0 ? ["classOfRanges"] : []),
    ...(unions.some((parts) => parts[1]) ? ["rangesOf"] : []),
  ]);
  return {
    members,
    alphabets,
    lookups,
    rangeSets,
    isFromUnicode,
    properties,
    patternSets,
    packedClasses,
    absent: [...new Set(needs.filter((need) => !met.includes(need)).map(({ name }) => name))],
    declarations,
    exported: exportedDeclarations(selection, members, declarations, library),
  };
}

/** Some members, each after those whose patterns it names. `withPattern` makes one that has its pattern. */
function withNamedPatterns(
  members: readonly Member[],
  withPattern: (name: string) => Member,
): Member[] {
  const byName = new Map(members.map((member) => [member.production.name, member]));
  const namedBy = ({ pattern }: Member): string[] =>
    pattern.flatMap(({ production }) => production ?? []);
  const named = new Set(members.flatMap(namedBy));
  for (const name of named) {
    if (!byName.get(name)?.roles.has("pattern")) byName.set(name, withPattern(name));
    for (const inner of namedBy(byName.get(name)!)) named.add(inner);
  }
  const ordered = new Set<Member>();
  const add = (name: string): void => {
    const member = byName.get(name)!;
    if (!ordered.has(member)) namedBy(member).forEach(add);
    ordered.add(member);
  };
  for (const { production } of members) add(production.name);
  return [...ordered];
}

function runtimeOf(member: Member): string[] {
  return [...member.roles].flatMap((role) => [
    ...(roles[role].needs?.(member.traits).runtime ?? []),
    ...(roles[role].types?.runtime ?? []),
  ]);
}

function longSetsIn(
  layers: readonly Pick<Layer, "parts">[],
  productions: readonly string[],
): SharedSet[] {
  const long = layers.flatMap(({ parts }) => parts).filter((set) => !isInline(set));
  return long.map((set) => ({ set, productions }));
}

function namedClassesOf(member: Member, syntax: RegexSyntax): SharedSet[] {
  const { production, language, pattern, roles: own } = member;
  if (!own.has("pattern") || isOneClass(language, syntax)) return [];
  return namedClassesIn(pattern, syntax).map((set) => ({ set, productions: [production.name] }));
}

/** By `keyOfSet`. A class production's own pattern is packed too, if the module has its ranges. */
function packedClassesOf(
  members: readonly Member[],
  patternSets: Contents["patternSets"],
  isPacked: (set: CharSet) => boolean,
  namedSets: () => readonly CharSet[],
): Contents["packedClasses"] {
  const packed = new Map<string, readonly CharSet[]>();
  for (const [key, { set }] of patternSets) {
    if (!isPacked(set)) continue;
    const inside = namedSets().filter((one) => !isInline(one) && one.isSubsetOf(set));
    packed.set(key, partsOf(set, inside) ?? [set]);
  }
  for (const { language, roles: own } of members) {
    const set = own.has("pattern") && own.has("ranges") && setOfClass(language);
    if (set && isPacked(set)) packed.set(keyOfSet(set), [set]);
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
  declarations: readonly Declaration[],
  library: Library,
): string[] {
  const throws = declarations.some(({ name }) => name === "ValidationError");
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
