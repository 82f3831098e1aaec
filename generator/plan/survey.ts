// What a module knows about the whole of its grammar, whatever it exports.

import { brandFinder, type Brands, type Standing } from "../compile/brands.js";
import { type Compilation, compile } from "../compile/compile.js";
import type { NamedClass } from "../compile/describe.js";
import { setOfClass } from "../compile/language.js";
import { limits } from "../limits.js";
import { namesToAskFor } from "../read/syntax.js";
import type { Sources } from "./request.js";

export interface Survey {
  /** All classes of the grammar. A set of code points is named after the class that has it. */
  readonly classes: readonly NamedClass[];
  /** The brands of each of the productions that were asked about. */
  readonly brands: ReadonlyMap<string, Brands>;
}

/** The steps for each production of the survey. One that needs more is left out of it. */
const stepsInSurvey = 10 * limits.fewSteps;

/** Looks at every production, so that each of `typed` has the same type whatever `--only` names. */
export function survey(asked: Compilation, sources: Sources, typed: readonly string[]): Survey {
  // What --max-depth makes possible must not change the other productions, and so comes last.
  const isLimited = (name: string): boolean => asked.grammar.get(name)!.maxDepth !== undefined;
  const names = namesToAskFor(asked.grammar).sort(
    (a, b) => Number(isLimited(a)) - Number(isLimited(b)),
  );
  const { languages } = compile(asked.grammar, names, stepsInSurvey);
  const fromFiles = new Set(sources.fromFiles);
  const standingOf = (name: string): Standing => {
    if (!languages.has(name) || !sources.written.has(name) || isLimited(name))
      return "only if asked for";
    if (sources.edition?.productions.includes(name)) return "exported by the edition";
    return fromFiles.has(name) ? "in a file" : "in the edition";
  };
  const all = names.flatMap((name) => {
    const language = languages.get(name) ?? asked.languages.get(name);
    return language
      ? { name, language, set: setOfClass(language), standing: standingOf(name) }
      : [];
  });
  const brandsOf = brandFinder(
    all.filter(({ name, set }) => !set && (sources.written.has(name) || typed.includes(name))),
  );
  return {
    classes: all.flatMap(({ name, set }) => (set && !isLimited(name) ? { name, set } : [])),
    brands: new Map(typed.map((name) => [name, brandsOf(name)])),
  };
}
