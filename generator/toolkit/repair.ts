import type { Automaton } from "../runtime/automaton.js";
import { quote } from "../runtime/quote.js";
import { accepts, matches, move, moveOver } from "../runtime/table.js";
import { codePointAt, lengthOf, requireString, widthOf } from "../runtime/text.js";
import { withoutAccents } from "./accents.js";
import { requireReplacement, requireValid } from "./arguments.js";
import { startsWithXml } from "./reserved.js";
import { finishEdit, replaceRange, startEdit } from "./rewrite.js";

/** How a text is made into a name. */
export type RepairOptions = {
  /**
   * Replaces each character that is not allowed. Default `"_"`. It is also put before a name that
   * starts with a digit, `-` or `.`, so `1 a` becomes `_1_a`. If the replacement cannot start a
   * name either, as `"-"` cannot, then `_` is used at the start: `1 a` becomes `_1-a`.
   */
  readonly replacement?: string | undefined;
  /** The result when nothing is left. Default `"_"`. */
  readonly fallback?: string | undefined;
  /** Also replaces every character outside ASCII. */
  readonly ascii?: boolean | undefined;
  /** Puts `_` before a leading `xml`, in any case. */
  readonly reserved?: boolean | undefined;
  /** Replaces a run of bad characters once, and drops a run at either end: `a, b!` gives `a_b`. */
  readonly collapse?: boolean | undefined;
  /** First takes the accents off ASCII letters. */
  readonly foldAccents?: boolean | undefined;
  /**
   * Whether every XML parser has to read the result. Default `true`. In XML 1.0 the result then has
   * only the Fourth Edition's characters, and an NCName is never `xmlns`.
   */
  readonly portable?: boolean | undefined;
};

/**
 * Makes a text match `whole`. For a QName, `side` is NCName, and each side of the colon is repaired
 * separately.
 */
export function repair(
  text: string,
  options: RepairOptions,
  whole: Automaton,
  side: Automaton = whole,
): string {
  requireString(text);
  checkRepairOptions(options, whole, side);
  const source = options.foldAccents ? withoutAccents(text) : text;
  const repaired =
    side === whole
      ? repairUnqualified(source, options, whole)
      : repairQualified(source, options, whole, side);
  let result = repaired;
  if (result === "" && !accepts(whole.table, whole.table.start)) result = options.fallback ?? "_";
  // Repair may have brought a letter and an accent together.
  if (options.foldAccents) result = withoutAccents(result);
  if (options.reserved && startsWithXml(result)) result = `_${result}`;
  if (result !== repaired || side !== whole) requireRepaired(result, whole);
  return result;
}

/** Throws for options that could yield an invalid name. */
export function checkRepairOptions(
  { replacement, fallback, ascii }: RepairOptions,
  whole: Automaton,
  side: Automaton,
): void {
  if (replacement !== undefined) requireReplacement(replacement, side);
  if (fallback !== undefined) requireValid("fallback", fallback, whole);
  if (!ascii) return;
  for (const [option, value = ""] of Object.entries({ replacement, fallback })) {
    if (!onlyAscii(value)) throw new RangeError(`bad ${option}: ${quote(value)} is not ASCII`);
  }
}

/** Throws if a repair did not work. That can only happen in a grammar that does not allow `_`. */
export function requireRepaired(result: string, automaton: Automaton): void {
  requireValid("replacement or fallback", result, automaton);
}

function onlyAscii(text: string): boolean {
  return !/[\x80-\uFFFF]/.test(text);
}

function repairQualified(
  text: string,
  options: RepairOptions,
  whole: Automaton,
  side: Automaton,
): string {
  // In a grammar of one's own, `whole` may allow more than one colon.
  if (matches(whole.table, text) && (!options.ascii || onlyAscii(text))) return text;
  // Only a colon with text on both sides can mark a prefix.
  const colon = text.indexOf(":", 1);
  if (colon < 0 || colon === text.length - 1) return repairUnqualified(text, options, side);
  const prefix = repairUnqualified(text.slice(0, colon), options, side);
  const localName = repairUnqualified(text.slice(colon + 1), options, side);
  return prefix && localName ? `${prefix}:${localName}` : prefix || localName;
}

/** Repairs a text so that it matches, or gives `""` if nothing is left of it. */
function repairUnqualified(text: string, options: RepairOptions, automaton: Automaton): string {
  const { table } = automaton;
  const { replacement = "_", ascii = false, collapse = false } = options;
  const edit = startEdit(text);
  let state = table.start;
  let isFirst = true;
  /** Whether bad characters were just dropped. They get one replacement if anything valid follows. */
  let afterRun = false;
  for (let index = 0, length = lengthOf(text), end: number; index < length; index = end) {
    const codePoint = codePointAt(text, index);
    const allowed = !ascii || codePoint < 0x80;
    let to = allowed && !afterRun ? move(table, state, codePoint) : 0;
    end = index + widthOf(codePoint);
    if (to === 0) {
      // First try inserting the replacement before this character, which fixes a leading digit. If
      // the character is still not allowed, the replacement takes its place.
      const filler = isFirst && moveOver(table, table.start, replacement) === 0 ? "_" : replacement;
      const filled = moveOver(table, state, filler);
      to = allowed ? move(table, filled, codePoint) : 0;
      if (to === 0 && (collapse || filler === "")) {
        replaceRange(edit, index, end, "");
        afterRun = !isFirst;
        continue;
      }
      replaceRange(edit, index, to === 0 ? end : index, filler);
      if (to === 0) to = filled;
    }
    state = to;
    isFirst = afterRun = false;
  }
  const result = finishEdit(edit);
  if (result !== "" && !accepts(table, state)) requireRepaired(result, automaton);
  return result;
}
