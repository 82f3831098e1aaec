import type { Automaton } from "./automaton.js";
import { longestMatchByCodePoint } from "./scan.js";
import type { Table } from "./table.js";

/** A limit on the length, or an exclusion, and the table that a production would have without it. */
export type LiftedRestriction = { readonly reason: string; readonly without: Table };

/** Finds the restriction without which a text would match, at least until after the failure. */
export function findRestriction(
  restrictions: readonly LiftedRestriction[],
): NonNullable<Automaton["restriction"]> {
  return (text, index) =>
    restrictions.find(({ without }) => {
      const end = longestMatchByCodePoint(without, text, 0);
      return end > index || end === text.length;
    })?.reason;
}
