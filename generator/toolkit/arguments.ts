import type { Automaton } from "../runtime/automaton.js";
import { firstMismatch } from "../runtime/explanation.js";
import { matches } from "../runtime/table.js";

/** Throws unless an option's value matches a production. */
export function requireValid(option: string, value: unknown, automaton: Automaton): void {
  if (typeof value === "string" && matches(automaton.table, value)) return;
  throw new RangeError(`bad ${option}: ${firstMismatch(automaton, value)!.message}`);
}

/** Throws unless a replacement is empty, or is valid either at the start of a name or after `_`. */
export function requireReplacement(value: unknown, automaton: Automaton): void {
  const fitsLater = typeof value === "string" && !firstMismatch(automaton, `_${value}`);
  if (value !== "" && !fitsLater) requireValid("replacement", value, automaton);
}
