import type { Automaton } from "../runtime/automaton.js";
import { firstFault } from "../runtime/explanation.js";
import { typeName } from "../runtime/text.js";

/** Throws unless the argument is a string. */
export function requireString(value: unknown): void {
  if (typeof value !== "string") throw new TypeError(`expected a string, found ${typeName(value)}`);
}

/** Throws unless an option's value matches a production. */
export function requireValid(option: string, value: string, automaton: Automaton): void {
  const fault = firstFault(automaton, value);
  if (fault) throw new RangeError(`bad ${option}: ${fault.message}`);
}
