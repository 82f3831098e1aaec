import type { CharSet } from "refa";
import { LimitExceeded } from "../limits.js";
import { descendants, type Grammar, type Production, referencesIn } from "../read/syntax.js";
import { errorAt, throwIfAny } from "../report/errors.js";
import { dependenciesOf, type Obstacle } from "./dependencies.js";
import { classesOf, type NamedClass } from "./describe.js";
import { languageOf } from "./expression.js";
import { classOf, type Language, maxCodePoint, setOfRanges } from "./language.js";
import { complaintsOf } from "./obstacles.js";

export interface Compilation {
  readonly grammar: Grammar;
  /** The productions asked for and all that they use, but for those with an obstacle. */
  readonly languages: ReadonlyMap<string, Language>;
  /** For each of those, the classes in which its messages can speak. */
  readonly classesIn: ReadonlyMap<string, readonly NamedClass[]>;
  readonly obstacles: ReadonlyMap<string, Obstacle>;
}

const allButSurrogates = setOfRanges([
  { min: 0, max: 0xd7ff },
  { min: 0xe000, max: maxCodePoint },
]);

/** The compile stage: a minimal DFA for each of `names` that can have one. */
export function compile(grammar: Grammar, names: Iterable<string>): Compilation {
  const { order, obstacles } = dependenciesOf(grammar, names);
  const languages = new Map<string, Language>();
  const classesIn = new Map<string, NamedClass[]>();
  const compileAll = (ordered: readonly string[], universe: CharSet): void => {
    for (const name of ordered.filter((candidate) => !languages.has(candidate))) {
      const production = grammar.get(name)!;
      const build = (): Language => languageOf(production.expression, { languages, universe });
      const language = withinLimits(production, build);
      const used = referencesIn(production.expression).map((other) => classesIn.get(other.name)!);
      languages.set(name, language);
      classesIn.set(name, classesOf(name, language, [...new Set(used)]));
    }
  };

  const regular = order.filter((name) => !obstacles.has(name));
  let universe = allButSurrogates;
  // XML 1.0, section 6: a negated class is taken within Char. So Char comes first, and negated
  // classes in its own definition cannot depend on it.
  if (grammar.has("Char") && regular.some((name) => hasNegatedClass(grammar.get(name)!))) {
    const char = dependenciesOf(grammar, ["Char"]);
    if (!char.obstacles.has("Char")) {
      compileAll(char.order, allButSurrogates);
      universe = classOf(languages.get("Char")!) ?? allButSurrogates;
    }
  }
  compileAll(regular, universe);
  return { grammar, languages, classesIn, obstacles };
}

/** Throws if any of `names` has an obstacle, with one problem for each cause. */
export function requireCompiled(
  { grammar, obstacles }: Compilation,
  names: readonly string[],
): void {
  const stopped = new Map<Obstacle, string>();
  for (const name of names) {
    const obstacle = obstacles.get(name);
    if (obstacle && !stopped.has(obstacle)) stopped.set(obstacle, name);
  }
  const firstStopped = Array.from(stopped, ([obstacle, name]) => [name, obstacle] as const);
  throwIfAny([...complaintsOf(grammar, firstStopped).values()]);
}

/** Runs work on one production, and reports a limit that it meets at that production. */
export function withinLimits<Result>(production: Production, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    throw errorAt(production, `${production.name} passes ${error.message}`);
  }
}

function hasNegatedClass({ expression }: Production): boolean {
  return descendants(expression).some((node) => node.kind === "class" && node.negated);
}
