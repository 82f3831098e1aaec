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
  let result =
    part === whole ? repairPart(text, options, whole) : repairQualified(text, options, whole, part);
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
  if (ascii && !onlyAscii(value)) {
    throw new RangeError(`bad ${option}: ${quote(value)} is not ASCII`);
  }
}

function onlyAscii(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) >= 0x80) return false;
  }
  return true;
}

function repairQualified(
  text: string,
  options: RepairOptions,
  whole: Automaton,
  part: Automaton,
): string {
  // In a grammar of one's own, `whole` may allow more than two parts.
  if (matches(whole, text) && (!options.ascii || onlyAscii(text))) return text;
  // Only a colon with text on both sides can mark a prefix.
  const colon = text.indexOf(":", 1);
  if (colon < 0 || colon === text.length - 1) return repairPart(text, options, part);
  const prefix = repairPart(text.slice(0, colon), options, part);
  const localName = repairPart(text.slice(colon + 1), options, part);
  return prefix && localName ? `${prefix}:${localName}` : prefix || localName;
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
