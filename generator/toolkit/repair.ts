import { type Automaton, moveOver } from "../runtime/automaton.js";
import { quote } from "../runtime/quote.js";
import { accepts, matches, move } from "../runtime/table.js";
import { codePointAt, lengthOf, widthOf } from "../runtime/text.js";
import { withoutAccents } from "./accents.js";
import { requireReplacement, requireString, requireValid } from "./arguments.js";
import { startsWithXml } from "./reserved.js";
import { finishEdit, replaceRange, startEdit } from "./rewrite.js";

/** How a text is made into a name. */
export type RepairOptions = {
  /**
   * Stands for each bad code point, and before a start that is only legal later. Default `"_"`.
   * If it is only legal later itself, as `"-"` is, `_` stands for it in first place.
   */
  readonly replacement?: string | undefined;
  /** The result when nothing is left. Default `"_"`. */
  readonly fallback?: string | undefined;
  /** Allows ASCII alone. */
  readonly ascii?: boolean | undefined;
  /** Puts `_` before a leading `xml`, in any case. */
  readonly reserved?: boolean | undefined;
  /** Gives a run of bad code points one replacement, and a run at either end none. */
  readonly collapse?: boolean | undefined;
  /** First takes the accents off ASCII letters. */
  readonly foldAccents?: boolean | undefined;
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
  const source = options.foldAccents ? withoutAccents(text) : text;
  const repaired =
    part === whole
      ? repairPart(source, options, whole)
      : repairQualified(source, options, whole, part);
  let result = repaired;
  if (result === "" && !matches(whole.table, "", 0)) result = options.fallback ?? "_";
  // Repair may have brought a letter and an accent together.
  if (options.foldAccents) result = withoutAccents(result);
  if (options.reserved && startsWithXml(result)) result = `_${result}`;
  if (result !== repaired || part !== whole) requireRepaired(result, whole);
  return result;
}

/** Throws for options that could yield an invalid name. */
export function checkRepairOptions(
  { replacement, fallback, ascii }: RepairOptions,
  whole: Automaton,
  part: Automaton,
): void {
  if (replacement !== undefined) requireReplacement(replacement, part);
  if (fallback !== undefined) requireValid("fallback", fallback, whole);
  if (!ascii) return;
  for (const [option, value = ""] of Object.entries({ replacement, fallback })) {
    if (!onlyAscii(value)) throw new RangeError(`bad ${option}: ${quote(value)} is not ASCII`);
  }
}

/** In every XML edition this holds. In a grammar of one's own, `_` may be illegal. */
function requireRepaired(result: string, automaton: Automaton): void {
  requireValid("replacement or fallback", result, automaton);
}

function onlyAscii(text: string): boolean {
  return !/[\x80-\uFFFF]/.test(text);
}

function repairQualified(
  text: string,
  options: RepairOptions,
  whole: Automaton,
  part: Automaton,
): string {
  // In a grammar of one's own, `whole` may allow more than two parts.
  if (matches(whole.table, text, text.length) && (!options.ascii || onlyAscii(text))) return text;
  // Only a colon with text on both sides can mark a prefix.
  const colon = text.indexOf(":", 1);
  if (colon < 0 || colon === text.length - 1) return repairPart(text, options, part);
  const prefix = repairPart(text.slice(0, colon), options, part);
  const localName = repairPart(text.slice(colon + 1), options, part);
  return prefix && localName ? `${prefix}:${localName}` : prefix || localName;
}

/** Gives a match, or nothing. */
function repairPart(text: string, options: RepairOptions, automaton: Automaton): string {
  const { table } = automaton;
  const { replacement = "_", ascii = false, collapse = false } = options;
  const edit = startEdit(text);
  let state = 0;
  let inFirstPlace = true;
  /** Whether a run was dropped, and gets its replacement if anything follows it. */
  let afterRun = false;
  for (let index = 0, length = lengthOf(text), end: number; index < length; index = end) {
    const codePoint = codePointAt(text, index);
    const allowed = !ascii || codePoint < 0x80;
    let to = allowed && !afterRun ? move(table, state, codePoint) : -1;
    end = index + widthOf(codePoint);
    if (to < 0) {
      const filler = inFirstPlace && moveOver(table, 0, replacement) < 0 ? "_" : replacement;
      const filled = moveOver(table, state, filler);
      to = allowed ? move(table, filled, codePoint) : -1;
      if (to < 0 && (collapse || filler === "")) {
        replaceRange(edit, index, end, "");
        afterRun = !inFirstPlace;
        continue;
      }
      replaceRange(edit, index, to < 0 ? end : index, filler);
      if (to < 0) to = filled;
    }
    state = to;
    inFirstPlace = afterRun = false;
  }
  const result = finishEdit(edit);
  if (result !== "" && !accepts(table, state)) requireRepaired(result, automaton);
  return result;
}
