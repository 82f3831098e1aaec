import type { CharSet } from "refa";
import { allButSurrogates } from "../automata/language.js";
import { type AnyLanguage, classOf } from "../automata/limits/limited-language.js";
import { GaveUp } from "../gave-up.js";
import { groupsOf } from "../syntax/dependencies.js";
import { type Grammar, type Production, referencesIn } from "../syntax/tree.js";
import { automatonOf } from "./automaton.js";
import { classesOf, type NamedClass } from "./describe.js";
import {
  type CompileError,
  compileErrorsIn,
  recursionError,
  tooLargeError,
  worstOf,
} from "./errors.js";
import { classifyRecursion, type Cycle } from "./recursion.js";

/** The productions that were asked for and all that they use. Each has a language or an error. */
export interface Compilation {
  readonly grammar: Grammar;
  readonly languages: ReadonlyMap<string, AnyLanguage>;
  /** For each production, the named classes that it is built from. Messages use those names. */
  readonly classesIn: ReadonlyMap<string, readonly NamedClass[]>;
  /** For each production, the code points that a negated class in it chooses from. */
  readonly universes: ReadonlyMap<string, CharSet>;
  readonly errors: ReadonlyMap<string, CompileError>;
  /** For each production that has a language, the steps that it took to build. */
  readonly costs: ReadonlyMap<string, number>;
}

/**
 * The compile stage: builds a minimal DFA for each of `names` and for all that they use. A
 * production that cannot have a DFA gets a compile error instead. Any later stage may call this for
 * what it needs, since no automaton is built twice.
 */
export function compile(grammar: Grammar, names: Iterable<string>): Compilation {
  const languages = new Map<string, AnyLanguage>();
  const classesIn = new Map<string, NamedClass[]>();
  const universes = new Map<string, CharSet>();
  const errors = new Map<string, CompileError>();
  const costs = new Map<string, number>();
  /** What each Char gives a negated class to choose from. An imported edition has its own. */
  const chars = new Map<string, CharSet | CompileError>();
  let spent = 0;

  const build = (production: Production, cycle: Cycle | undefined, universe: CharSet): void => {
    const { name, expression } = production;
    const { language, cost } = automatonOf(production, cycle, { languages, universe }, spent);
    spent += cost;
    universes.set(name, universe);
    if (language instanceof GaveUp) {
      errors.set(name, tooLargeError(production, language.exceeded));
      return;
    }
    costs.set(name, cost);
    const named = referencesIn(expression).map((other) => other.name);
    // A negated class uses Char without naming it.
    if (production.universe !== undefined) named.unshift(production.universe);
    const used = named.map((other) => classesIn.get(other) ?? []);
    languages.set(name, language);
    classesIn.set(name, classesOf(production, language, [...new Set(used)]));
  };

  /** A group is one production, or several that are mutually recursive. */
  const compileGroup = (group: readonly Production[]): void => {
    const first = group[0]!;
    if (languages.has(first.name) || errors.has(first.name)) return;
    // The members of a group are in one scope, and so have the same Char.
    const char = group.find((one) => one.universe !== undefined)?.universe;
    const universe = char === undefined ? allButSurrogates : chars.get(char)!;
    const recursion = classifyRecursion(group);
    let failure = worstOf(grammar, [
      ...(recursion && "referrer" in recursion ? [recursionError(grammar, recursion)] : []),
      ...group.flatMap((production) => compileErrorsIn(production, grammar, errors)),
      ...("kind" in universe ? [universe] : []),
    ]);
    const cycle = recursion && "members" in recursion ? recursion : undefined;
    for (const production of group) {
      if (failure) errors.set(production.name, failure);
      else build(production, cycle, "kind" in universe ? allButSurrogates : universe);
      // The other members of a cycle need this one.
      failure = errors.get(production.name);
    }
  };

  const compileChar = (name: string): void => {
    // A negated class in Char's own definition cannot depend on it.
    chars.set(name, allButSurrogates);
    compileAll([name]);
    const [language, failure] = [languages.get(name), errors.get(name)];
    const isBroken = failure?.kind === "unreadable" || failure?.kind === "too-large";
    chars.set(name, isBroken ? failure : ((language && classOf(language)) ?? allButSurrogates));
  };

  const compileAll = (roots: Iterable<string>): void => {
    const groups = groupsOf(grammar, roots);
    for (const { universe } of groups.flat()) {
      if (universe !== undefined && !chars.has(universe)) compileChar(universe);
    }
    groups.forEach(compileGroup);
  };

  compileAll(names);
  return { grammar, languages, classesIn, universes, errors, costs };
}

/** Whether a negated class would be taken from a Char that is no class. */
export function negatesNoClass(grammar: Grammar): boolean {
  if (![...grammar.values()].some(({ universe }) => universe === "Char")) return false;
  const { languages, errors } = compile(grammar, ["Char"]);
  const language = languages.get("Char");
  return language ? !classOf(language) : errors.get("Char")!.kind === "recursive";
}
