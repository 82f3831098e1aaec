// Finds the subtractions that a production's messages can blame. A subtraction is to blame if the text
// would get further without it. So the production is compiled once more without each subtraction.

import { budgetOf, restrict } from "../automata/dfa.js";
import {
  alphabetOf,
  type AnyLanguage,
  isLimited,
  keyOf,
  kindOf,
  tableStatesOf,
} from "../automata/limits/limited-language.js";
import { columnsOf } from "../automata/table.js";
import { attempt } from "../gave-up.js";
import { append } from "../lists.js";
import { memoize } from "../memo.js";
import { bottomUp } from "../syntax/dependencies.js";
import {
  combine,
  type Expression,
  type Production,
  qualified,
  referencesIn,
  unsubtractedIn,
  topOf,
} from "../syntax/tree.js";
import type { Compilation } from "./compile.js";
import { describeExclusion } from "./exclusion-words.js";
import { plainClass } from "./expression.js";
import { anyLanguageOf } from "./limited.js";
import { lengthSubtractionsIn } from "./long-texts.js";
import { statedLengthsOf } from "./stated-lengths.js";

/** The subtracted terms of one rule that are described alike. */
export interface Subtraction {
  readonly owner: Production;
  readonly terms: readonly Expression[];
  /** Such as `may not start with "xml"`, if there is a short description. */
  readonly predicate: string | undefined;
  /** Whether it applies to all of the owner's text, and not just to a piece of it. */
  readonly isWhole: boolean;
  /** Whether it only subtracts the texts from some length on. */
  readonly isLength: boolean;
}

export interface Exclusion {
  readonly subtraction: Subtraction;
  readonly without: AnyLanguage;
}

/** Each one costs a table, so a production explains only the first few. */
const maxExclusions = 4;
/** The work that may be spent on each: this much, and a few times what the production took. */
const [fewSteps, timesOwnSteps] = [1_000_000, 4];

const exclusionFinderOf = memoize((compilation: Compilation) =>
  bottomUp<Exclusion[]>(compilation.grammar, (production, ofOthers) =>
    exclusionsIn(production, compilation, ofOthers),
  ),
);

/** Those of a production's own rule, and then those of the rules that it uses. */
export function exclusionsOf(compilation: Compilation, name: string): readonly Exclusion[] {
  // A production's greatest length explains a subtraction of long texts, and needs no table.
  const isBounded = statedLengthsOf(compilation, name).hasMax;
  const all = exclusionFinderOf(compilation)(name);
  return all
    .filter(({ subtraction }) => !(isBounded && subtraction.isLength))
    .slice(0, maxExclusions);
}

function exclusionsIn(
  production: Production,
  compilation: Compilation,
  ofOthers: ReadonlyMap<string, readonly Exclusion[]>,
): Exclusion[] {
  const { name, expression } = production;
  const language = compilation.languages.get(name)!;
  if (kindOf(language) === "class") return [];
  const used = unsubtractedIn(expression).flatMap((term) =>
    term.kind === "reference" ? term.name : [],
  );
  const inherited = used
    .flatMap((other) => ofOthers.get(other) ?? [])
    .map((one) => one.subtraction);

  const languageWithout = (subtraction: Subtraction): AnyLanguage => {
    const languages = new Map(
      referencesIn(expression).map((one) => [one.name, compilation.languages.get(one.name)!]),
    );
    const loosened = loosen(expression, (term) => {
      if (term.kind === "difference") {
        const kept = term.items.filter((item, at) => at === 0 || !subtraction.terms.includes(item));
        return combine("difference", kept);
      }
      if (term.kind !== "reference") return term;
      const inner = ofOthers.get(term.name)?.find((one) => one.subtraction === subtraction);
      if (!inner) return term;
      const other = qualified(term.name, "without the exclusion");
      languages.set(other, inner.without);
      return { ...term, name: other };
    });
    const spend = budgetOf(fewSteps + timesOwnSteps * compilation.costs.get(name)!);
    return anyLanguageOf(loosened, {
      languages,
      universe: compilation.universes.get(name)!,
      spend,
    });
  };

  const kept = new Map<string, Exclusion>();
  const all = new Set([...subtractionsOf(production, compilation), ...inherited]);
  for (const subtraction of [...all].slice(0, 2 * maxExclusions)) {
    const without = attempt(() => asTable(languageWithout(subtraction), language));
    if (without && !kept.has(keyOf(without))) kept.set(keyOf(without), { subtraction, without });
  }
  return [...kept.values()];
}

function subtractionsOf(owner: Production, compilation: Compilation): Subtraction[] {
  const { name, expression } = owner;
  const ofLengths = new Set(lengthSubtractionsIn(owner, compilation).map(({ term }) => term));
  const scope = { languages: compilation.languages, universe: compilation.universes.get(name)! };
  const alike = new Map<string, Subtraction[]>();
  for (const difference of unsubtractedIn(expression).filter(
    (term) => term.kind === "difference",
  )) {
    // A class minus something is still a class, and the usual message describes that.
    if (plainClass(difference.items[0]!, scope)) continue;
    for (const term of difference.items.slice(1)) {
      const [predicate, isWhole] = [
        describeExclusion(term, name, compilation),
        difference === topOf(owner),
      ];
      const one = { owner, terms: [term], predicate, isWhole, isLength: ofLengths.has(term) };
      append(alike, predicate === undefined ? `${one.isLength}` : `${isWhole} ${predicate}`, one);
    }
  }
  return Array.from(alike.values(), (all) => ({
    ...all[0]!,
    terms: all.flatMap(({ terms }) => terms),
  }));
}

/** `loosened` as a table over the production's own columns, unless it needs more or adds no strings. */
function asTable(loosened: AnyLanguage, language: AnyLanguage): AnyLanguage | undefined {
  const without = isLimited(loosened) ? loosened : restrict(loosened, alphabetOf(language));
  // If it only removes characters, as NCName does with the colon, the usual message says it best.
  if (keyOf(without) === keyOf(language)) return undefined;
  const [own, other] = [tableStatesOf(language), tableStatesOf(without)];
  return columnsOf([own, other]).length > columnsOf([own]).length ? undefined : without;
}

/** A copy of an expression in which each term is replaced, innermost first, unless it is subtracted. */
function loosen(node: Expression, replace: (term: Expression) => Expression): Expression {
  if ("item" in node) return replace({ ...node, item: loosen(node.item, replace) });
  if (!("items" in node)) return replace(node);
  const items = node.items.map((item, index) =>
    node.kind === "difference" && index > 0 ? item : loosen(item, replace),
  );
  return replace({ ...node, items });
}
