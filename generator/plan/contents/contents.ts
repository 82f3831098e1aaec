// The third step of a plan: from the exports of a module to all that it has to hold.

import type { CharSet } from "refa";
import { keyOfSet, kindOf, type Language } from "../../automata/language.js";
import { columnsOf, directLimitOf } from "../../automata/table.js";
import type { Compilation } from "../../compile/compile.js";
import { changedProductions } from "../../diagnose/replacements.js";
import { joiningTokens } from "../../diagnose/spacing.js";
import { LimitExceeded } from "../../limits.js";
import { type Dialect, noFlags, uOrVFlag } from "../../regex/dialect.js";
import {
  moduleRegexOf,
  type RegexSyntax,
  regexSyntaxOf,
  writeForModule,
} from "../../regex/javascript.js";
import { sourceOf } from "../../regex/source.js";
import { nothing, type Regex } from "../../regex/tree.js";
import { fileNameOf } from "../../report/place.js";
import type { Sources } from "../../resolve/sources.js";
import { constraintsOf } from "../../syntax/dependencies.js";
import { type Production, unqualified } from "../../syntax/tree.js";
import { type Alphabet, shareAlphabets } from "./alphabets.js";
import { closureOf, type Declaration, isMet, type Library, needsOf } from "./library.js";
import { type Lookup, shareLookups } from "./lookups.js";
import { isOneClass, namedClassesIn } from "./patterns.js";
import { type Role, roles, type Traits } from "../roles.js";
import type { Selection } from "./select.js";
import { shapeOf } from "./predicate.js";

/** A production for which the module holds code. */
export interface Member {
  readonly production: Production;
  readonly language: Language;
  /** If none of its roles uses a regex, none has been derived, and this matches nothing. */
  readonly regex: Regex;
  readonly traits: Traits;
  /** All that it becomes in this module, and which of that is exported. */
  readonly roles: ReadonlySet<Role>;
  readonly exported: ReadonlySet<Role>;
  /** Whether it joins tokens between which its grammar allows space without saying so. */
  readonly joinsTokens: boolean;
  /** If it is a built-in production, or replaces one, the rules of the user's that change it. */
  readonly changedBy: readonly { readonly name: string; readonly file: string }[];
  /** Whether it is only here because a helper needs it. */
  readonly isForHelper: boolean;
  /** The constraints on it and on the rules that it uses. No validator checks those. */
  readonly constraints: readonly string[];
}

/** A set of code points that is too long to be written where it is used, and so gets a constant. */
export interface SharedSet {
  readonly set: CharSet;
  /** The productions that use it. It is named after their classes. */
  readonly productions: readonly string[];
}

export interface Contents {
  readonly syntax: RegexSyntax;
  /** In the order of the grammar. */
  readonly members: readonly Member[];
  readonly alphabets: readonly Alphabet[];
  readonly lookups: readonly Lookup[];
  /** The long sets in the alphabets and lookup tables, and those in the patterns, by `keyOfSet`. */
  readonly rangeSets: ReadonlyMap<string, SharedSet>;
  readonly patternSets: ReadonlyMap<string, SharedSet>;
  /** The optional productions that the helpers use and the grammar lacks. */
  readonly absent: readonly string[];
  readonly declarations: readonly Declaration[];
  /** The names of the declarations that are exported. */
  readonly exported: readonly string[];
}

const maxInlineRanges = 4;
/** A regex up to this long is a literal even if the module has its pattern too. */
const maxRepeatedRegexLength = 60;
/** A table of more cells no longer fits a screen or two. Unpacking a smaller one only slows an import. */
const maxReadableCells = 1500;

export function contentsOf(selection: Selection, sources: Sources, library: Library): Contents {
  const { compilation, exports, helpers, es5 } = selection;
  const syntax = regexSyntaxOf(es5);
  const needs = needsOf(library, helpers);
  const met = needs.filter((need) => isMet(need, compilation));
  const typesOfHelpers = closureOf(library, helpers, "signatureTypes").flatMap(
    (declaration) => declaration.signatureTypes,
  );
  const joining = new Set(joiningTokens(compilation, [...exports.keys()]));
  const constraints = constraintsOf(compilation.grammar, exports.keys());

  const ofBuiltIns = sources.replacements.filter(({ old }) => sources.grammar.get(old)!.isBuiltIn);
  const changed = changedProductions(compilation, ofBuiltIns);

  const members = [...compilation.grammar.values()].flatMap((production): Member | [] => {
    const { name } = production;
    const used = met.filter((need) => need.production === name).map(({ role }) => role);
    if (!exports.has(name) && used.length === 0) return [];
    const language = compilation.languages.get(name)!;
    const inSignature = used.includes("type") && typesOfHelpers.includes(unqualified(name));
    const asked: Role[] = [...(exports.get(name) ?? []), ...(inSignature ? ["type" as const] : [])];
    const traits = es5 ? es5TraitsOf(compilation, name) : traitsOf(compilation, name, asked, used);
    const all = withNeeds([...asked, ...used], traits);
    const regex = [...all].some((role) => roles[role].needsRegex)
      ? moduleRegexOf(compilation, name, es5)
      : nothing;
    return {
      production,
      language,
      regex: regex instanceof LimitExceeded ? nothing : regex,
      traits,
      roles: all,
      exported: new Set(asked.flatMap((role) => [role, ...ownTypeOf(role, traits)])),
      joinsTokens: joining.has(name),
      changedBy: (changed.get(name) ?? [])
        .filter((cause) => production.isBuiltIn || cause.name === name)
        .map((cause) => ({ name: unqualified(cause.name), file: fileNameOf(cause.place) })),
      isForHelper: !exports.has(name),
      constraints: constraints.get(name) ?? [],
    };
  });

  const tabled = members.filter((member) => member.roles.has("table"));
  const alphabets = shareAlphabets(new Map(tabled.map((m) => [m.production.name, m.language])));
  const lookups = shareLookups(
    new Map(
      members.flatMap(({ production, roles: own, traits: { lookup } }) =>
        own.has("is") && lookup ? [[production.name, lookup] as const] : [],
      ),
    ),
  );
  const declarations = closureOf(library, [...helpers, ...members.flatMap(runtimeOf)]);
  return {
    syntax,
    members,
    alphabets,
    lookups,
    rangeSets: firstOfEach([
      ...lookups.flatMap(({ sets, productions }) => longSetsAmong(sets, [...productions.keys()])),
      ...alphabets.flatMap(({ columns, productions }) => longSetsAmong(columns, productions)),
    ]),
    patternSets: firstOfEach(members.flatMap((member) => namedClassesOf(member, syntax))),
    absent: [
      ...new Set(needs.filter((need) => !met.includes(need)).map((n) => unqualified(n.production))),
    ],
    declarations,
    exported: exportedDeclarations(selection, members, declarations, library),
  };
}

function es5TraitsOf(compilation: Compilation, name: string): Traits {
  const regex = moduleRegexOf(compilation, name, true);
  const kind = kindOf(compilation.languages.get(name)!);
  const sharesPattern = isLong(regex, noFlags);
  return { predicate: "ES5 regex", runs: new Map(), kind, isPacked: false, sharesPattern };
}

function isLong(regex: Regex | LimitExceeded, dialect: Dialect): boolean {
  if (regex instanceof LimitExceeded) return false;
  return sourceOf(writeForModule(regex, dialect)).length > maxRepeatedRegexLength;
}

function traitsOf(
  compilation: Compilation,
  name: string,
  asked: readonly Role[],
  used: readonly Role[],
): Traits {
  const language = compilation.languages.get(name)!;
  const shape = shapeOf(compilation, name, [...asked, ...used].some(runsPredicate));
  const regex = asked.includes("pattern") ? moduleRegexOf(compilation, name) : nothing;
  // A predicate that runs its regex should not have to assemble it first.
  const sharesPattern = shape.predicate !== "regex, then table" && isLong(regex, uOrVFlag);
  const columns = columnsOf([language]);
  const isPacked = language.length * columns.length > maxReadableCells;
  const traits = { ...shape, kind: kindOf(language), isPacked, sharesPattern };
  // A table that reaches above U+FFFF takes hundreds of kilobytes, so a production gets just one.
  const wouldHaveTwo = traits.lookup && withNeeds([...asked, ...used], traits).has("table");
  return wouldHaveTwo && directLimitOf(columns) > 0x10000
    ? { ...traits, lookup: undefined }
    : traits;
}

/** A regex counts, because how it is written depends on whether the predicate runs it. */
function runsPredicate(role: Role): boolean {
  return ["is", "assert", "explain", "regex"].includes(role);
}

function withNeeds(wanted: readonly Role[], traits: Traits): Set<Role> {
  const all = new Set(wanted);
  for (const role of all) {
    const needed = [...(roles[role].needs?.(traits).roles ?? []), ...ownTypeOf(role, traits)];
    for (const other of needed) all.add(other);
  }
  return all;
}

/** A class has no type of its own. */
function ownTypeOf(role: Role, { kind }: Traits): Role[] {
  return roles[role].types?.own && kind === "string" ? ["type"] : [];
}

function runtimeOf(member: Member): string[] {
  return [...member.roles].flatMap((role) => [
    ...(roles[role].needs?.(member.traits).runtime ?? []),
    ...(roles[role].types?.runtime ?? []),
  ]);
}

function longSetsAmong(sets: readonly CharSet[], productions: readonly string[]): SharedSet[] {
  const long = sets.filter((set) => set.ranges.length > maxInlineRanges);
  return long.map((set) => ({ set, productions }));
}

function namedClassesOf(member: Member, syntax: RegexSyntax): SharedSet[] {
  const { production, language, regex, roles: own } = member;
  if (!own.has("pattern") || isOneClass(language, syntax)) return [];
  return namedClassesIn(regex, syntax).map((set) => ({ set, productions: [production.name] }));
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
