// A subtraction such as `A - Char{65,}`, which is meant as a limit on the length.

import type { CharSet } from "refa";
import { noCodePoints, setOfCodePoints, unionOf } from "../automata/language.js";
import { alphabetOf } from "../automata/limits/limited-language.js";
import {
  combine,
  descendants,
  type Expression,
  type Grammar,
  plainNameOf,
  type Production,
  repeatOf,
  unsubtractedIn,
  topOf,
} from "../syntax/tree.js";
import type { Compilation } from "./compile.js";
import { plainClass, type Scope } from "./expression.js";

/** A term that a rule subtracts, and that matches `min` or more of `item`. */
export interface LengthSubtraction {
  readonly owner: Production;
  readonly difference: Extract<Expression, { kind: "difference" }>;
  readonly term: Expression;
  readonly item: Expression;
  readonly min: number;
}

interface Run {
  readonly item: Expression;
  readonly min: number;
  readonly max: number;
}

/** Each term such as `X{65,}` that a rule subtracts, directly or through a choice or another rule. */
export function runsSubtractedIn(owner: Production, grammar: Grammar): LengthSubtraction[] {
  const found: LengthSubtraction[] = [];
  for (const difference of descendants(owner.expression).filter(
    (one) => one.kind === "difference",
  )) {
    const terms = new Set(difference.items.slice(1));
    for (const term of terms) {
      if (term.kind === "choice") for (const item of term.items) terms.add(item);
      if (term.kind === "reference") terms.add(grammar.get(term.name)?.expression ?? term);
      const run = runOf(term);
      // `Char*` and `Char+` ask what a text is made of, and not how long it is.
      if (run?.max === Infinity && run.min > 1) found.push({ owner, difference, term, ...run });
    }
  }
  return found;
}

export function isChar(item: Expression, grammar: Grammar): boolean {
  return item.kind === "reference" && plainNameOf(grammar, item.name) === "Char";
}

/** The subtractions that limit the length, since `X` is any character. The rule need not have compiled. */
export function lengthSubtractionsIn(
  owner: Production,
  { grammar, languages, universes }: Compilation,
): LengthSubtraction[] {
  const scope = { languages, universe: universes.get(owner.name) ?? noCodePoints };
  const charactersIn = (term: Expression): CharSet => {
    if (term.kind === "literal")
      return setOfCodePoints(Array.from(term.value, (char) => char.codePointAt(0)!));
    const used = term.kind === "reference" && languages.get(term.name);
    return used ? alphabetOf(used) : (plainClass(term, scope) ?? noCodePoints);
  };
  return runsSubtractedIn(owner, grammar).filter(
    ({ term, item, difference }) =>
      isChar(item, grammar) ||
      anyTextIn(term, unionOf(unsubtractedIn(difference).map(charactersIn)), scope),
  );
}

/** How to write the same limit so that it needs no states. */
export function maxLengthAdvice({ owner, difference, min }: LengthSubtraction): string {
  const { plainName } = owner;
  const limit = `[maxLength: ${min - 1}]`;
  return difference === topOf(owner)
    ? `end ${plainName} with ${limit}, in place of subtracting ${min} or more characters`
    : `in ${plainName}, give the part that ${min} or more characters are subtracted from a rule of its own, and end that with ${limit} instead`;
}

/**
 * Recognizes a term that matches every text over `alphabet` that has at least `min` characters, as
 * `Char*` and `Char{65,}` do.
 */
export function anyTextIn(
  term: Expression,
  alphabet: CharSet,
  scope: Omit<Scope, "spend">,
): Run | undefined {
  const run = runOf(term);
  return run?.max === Infinity && plainClass(run.item, scope)?.isSupersetOf(alphabet)
    ? run
    : undefined;
}

/**
 * Takes the open end off a subtracted term. An open end matches any further text over `alphabet`. So
 * `'xml' Char*` gives `'xml'`, and `Char{65,}` gives `Char{65}`.
 */
export function withoutOpenEnd(
  term: Expression,
  alphabet: CharSet,
  scope: Omit<Scope, "spend">,
): { term: Expression; isOpen: boolean } {
  const items = term.kind === "sequence" ? term.items : [term];
  const end = anyTextIn(items.at(-1)!, alphabet, scope);
  if (!end) return { term, isOpen: false };
  const required = repeatOf(end.item, end.min, end.min);
  return { term: combine("sequence", items.with(-1, required)), isOpen: true };
}

/** A term as a count of one item, so that `Char{64} Char+` is `Char{65,}`. */
function runOf(term: Expression): Run | undefined {
  if (term.kind === "repeat") return term;
  if (term.kind !== "sequence") return { item: term, min: 1, max: 1 };
  const isSame = (one: Expression, other: Expression): boolean =>
    one === other ||
    (one.kind === "reference" && other.kind === "reference" && one.name === other.name);
  return term.items
    .map(runOf)
    .reduce((sum, run) =>
      sum && run && isSame(sum.item, run.item)
        ? { item: sum.item, min: sum.min + run.min, max: sum.max + run.max }
        : undefined,
    );
}
