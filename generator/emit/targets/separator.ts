import type { Spend } from "../../automata/dfa.js";
import type { Language, State } from "../../automata/language.js";
import { columnsOf, rowsOf } from "../../automata/table.js";

/**
 * Rows as `rowsOf` gives them, where 0 means "don't care", and the row that each was merged into.
 */
interface Merging {
  readonly rows: number[][];
  readonly into: number[];
}

const [verdict, yes, no] = [1, 1, 2];

/**
 * A small automaton that accepts the texts which lead to a state that is `wanted`, and refuses those
 * which lead to one that is `unwanted`. It may do either with any other text. That lets it merge
 * a state into one that leads to it, unless the two conflict. The result is not minimized.
 */
export function separator(
  language: Language,
  wanted: (state: State) => boolean,
  unwanted: (state: State) => boolean,
  spend: Spend,
): Language {
  const columns = columnsOf([language]);
  const rows = rowsOf(language, columns);
  language.forEach((state, index) => {
    rows[index + 1]![verdict] = wanted(state) ? yes : unwanted(state) ? no : 0;
  });

  let best: Merging = { rows, into: [...rows.keys()] };
  for (let later = 2; later < rows.length; later++) {
    spend(best.into[later] === later ? later : 0);
    for (let earlier = 1; earlier < later && best.into[later] === later; earlier++) {
      const leadsThere = (to: number, column: number): boolean =>
        column > verdict && rootOf(best, to) === later;
      if (best.into[earlier] !== earlier || !best.rows[earlier]!.some(leadsThere)) continue;
      spend(rows.length * columns.length);
      best = merged(best, earlier, later) ?? best;
    }
  }
  return best.rows.slice(1).map((row) => ({
    accepts: row[verdict] === yes,
    edges: columns.flatMap((set, column) => {
      const to = row[verdict + 1 + column]!;
      return to === 0 ? [] : { set, to: rootOf(best, to) - 1 };
    }),
  }));
}

/** Merges two states, and so also the states that one character leads to from each. */
function merged({ rows, into }: Merging, first: number, second: number): Merging | undefined {
  const result = { rows: rows.map((row) => [...row]), into: [...into] };
  const pending = [[first, second]];
  for (const pair of pending) {
    const [kept = 0, gone = 0] = pair.map((state) => rootOf(result, state)).sort((a, b) => a - b);
    if (kept === gone) continue;
    result.into[gone] = kept;
    const row = result.rows[kept]!;
    for (const [column, cell] of result.rows[gone]!.entries()) {
      if (row[column] === 0) row[column] = cell;
      if (cell === 0 || cell === row[column]) continue;
      if (column === verdict) return undefined;
      pending.push([row[column]!, cell]);
    }
  }
  return result;
}

function rootOf({ into }: Merging, state: number): number {
  while (into[state] !== state) state = into[state]!;
  return state;
}
