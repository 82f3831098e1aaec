import type { Automaton } from "../runtime/automaton.js";
import { firstFault } from "../runtime/explanation.js";
import { matches } from "../runtime/table.js";
import { typeName } from "../runtime/text.js";

/** Throws unless the argument is a string. */
export function requireString(value: unknown): void {
  if (typeof value !== "string") throw new TypeError(`expected a string, found ${typeName(value)}`);
}

/** Throws unless an option's value matches a production. */
export function requireValid(option: string, value: unknown, automaton: Automaton): void {
  if (typeof value === "string" && matches(automaton.table, value)) return;
  throw new RangeError(`bad ${option}: ${firstFault(automaton, value)!.message}`);
}

/** Throws unless a replacement is empty, or is valid either at the start of a name or after `_`. */
export function requireReplacement(value: unknown, automaton: Automaton): void {
  const fitsLater = typeof value === "string" && !firstFault(automaton, `_${value}`);
  if (value !== "" && !fitsLater) requireValid("replacement", value, automaton);
}
