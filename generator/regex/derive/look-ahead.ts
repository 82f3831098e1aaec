// A limit or a subtraction as a look-ahead where its rule starts: `(?![a-z0-9.-]{254})` or `(?!admin$)`.
//
// That is exact only if none of the rule's own characters can follow the rule. The rule's text is then
// the whole run of those characters, so the look-ahead can tell where the text ends.

import type { CharSet } from "refa";
import { bmp, noCodePoints } from "../../automata/language.js";
import type { Bounds } from "../../automata/lengths.js";
import { GaveUp } from "../../gave-up.js";
import { classSourcesOf } from "../write/classes.js";
import type { Context } from "./contexts.js";
import type { Dialect } from "../write/dialect.js";
import { restrictedTo } from "./rewrites.js";
import { characters, empty, lookAhead, type Regex, repeat, sequence } from "../tree.js";

/** The place of a look-ahead: at the start of a text that has only characters of `alphabet`. */
export interface Run {
  readonly alphabet: CharSet;
  readonly context: Context;
  /** All the code points that the whole text can hold. */
  readonly universe: CharSet;
  readonly dialect: Dialect;
}

/** What is subtracted from a run. */
export interface Subtracted {
  /** Whether the run may go on after a match, as it may after the `'xml'` of `'xml' Char*`. */
  readonly isOpen: boolean;
  readonly maxLength: number;
  readonly regexIn: (context: Context) => Regex;
}

/** A look-ahead that reads no further than this may be tried at every index of a text. */
const maxRereading = 1000;
/** A class of up to this many characters is written as it is. A longer one may be widened. */
const maxClassLength = 40;

/** Checks that the run has from `min` to `max` characters. */
export function lookAheadForLength(run: Run, { min, max }: Bounds): Regex {
  const character = characters(classOfRun(run, max < Infinity ? max : min));
  return sequence([
    min > 0 ? lookAhead(repeat(character, min, min)) : empty,
    max < Infinity ? lookAhead(repeat(character, max + 1, max + 1), "negated") : empty,
  ]);
}

/** Checks that the run is not a subtracted text. `makeLinear` is applied to what the look-ahead holds. */
export function lookAheadForSubtraction(
  run: Run,
  { isOpen, maxLength, regexIn }: Subtracted,
  makeLinear: (regex: Regex) => Regex,
): Regex {
  const { alphabet, context, universe } = run;
  const set = classOfRun(run, maxLength + 1);
  // Restricted to the alphabet, the subtracted term sees only the run. Any character of the run can
  // follow the term if it has an open end, and none can otherwise.
  const after = isOpen ? alphabet : noCodePoints;
  const term = makeLinear(restrictedTo(regexIn({ ...context, after }), alphabet));
  const endOfRun = lookAhead(characters(context.after.isEmpty ? universe : set), "negated");
  return lookAhead(sequence([term, isOpen ? empty : endOfRun]), "negated");
}

/**
 * A class that has all characters of the run, and none that can follow the run. Gives up if there is
 * no such class. `reach` is how far the look-ahead reads.
 */
function classOfRun({ context, universe, dialect, ...run }: Run, reach: number): CharSet {
  const alphabet = run.alphabet.intersect(universe);
  if (!alphabet.isDisjointWith(context.after))
    throw new GaveUp("what a look-ahead can check, as a rule is followed by its own characters");

  const lengthOf = (set: CharSet): number =>
    classSourcesOf(set, universe, dialect).join("|").length;
  const widest = universe.without(context.after);
  // Without the `u` flag, a schema's validator would misread a character above U+FFFF.
  const staysNarrow = dialect.avoidsSurrogates && alphabet.isSubsetOf(bmp);
  const isWiderBetter =
    !staysNarrow && lengthOf(alphabet) > Math.max(maxClassLength, lengthOf(widest));
  // If the class can also come before the run, an engine may try the look-ahead at each character
  // of one long run. A look-ahead that reads far would then take quadratic time.
  const isLinear = (set: CharSet): boolean =>
    reach <= maxRereading || set.isDisjointWith(context.before);
  const set = (isWiderBetter ? [widest, alphabet] : [alphabet]).find(isLinear);
  if (!set) throw new GaveUp("what a look-ahead can check in linear time");
  return set;
}
