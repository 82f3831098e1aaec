// Sets of code points in words, for messages such as `expected NameChar other than ":"`.

import type { CharSet } from "refa";
import type { Range } from "../read/syntax.js";
import { hexDigits } from "../runtime/quote.js";
import { setOfClass, type Language } from "./language.js";

export interface NamedClass {
  readonly name: string;
  readonly set: CharSet;
}

/** A set of up to this many code points is not worth a name. */
const fewCodePoints = 4;
const mostRangesShown = 8;
/**
 * How many classes a production remembers. Without a bound, a long chain of rules would take
 * quadratic time.
 */
const mostClasses = 24;

/** The classes that a production is built from, given those of the productions that it names. */
export function classesOf(
  name: string,
  language: Language,
  used: readonly (readonly NamedClass[])[],
): NamedClass[] {
  const set = setOfClass(language);
  const own = set && set.size > fewCodePoints ? [{ name, set }] : [];
  return [...new Set([...used.flat(), ...own])].slice(-mostClasses);
}

/** A set described by a named class: all of that class, without `missing` and with `extra`. */
interface Likeness {
  readonly name: string;
  readonly missing: CharSet;
  readonly extra: CharSet;
}

/** The named class that gives the shortest description of a set, if that beats listing its ranges. */
function likenessOf(set: CharSet, classes: readonly NamedClass[]): Likeness | undefined {
  let best: Likeness | undefined;
  let fewest = set.ranges.length;
  for (const named of classes) {
    if (named.set.isDisjointWith(set)) continue;
    const [missing, extra] = [named.set.without(set), set.without(named.set)];
    const ranges = missing.ranges.length + extra.ranges.length;
    if (ranges < fewest) [best, fewest] = [{ name: named.name, missing, extra }, ranges];
  }
  return best;
}

/** A set in few words, such as `NameChar other than ":"`, or else as a class such as `[0-9]`. */
export function describeSet(set: CharSet, classes: readonly NamedClass[]): string {
  const likeness = likenessOf(set, classes);
  if (!likeness) return spell(set);
  const { name, missing, extra } = likeness;
  const without = missing.isEmpty ? "" : ` other than ${spell(missing)}`;
  return `${name}${without}${extra.isEmpty ? "" : ` or ${spell(extra)}`}`;
}

function spell(set: CharSet): string {
  const [first] = set.ranges;
  if (first && set.size === 1) {
    const char = String.fromCodePoint(first.min);
    if (char === '"') return `'"'`;
    return /[ -~]/.test(char) ? `"${char}"` : spellInClass(first.min);
  }
  const shown = set.ranges.slice(0, mostRangesShown).map(spellRange);
  // A space keeps the digits of #xN apart from a letter or digit behind them.
  const joined = shown.join(shown.some((range) => range.includes("#x")) ? " " : "");
  return `[${joined}${set.ranges.length > mostRangesShown ? " ..." : ""}]`;
}

function spellRange({ min, max }: Range): string {
  return min === max ? spellInClass(min) : `${spellInClass(min)}-${spellInClass(max)}`;
}

function spellInClass(codePoint: number): string {
  const char = String.fromCodePoint(codePoint);
  return /[!-~]/.test(char) && !"#-[]^".includes(char) ? char : `#x${hexDigits(codePoint, 1)}`;
}
