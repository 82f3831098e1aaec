// A subtraction such as `A - Char{65,}`, which is meant as a limit on the length.

import { type Expression, type Grammar } from "../syntax/tree.js";

/** A term that matches `min` or more of `item`, and so all long texts if `item` is any character. */
export interface LongTexts {
  readonly term: Expression;
  readonly item: Expression;
  readonly min: number;
}

interface Run {
  readonly item: Expression;
  readonly min: number;
  readonly max: number;
}

/** The alternatives of a subtracted term that match long texts, directly or through other rules. */
export function longTextsIn(subtracted: Expression, grammar: Grammar): LongTexts[] {
  const found: LongTexts[] = [];
  const terms = new Set([subtracted]);
  for (const term of terms) {
    if (term.kind === "choice") for (const item of term.items) terms.add(item);
    if (term.kind === "reference") terms.add(grammar.get(term.name)?.expression ?? term);
    const run = runOf(term);
    // `Char*` and `Char+` ask what a text is made of, and not how long it is.
    if (run?.max === Infinity && run.min > 1) found.push({ term, item: run.item, min: run.min });
  }
  return found;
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
