import type { Automaton } from "./automaton.js";
import { longestMatchByCodePoint } from "./scan.js";
import type { Table } from "./table.js";

/** A limit on the length, or an exclusion, and the table that a production would have without it. */
export type LiftedRestriction = {
  readonly reason: string;
  readonly without: Table;
  readonly isLength?: boolean;
};

/** Finds the restriction without which a text would match. */
export function findRestriction(
  restrictions: readonly LiftedRestriction[],
): NonNullable<Automaton["restriction"]> {
  return (text, index) =>
    restrictions.find(({ without, isLength }) => {
      const end = longestMatchByCodePoint(without, text, 0);
      // A text that has become too long stays so, whatever follows.
      return end === text.length || (isLength && end > index);
    })?.reason;
}
