// A language as the dense table that runtime/table.ts walks.

import type { CharSet } from "refa";
import type { Counter } from "../runtime/counters.js";
import type { CountingState } from "./limits/add-counters.js";
import { equivalenceClassesOf } from "./equivalence-classes.js";
import { type Language, maxCodePoint, setsIn } from "./language.js";
import { type AnyLanguage, isLimited } from "./limits/limited-language.js";

/**
 * The columns for the tables of some languages: their code points, divided into the fewest sets such
 * that no state treats two members of a set differently, or refuses them for different reasons.
 */
export function columnsOf(languages: readonly Language[]): CharSet[] {
  const breaches = languages
    .flat()
    .flatMap((state: Partial<CountingState>) => state.breaches ?? []);
  return equivalenceClassesOf([...languages.flatMap(setsIn), ...breaches.map(({ set }) => set)]);
}

/** The rows that `tableOf` takes. Row 0 is the dead state, so state `n` of the language is row `n + 1`. */
export function rowsOf(language: Language, columns: readonly CharSet[]): number[][] {
  const columnsIn = new Map(
    setsIn(language).map((set) => [
      set,
      columns.flatMap((column, index) => (set.has(column.ranges[0]!.min) ? [index] : [])),
    ]),
  );
  return [{ accepts: false, edges: [] }, ...language].map(({ accepts, edges }) => {
    const targets = columns.map(() => 0);
    for (const { set, to } of edges) {
      for (const index of columnsIn.get(set)!) targets[index] = to + 1;
    }
    return [0, accepts ? 1 : 0, ...targets];
  });
}

/** The counters that `withCounters` takes. */
export function countersOf(language: AnyLanguage): Counter[] {
  if (!isLimited(language)) return [];
  const { states, counters } = language.dfa;
  return counters.map(({ rule, length }, counter) => {
    const changes = states
      .map(({ whenTooLong }, state) => [state + 1, whenTooLong[counter]! + 1] as const)
      .filter(([row, next]) => next !== row);
    return {
      rule,
      maxLength: length,
      beginsIn: states.flatMap(({ begins }, state) => (begins.includes(counter) ? state + 1 : [])),
      coversRows: changes.map(([row]) => row),
      fallsBackTo: Object.fromEntries(changes.filter(([, next]) => next !== 0)),
    };
  });
}

/** A set as runtime/ takes it. */
export function rangesIn(set: CharSet): [first: number, last: number][] {
  return set.ranges.map(({ min, max }) => [min, max]);
}

/** U+40000. Unicode has no script from here on. */
const endOfScripts = 0x40000;
/** A search goes through its ranges one by one, so there have to be few: in the scripts, and above them. */
const [maxInScripts, maxAboveScripts] = [8, 32];

/** The `size` for `alphabetOf`: the least that leaves only a few ranges to be searched. */
export function directSizeOf(columns: readonly CharSet[]): number {
  const astral = columns.flatMap(({ ranges }) => ranges).filter(({ max }) => max > 0xffff);
  const inScripts = astral.filter(({ min }) => min < endOfScripts);
  if (astral.length - inScripts.length > maxAboveScripts) return maxCodePoint + 1;
  if (inScripts.length <= maxInScripts) return 0x10000;
  return Math.min(
    endOfScripts,
    inScripts.reduce((end, { max }) => Math.max(end, max + 1), 0),
  );
}
