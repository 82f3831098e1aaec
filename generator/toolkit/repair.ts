import { type Automaton, matches, move, moveOver } from "../runtime/automaton.js";
import { quote } from "../runtime/quote.js";
import { requireString, requireValid } from "./arguments.js";
import { startsWithXml } from "./reserved.js";
import { rewrite } from "./rewrite.js";

/** How a text is made into a name. */
export type RepairOptions = {
  /** Stands for each bad code point, and before a start that is only legal later. Default `"_"`. */
  readonly replacement?: string | undefined;
  /** The result when nothing is left. Default `"_"`. */
  readonly fallback?: string | undefined;
  /** Allows ASCII alone. */
  readonly ascii?: boolean | undefined;
  /** Puts `_` before a leading `xml`, in any case. */
  readonly reserved?: boolean | undefined;
};

/** Makes a text match `whole`. With `part`, each side of a colon is made to match that. */
export function repair(
  text: string,
  options: RepairOptions,
  whole: Automaton,
  part: Automaton = whole,
): string {
  requireString(text);
  checkRepairOptions(options, whole, part);
  // Only a colon with text on both sides can mark a prefix.
  const colon = part === whole ? -1 : text.indexOf(":", 1);
  const prefixed = colon > 0 && colon < text.length - 1;
  const before = prefixed ? repairPart(text.slice(0, colon), options, part) : "";
  const after = repairPart(prefixed ? text.slice(colon + 1) : text, options, part);
  let result = before && after ? `${before}:${after}` : before || after;
  if (result === "" && !matches(whole, "")) result = options.fallback ?? "_";
  if (options.reserved && startsWithXml(result)) result = `_${result}`;
  // In every XML edition this holds. In a grammar of one's own, `_` may be illegal.
  requireValid("replacement or fallback", result, whole);
  return result;
}

/** Throws for options that could yield an invalid name. */
export function checkRepairOptions(
  options: RepairOptions,
  whole: Automaton,
  part: Automaton,
): void {
  const { replacement, fallback, ascii = false } = options;
  if (replacement !== undefined && replacement !== "")
    checkOption("replacement", replacement, part, ascii);
  if (fallback !== undefined) checkOption("fallback", fallback, whole, ascii);
}

function checkOption(option: string, value: string, automaton: Automaton, ascii: boolean): void {
  requireValid(option, value, automaton);
  if (ascii && Array.from(value).some((char) => char.charCodeAt(0) >= 0x80)) {
    throw new RangeError(`bad ${option}: ${quote(value)} is not ASCII`);
  }
}

function repairPart(text: string, options: RepairOptions, automaton: Automaton): string {
  const { replacement = "_", ascii = false } = options;
  let state = 0;
  const takes = (codePoint: number): boolean => {
    const next = ascii && codePoint >= 0x80 ? -1 : move(automaton, state, codePoint);
    if (next >= 0) state = next;
    return next >= 0;
  };
  return rewrite(text, (codePoint) => {
    if (takes(codePoint)) return undefined;
    state = moveOver(automaton, state, replacement);
    return takes(codePoint) ? replacement + String.fromCodePoint(codePoint) : replacement;
  });
}
