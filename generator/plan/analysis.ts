// Whole-grammar analysis. None of it depends on what `--only` names, so all modules of one grammar
// agree on their types.

import { sampleOf } from "../automata/example.js";
import { setOfClass } from "../automata/language.js";
import { type Compilation, compile } from "../compile/compile.js";
import type { NamedClass } from "../compile/describe.js";
import type { Sources } from "../resolve/sources.js";
import { groupsOf } from "../syntax/dependencies.js";
import { type Grammar, namesToAskFor, referencesIn } from "../syntax/tree.js";
import { brandFinder, type Brands, type Candidate, type Tier } from "./brands.js";
import { mayAccept } from "./sample.js";

/** A production that takes more steps is secondary. Released types depend on this number. */
const cheapSteps = 1_000_000;

/** All classes of the grammar. A set of code points is named after the class that has it. */
export function classesOfGrammar(grammar: Grammar): NamedClass[] {
  const names = namesToAskFor(grammar).filter((name) => !isLimited(grammar, name));
  const { languages } = compile(grammar, names);
  return names.flatMap((name) => {
    const language = languages.get(name);
    const set = language && setOfClass(language);
    return set ? { name, set } : [];
  });
}

/** The brands of each of the productions `typed`, which have been compiled in `asked`. */
export function brandsOf(
  typed: readonly string[],
  asked: Compilation,
  sources: Sources,
): Map<string, Brands> {
  if (typed.length === 0) return new Map();
  const { grammar } = asked;
  const names = namesToAskFor(grammar);
  const limited = names.filter((name) => isLimited(grammar, name));
  const exact = candidatesAmong(
    names.filter((name) => !isLimited(grammar, name)),
    sources,
  );
  const tiers = new Map(exact.map(({ name, tier }) => [name, tier]));
  const find = brandFinder(exact);
  const brandsFor = (name: string): Brands => {
    const [language, tier] = [asked.languages.get(name)!, tiers.get(name) ?? "secondary"];
    // A production that needs --max-depth is often very large, so compiling it is avoided. Only a
    // secondary type can carry its brand, and only if it may accept a sample of that type.
    const outer =
      tier === "secondary" ? limited.filter(mayAccept(grammar, sampleOf(language))) : [];
    return find({ name, language, tier }, candidatesAmong(outer, sources));
  };
  return new Map(typed.map((name) => [name, brandsFor(name)]));
}

/** Those of `names` that compile to string productions. */
function candidatesAmong(names: readonly string[], sources: Sources): Candidate[] {
  if (names.length === 0) return [];
  const { grammar, written, edition } = sources;
  const { languages, costs } = compile(grammar, names);
  const costly = new Set<string>();
  // Each production comes after those that it uses.
  for (const group of groupsOf(grammar, names)) {
    const used = group.flatMap(({ expression }) => referencesIn(expression));
    const isCostly =
      group.some(({ name }) => (costs.get(name) ?? 0) > cheapSteps) ||
      used.some(({ name }) => costly.has(name));
    if (isCostly) for (const { name } of group) costly.add(name);
  }

  const fromFiles = new Set(sources.fromFiles);
  const tierOf = (name: string): Tier => {
    if (costly.has(name) || !written.has(name) || isLimited(grammar, name)) return "secondary";
    if (edition?.productions.includes(name)) return "exported by the edition";
    return fromFiles.has(name) ? "in a file" : "in the edition";
  };
  return names.flatMap((name) => {
    const language = languages.get(name);
    return language && !setOfClass(language) ? { name, language, tier: tierOf(name) } : [];
  });
}

function isLimited(grammar: Grammar, name: string): boolean {
  return grammar.get(name)!.maxDepth !== undefined;
}
