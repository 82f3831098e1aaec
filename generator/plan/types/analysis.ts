// Whole-grammar analysis. None of it depends on what `--only` names, so all modules of one grammar
// agree on their types.

import { sampleOf } from "../../automata/example.js";
import { setOfClass } from "../../automata/language.js";
import { isLimited, upperBoundOf } from "../../automata/limits/limited-language.js";
import { type Compilation, compile } from "../../compile/compile.js";
import type { ImportedEdition } from "../../resolve/imported-editions.js";
import type { Sources } from "../../resolve/sources.js";
import { groupsOf } from "../../syntax/dependencies.js";
import { type Grammar, namesToAskFor, plainNameOf, referencesIn } from "../../syntax/tree.js";
import {
  brandFinder,
  type Brands,
  type Candidate,
  type ImportedType,
  type Tier,
} from "./brands.js";
import { limitedBrandFinder } from "./limited-brands.js";
import { mayAccept } from "./sample.js";

/** A production that takes more steps is secondary. Released types depend on this number. */
const cheapSteps = 1_000_000;

/** The brands of each of the productions `typed`, which have been compiled in `asked`. */
export function brandsOf(
  typed: readonly string[],
  asked: Compilation,
  sources: Sources,
): Map<string, Brands> {
  if (typed.length === 0) return new Map();
  const { grammar } = asked;
  const imported = new Map(sources.imports.flatMap((one) => typesOfImport(one, grammar)));
  const names = namesToAskFor(grammar).filter((name) => !grammar.get(name)!.importedFrom);
  const nesting = names.filter((name) => needsMaxDepth(grammar, name));
  const fromFiles = new Set(sources.fromFiles);
  const tierOf = (name: string): Tier => {
    if (!sources.written.has(name) || needsMaxDepth(grammar, name)) return "secondary";
    if (sources.edition?.productions.includes(name)) return "exported by the edition";
    return fromFiles.has(name) ? "in a file" : "in the edition";
  };

  const flat = names.filter((name) => !needsMaxDepth(grammar, name));
  const compilation = compile(grammar, flat);
  const exact = candidatesAmong(flat, compilation, tierOf);
  const limited = flat.flatMap((name) => {
    const language = compilation.languages.get(name);
    return language && isLimited(language) ? { production: grammar.get(name)!, language } : [];
  });
  const tiers = new Map(exact.map(({ production, tier }) => [production.name, tier]));
  const stable = [...imported.values()].filter(({ tier }) => tier !== "secondary");
  const find = brandFinder(exact, stable);
  const findLimited = limitedBrandFinder(limited, find);
  const brandsFor = (name: string): Brands => {
    const [language, tier] = [asked.languages.get(name)!, tiers.get(name) ?? "secondary"];
    // A production that needs --max-depth is often very large, so compiling it is avoided. Only a
    // secondary type can carry its brand, and only if it may accept a sample of that type.
    const sample = tier === "secondary" && nesting[0] && sampleOf(upperBoundOf(language));
    const outer = sample ? nesting.filter(mayAccept(grammar, sample)) : [];
    const further = candidatesAmong(outer, compile(grammar, outer), tierOf);
    const production = grammar.get(name)!;
    return isLimited(language)
      ? findLimited({ production, language }, further)
      : find.of({ production, language, tier }, further);
  };
  return new Map(typed.map((name) => [name, imported.get(name)?.brands ?? brandsFor(name)]));
}

/** The types of an imported edition, worked out from its own productions alone. */
function typesOfImport(
  { edition, names, coreRules }: ImportedEdition,
  grammar: Grammar,
): [name: string, type: Candidate & ImportedType][] {
  const tierOf = (name: string): Tier => {
    if (coreRules.has(name)) return "secondary";
    const isExported = edition.productions.includes(plainNameOf(grammar, name));
    return isExported ? "exported by the edition" : "in the edition";
  };
  const candidates = candidatesAmong([...names.values()], compile(grammar, names.values()), tierOf);
  const find = brandFinder(candidates);
  return candidates.map((one) => [one.production.name, { ...one, brands: find.of(one, []) }]);
}

/** Those of `names` that compile to string productions with no limits. A costly one is always secondary. */
function candidatesAmong(
  names: readonly string[],
  { grammar, languages, costs }: Compilation,
  tierOf: (name: string) => Tier,
): Candidate[] {
  const costly = new Set<string>();
  // Each production comes after those that it uses.
  for (const group of groupsOf(grammar, names)) {
    const used = group.flatMap(({ expression }) => referencesIn(expression));
    const isCostly =
      group.some(({ name }) => (costs.get(name) ?? 0) > cheapSteps) ||
      used.some(({ name }) => costly.has(name));
    if (isCostly) for (const { name } of group) costly.add(name);
  }
  return names.flatMap((name) => {
    const language = languages.get(name);
    const tier = costly.has(name) ? "secondary" : tierOf(name);
    return language && !isLimited(language) && !setOfClass(language)
      ? { production: grammar.get(name)!, language, tier }
      : [];
  });
}

function needsMaxDepth(grammar: Grammar, name: string): boolean {
  return grammar.get(name)!.maxDepth !== undefined;
}
