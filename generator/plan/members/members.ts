// The productions for which a module holds code: those that it exports, and those that they need.

import type { AnyLanguage } from "../../automata/limits/limited-language.js";
import { changedProductions } from "../../diagnose/replacements.js";
import { joiningTokens } from "../../diagnose/spacing.js";
import { moduleRegexOf } from "../../regex/javascript.js";
import { nothing, type Regex } from "../../regex/tree.js";
import { fileNameOf } from "../../report/place.js";
import type { Sources } from "../../resolve/sources.js";
import { constraintsOf, referrersOf } from "../../syntax/dependencies.js";
import { plainNameOf, type Production, propertiesIn } from "../../syntax/tree.js";
import { ownTypeOf, type Role, roles, type Traits, withNeeds } from "../roles.js";
import { closureOf, type Library, type Need } from "../exports/library.js";
import { fieldsOf } from "./parts.js";
import { type Pattern, patternFinder, productionsNamedIn } from "./patterns.js";
import type { Selection } from "../exports/select.js";
import { traitsOf } from "./traits.js";
import { dependsOnVersion } from "../tables/unicode-sets.js";

/** A production for which the module holds code. */
export interface Member {
  readonly production: Production;
  readonly language: AnyLanguage;
  /** If none of its roles uses a regex, none has been derived, and this matches nothing. */
  readonly regex: Regex;
  /** Not set if the module does not have its pattern. */
  readonly pattern: Pattern | undefined;
  readonly traits: Traits;
  /** All that it becomes in this module, and which of that is exported. */
  readonly roles: ReadonlySet<Role>;
  readonly exported: ReadonlySet<Role>;
  /** Whether it joins tokens between which its grammar allows space without saying so. */
  readonly joinsTokens: boolean;
  /** If it is a built-in production, or replaces one, the rules of the user's that change it. */
  readonly changedBy: readonly { readonly name: string; readonly file: string }[];
  /** Why it is here: for its own exports, for a helper, or only for another's pattern or parts. */
  readonly purpose: "export" | "helper" | "inner";
  /** The constraints on it and on the rules that it uses. No validator checks those. */
  readonly constraints: readonly string[];
  /** Whether it, or a rule that it uses, names a Unicode property. */
  readonly usesProperties: boolean;
}

/** `met` is what the helpers need of the grammar. */
export function membersOf(
  { compilation, exports, helpers, target }: Selection,
  sources: Sources,
  library: Library,
  met: readonly Need[],
): Member[] {
  const { syntax } = target;
  const typesOfHelpers = closureOf(library, helpers, "signatureTypes").flatMap(
    (declaration) => declaration.signatureTypes,
  );
  const typesOfParts = new Set(
    [...exports]
      .filter(([, list]) => list.includes("parse"))
      .flatMap(([name]) => fieldsOf(compilation, name).flatMap(({ productions }) => productions)),
  );
  const joining = new Set(joiningTokens(compilation, [...exports.keys()]));
  const constraints = constraintsOf(compilation.grammar, exports.keys());

  const withProperties = [...compilation.grammar.values()].filter(({ expression }) =>
    propertiesIn(expression).some(dependsOnVersion),
  );
  const usingProperties = new Set(
    referrersOf(withProperties, compilation.grammar, [...exports.keys()]),
  );

  const ofBuiltIns = sources.replacements.filter(({ old }) => sources.grammar.get(old)!.isBuiltIn);
  const changed = changedProductions(compilation, ofBuiltIns);

  const patternOf = patternFinder(compilation, syntax);
  const usedByHelpers = (name: string): Role[] =>
    met.filter((need) => need.production === name).map(({ role }) => role);
  /** `isNamed` is set if another production's pattern refers to this production's pattern. */
  const memberOf = (production: Production, isNamed: boolean): Member => {
    const { name } = production;
    const forHelpers = usedByHelpers(name);
    const used: Role[] = [...forHelpers, ...(isNamed ? ["pattern" as const] : [])];
    const language = compilation.languages.get(name)!;
    const inSignature =
      typesOfParts.has(name) ||
      (used.includes("type") && typesOfHelpers.includes(production.plainName));
    const asked: Role[] = [...(exports.get(name) ?? []), ...(inSignature ? ["type" as const] : [])];
    const traits = traitsOf(compilation, name, target, [...asked, ...used]);
    const all = withNeeds([...asked, ...used], traits);
    const regex = [...all].some((role) => roles[role].needsRegex === "regex")
      ? moduleRegexOf(compilation, syntax, name, "regex").regex
      : nothing;
    return {
      production,
      language,
      regex,
      pattern: all.has("pattern") ? patternOf(name) : undefined,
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
      purpose: exports.has(name) ? "export" : forHelpers[0] ? "helper" : "inner",
      constraints: constraints.get(name) ?? [],
      usesProperties: usingProperties.has(name),
    };
  };
  return withNamedPatterns(
    [...compilation.grammar.values()]
      .filter(({ name }) => exports.has(name) || typesOfParts.has(name) || usedByHelpers(name)[0])
      .map((production) => memberOf(production, false)),
    (name) => memberOf(compilation.grammar.get(name)!, true),
  );
}

/**
 * Adds the members whose patterns are referred to, and puts each before its users. `withPattern` makes
 * the member for a production, with its pattern.
 */
function withNamedPatterns(
  members: readonly Member[],
  withPattern: (name: string) => Member,
): Member[] {
  const byName = new Map(members.map((member) => [member.production.name, member]));
  const namedBy = ({ pattern }: Member): string[] => productionsNamedIn(pattern);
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
