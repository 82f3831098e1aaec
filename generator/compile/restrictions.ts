// The limits on the length and the exclusions of a production. One of them is the reason why a text
// fails if the production would match without it, so each gets the language that it would have then.

import { budgetOf, restrict, subtract } from "../automata/dfa.js";
import { keyOfLanguage, kindOf, type Language, setsIn, unionOf } from "../automata/language.js";
import { distancesToEnd, maxLengthOf } from "../automata/lengths.js";
import { columnsOf } from "../automata/table.js";
import { LimitExceeded, withinLimits } from "../limits.js";
import { append } from "../lists.js";
import { groupsOf } from "../syntax/dependencies.js";
import {
  combine,
  type Expression,
  type Production,
  qualified,
  referencesIn,
} from "../syntax/tree.js";
import type { Compilation } from "./compile.js";
import { describeExcluded, setOfTerm } from "./exclusions.js";
import { languageOf, type Scope } from "./expression.js";

export interface Restriction {
  /** The production whose rule has it. */
  readonly owner: Production;
  readonly cause:
    | { readonly kind: "length"; readonly max: number; readonly isExact: boolean }
    /** `what` is not set if the excluded texts have no short description. */
    | { readonly kind: "exclusion"; readonly what: string | undefined };
  readonly without: Language;
}

/** Each one costs a table, so a production explains only the first few. */
const maxRestrictions = 4;
/** The work that may be spent on each: this much, and a few times what the production took. */
const [fewSteps, timesOwnSteps] = [1_000_000, 4];
/** A table of up to this many rows adds little to a module. */
const fewRows = 32;

const found = new WeakMap<Compilation, Map<string, readonly Restriction[]>>();

/** Those of a production's own rule, and then those of the rules that it uses. */
export function restrictionsOf(compilation: Compilation, name: string): readonly Restriction[] {
  if (!found.has(compilation)) {
    const all = new Map<string, readonly Restriction[]>();
    for (const group of groupsOf(compilation.grammar, compilation.languages.keys())) {
      // The members of a cycle do not inherit from each other.
      const lists = group.map((production) => restrictionsIn(production, compilation, all));
      group.forEach((production, index) => all.set(production.name, lists[index]!));
    }
    found.set(compilation, all);
  }
  return found.get(compilation)!.get(name)!;
}

function restrictionsIn(
  production: Production,
  compilation: Compilation,
  ofOthers: ReadonlyMap<string, readonly Restriction[]>,
): Restriction[] {
  const language = compilation.languages.get(production.name);
  if (!language || kindOf(language) === "class") return [];
  const terms = termsOf(production.expression);
  const used = new Set(terms.flatMap((term) => (term.kind === "reference" ? term.name : [])));
  const inherited = [...used].flatMap((name) => ofOthers.get(name) ?? []);
  const scopeWith = (languages = compilation.languages): Scope => ({
    languages,
    universe: compilation.universes.get(production.name)!,
    spend: budgetOf(fewSteps + timesOwnSteps * compilation.costs.get(production.name)!),
  });

  const inherit = ({ owner, cause }: Restriction): Restriction => {
    const languages = new Map(
      referencesIn(production.expression).map(({ name }) => [
        name,
        compilation.languages.get(name)!,
      ]),
    );
    const expression = loosen(production.expression, (term) => {
      if (term.kind !== "reference") return term;
      const inner = ofOthers.get(term.name)?.find((one) => one.cause === cause);
      if (!inner) return term;
      const name = qualified(term.name, "without the restriction");
      languages.set(name, inner.without);
      return { ...term, name };
    });
    return { owner, cause, without: languageOf(expression, scopeWith(languages)) };
  };

  const candidates = [
    ...liftsOf(production, terms, language, compilation).map(
      (lift) => () => classify(production, language, lift, scopeWith()),
    ),
    ...new Map(inherited.map((one) => [one.cause, () => inherit(one)])).values(),
  ];
  const kept = new Map<string, Restriction>();
  for (const candidate of candidates.slice(0, 2 * maxRestrictions)) {
    const restriction = withinLimits(() => {
      const one = candidate();
      return one && asTable(one, production, language);
    });
    if (!restriction || restriction instanceof LimitExceeded) continue;
    const key = keyOfLanguage(restriction.without);
    if (!kept.has(key)) kept.set(key, restriction);
  }
  return [...kept.values()].slice(0, maxRestrictions);
}

/** A rule without one count's maximum, or without the subtracted terms that are described alike. */
interface Lift {
  readonly expression: Expression;
  readonly term: Expression;
  readonly excluded?: { readonly what: string | undefined };
}

function liftsOf(
  { name, expression }: Production,
  terms: readonly Expression[],
  language: Language,
  compilation: Compilation,
): Lift[] {
  const subtracted = new Map<string | undefined, Expression[]>();
  for (const term of terms) {
    if (term.kind !== "difference" || setOfTerm(term, name, compilation)) continue;
    for (const item of term.items.slice(1)) {
      append(subtracted, describeExcluded(item, term, name, compilation), item);
    }
  }
  const counts = terms.filter((term) => term.kind === "repeat" && term.max > 1);
  return [
    ...Array.from(subtracted, ([what, items]) => ({
      term: items[0]!,
      excluded: { what },
      expression: loosen(expression, (term) =>
        term.kind === "difference"
          ? combine(
              "difference",
              term.items.filter((item, index) => index === 0 || !items.includes(item)),
            )
          : term,
      ),
    })),
    // A count can only limit the whole length if there is such a limit. The last is the likeliest.
    ...(counts[0] && maxLengthOf(language) < Infinity ? counts.slice(-2) : []).map((count) => ({
      term: count,
      expression: loosen(expression, (term, original) =>
        original === count ? { ...term, max: Infinity } : term,
      ),
    })),
  ];
}

/**
 * Compiles the rule again without a count or a subtraction. If all the texts that it gains are
 * longer than any that it had, that was a limit on the length.
 */
function classify(
  owner: Production,
  language: Language,
  { expression, term, excluded }: Lift,
  scope: Scope,
): Restriction | undefined {
  const without = languageOf(expression, scope);
  const max = maxLengthOf(language);
  const isLimit =
    max < Infinity &&
    // To subtract the longest word of a list is not to limit the length.
    (!excluded || maxLengthOf(languageOf(term, scope)) === Infinity) &&
    distancesToEnd(subtract(without, language, scope.spend))[0]! > max;
  if (!isLimit) return excluded && { owner, cause: { kind: "exclusion", ...excluded }, without };
  const isExact = distancesToEnd(language)[0] === max;
  return { owner, cause: { kind: "length", max, isExact }, without };
}

/** A restriction whose language fits the production's alphabet, if it is worth its table. */
function asTable(
  restriction: Restriction,
  production: Production,
  language: Language,
): Restriction | undefined {
  const without = restrict(restriction.without, unionOf(setsIn(language)));
  // If it only removes characters, as NCName does with the colon, the usual message says it best.
  if (keyOfLanguage(without) === keyOfLanguage(language)) return undefined;
  if (columnsOf([language, without]).length > columnsOf([language]).length) return undefined;
  const { cause, owner } = restriction;
  const isSmall = without.length <= fewRows || 2 * without.length <= language.length;
  // After a fixed number of characters, "expected the end" says nearly as much.
  const isWorthIt =
    cause.kind === "exclusion" ||
    (cause.isExact ? owner === production && isSmall : owner === production || isSmall);
  return isWorthIt ? { ...restriction, without } : undefined;
}

/** An expression and all that is inside it, innermost first, except for what is subtracted. */
function termsOf(node: Expression, found: Expression[] = []): Expression[] {
  if ("item" in node) termsOf(node.item, found);
  else if (node.kind === "difference") termsOf(node.items[0]!, found);
  else if ("items" in node) for (const item of node.items) termsOf(item, found);
  found.push(node);
  return found;
}

/** A copy of an expression in which each term is replaced, innermost first, unless it is subtracted. */
function loosen(
  node: Expression,
  replace: (term: Expression, original: Expression) => Expression,
): Expression {
  if ("item" in node) return replace({ ...node, item: loosen(node.item, replace) }, node);
  if (!("items" in node)) return replace(node, node);
  const items = node.items.map((item, index) =>
    node.kind === "difference" && index > 0 ? item : loosen(item, replace),
  );
  return replace({ ...node, items }, node);
}
