import { type Automaton, matches } from "../runtime/automaton.js";
import { firstFault } from "../runtime/explanation.js";
import { typeName } from "../runtime/text.js";

/** Throws unless the argument is a string. */
export function requireString(value: unknown): void {
  if (typeof value !== "string") throw new TypeError(`expected a string, found ${typeName(value)}`);
}

/** Throws unless an option's value matches a production. */
export function requireValid(option: string, value: unknown, automaton: Automaton): void {
  if (typeof value === "string" && matches(automaton, value)) return;
  throw new RangeError(`bad ${option}: ${firstFault(automaton, value)!.message}`);
}
