// The limits and exclusions that a production's messages can blame. Each becomes a `CauseFinder` of
// runtime/causes.ts.

import type { CharSet } from "refa";
import { type CountingDfa, noState } from "../automata/limits/add-counters.js";
import { type AnyLanguage, isLimited, leastLengthOf } from "../automata/limits/limited-language.js";
import { lengthBoundsOf } from "../automata/limits/outlines.js";
import type { LengthLimit } from "../automata/limits/regions.js";
import { GaveUp, outcomeOf } from "../gave-up.js";
import { append } from "../lists.js";
import type { Compilation } from "./compile.js";
import { exclusionsOf, type Subtraction } from "./exclusions.js";
import { statedLengthsOf } from "./stated-lengths.js";

export type Cause =
  | { readonly kind: "counter" | "tied counters" }
  | { readonly kind: "limit in table"; readonly limit: LengthLimit }
  | {
      readonly kind: "exclusion";
      readonly rule: string;
      readonly detail: string;
      readonly without: AnyLanguage;
    }
  | { readonly kind: "greatest length"; readonly length: number; readonly margin: number }
  | { readonly kind: "least length"; readonly length: number };

/** In the order in which they are tried. */
export function causesOf(compilation: Compilation, name: string): Cause[] {
  const language = compilation.languages.get(name)!;
  const causes: Cause[] = [];
  if (isLimited(language)) {
    const { counters, states } = language.dfa;
    if (counters.length > 0)
      causes.push({ kind: mayTie(language.dfa) ? "tied counters" : "counter" });
    for (const limit of new Set(states.flatMap(({ breaches }) => breaches.map((one) => one.limit))))
      causes.push({ kind: "limit in table", limit });
  }
  for (const { subtraction, without } of exclusionsOf(compilation, name)) {
    const rule = subtraction.owner.plainName;
    causes.push({ kind: "exclusion", rule, detail: detailOf(subtraction, name), without });
  }

  const { min, max } = lengthBoundsOf(language);
  const least = isLimited(language) ? outcomeOf(() => leastLengthOf(language)) : min;
  if (least instanceof GaveUp || least === Infinity) return causes;
  const stated = statedLengthsOf(compilation, name);
  // A counter stops a text exactly at its maximum. A table that counts can stop it sooner, because
  // the table knows how many characters still have to follow. The length of a shortest match is our
  // estimate of that number.
  const margin = isLimited(language) ? 0 : Math.min(min, max - min);
  if (stated.hasMax) causes.push({ kind: "greatest length", length: max, margin });
  if (stated.hasMin && least > 1) causes.push({ kind: "least length", length: least });
  return causes;
}

/** Whether two alternatives have the same maximum, so that one character can be too many for both. */
function mayTie({ counters, states }: CountingDfa): boolean {
  const ofAlternatives = counters.filter((_, counter) =>
    states.some(({ whenTooLong }, state) => ![state, noState].includes(whenTooLong[counter]!)),
  );
  return ofAlternatives.some((one) =>
    counters.some((other) => other.length === one.length && other.rule !== one.rule),
  );
}

function detailOf({ owner, predicate, isWhole }: Subtraction, name: string): string {
  const isOwn = owner.name === name;
  const subject = isOwn ? "it" : `its ${owner.plainName}`;
  if (predicate) return `${isWhole ? "" : "a part of "}${subject} ${predicate}`;
  return isOwn
    ? "the rule excludes it"
    : `it has a part that the rule for ${owner.plainName} excludes`;
}

/** The `Cells` of runtime/causes.ts. Rows that refuse the same columns are listed together. */
export function cellsOf(
  limit: LengthLimit,
  { states }: CountingDfa,
  columns: readonly CharSet[],
): { rows: number[]; columns: number[] }[] {
  const rowsByColumns = new Map<string, number[]>();
  states.forEach(({ breaches }, state) => {
    const breach = breaches.find((one) => one.limit === limit);
    const refused = columns.flatMap((set, index) =>
      breach?.set.isSupersetOf(set) ? index + 2 : [],
    );
    const all = breach?.atEnd ? [1, ...refused] : refused;
    if (all.length > 0) append(rowsByColumns, all.join(), state + 1);
  });
  return Array.from(rowsByColumns, ([key, rows]) => ({
    rows,
    columns: key.split(",").map(Number),
  }));
}
