// Names for the sets of code points that a module has constants for.

import type { CharRange, CharSet } from "refa";
import {
  allButSurrogates,
  bmp,
  highSurrogates,
  keyOfSet,
  type Language,
  setOfClass,
  setsIn,
} from "../../automata/language.js";
import { compile } from "../../compile/compile.js";
import { describeSet, type NamedClass } from "../../compile/describe.js";
import { unitPartsOf } from "../../regex/classes.js";
import { hexDigits } from "../../runtime/quote.js";
import { type Grammar, namesToAskFor } from "../../syntax/tree.js";

const punctuation = "\t\n\r !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
const punctuationNames =
  `Tab Lf Cr Space Bang Quote Hash Dollar Percent Amp Apos LeftParen RightParen Star
  Plus Comma Hyphen Dot Slash Colon Semicolon Lt Equals Gt Question At LeftBracket Backslash
  RightBracket Caret Underscore Backtick LeftBrace Bar RightBrace Tilde`.split(/\s+/);
const rangeNames = new Map([
  ["48-57", "Digits"],
  ["65-90", "Uppercase"],
  ["97-122", "Lowercase"],
]);
/** A longer list of differences says less than the set's comment does. */
const maxListLength = 16;
const maxMembersLength = 24;
/** A set is still named after a difference of two classes if it lacks this many code points of it. */
const maxLeftOut = 16;
/** Two sets that have this many code points between them are about the opposite of each other. */
const mostCodePoints = 0x10f000;

/** A class or a property, with the form that its name takes in an identifier. */
export interface Stemmed extends NamedClass {
  readonly stem: string;
}

export interface Label {
  /** The start of the constant's identifier. */
  readonly label: string;
  /** What the set holds, for its comment. */
  readonly description: string;
}

/** Without the `u` flag a class is cut into parts: single code units, surrogate pairs and lone high surrogates. */
export interface Part {
  readonly set: CharSet;
  readonly whole: CharSet;
}

/** The first of `wholes` that a set is one part of, unless it is a whole below U+10000 itself. */
export function partOf(set: CharSet, wholes: readonly CharSet[]): Part | undefined {
  const whole = wholes.find((one) => unitPartsOf(one).some((part) => part.equals(set)));
  return set.isSubsetOf(bmp) && (whole ?? set).equals(set)
    ? undefined
    : { set, whole: whole ?? set };
}

/** Only code units make a class. A pair is two classes, and a lone surrogate needs a look-ahead. */
export function suffixOfPart({ set }: Part): string {
  if (set.isSubsetOf(highSurrogates)) return "Surrogates";
  return set.isSubsetOf(bmp) ? "Class" : "Pairs";
}

export function labelOfPart({ set }: Part, { label, description }: Label): Label {
  if (set.isSubsetOf(highSurrogates))
    return {
      label: `${label}LoneHigh`,
      description: `${description} that are lone high surrogates`,
    };
  if (set.isSubsetOf(bmp))
    return { label: `${label}Bmp`, description: `${description} below U+10000` };
  // Many classes have the same single range up there, so it is not named after one of them.
  return set.ranges.length === 1
    ? { label: listOf("", set), description: `${describeSet(set, [])}, as surrogate pairs` }
    : { label: `${label}Astral`, description: `${description} above U+FFFF, as surrogate pairs` };
}

/** A production for whose table or pattern a set is needed. */
interface Owner {
  readonly stem: string;
  readonly language: Language;
}

/**
 * What to call a set, and if it is no class, what it holds. `byKey` has all the classes of the
 * grammar by `keyOfSet`, and `near` those that `productions` are built from.
 */
export function labelOfSet(
  set: CharSet,
  byKey: ReadonlyMap<string, Stemmed>,
  near: readonly Stemmed[],
  productions: readonly Owner[],
): Label {
  const own = byKey.get(keyOfSet(set));
  if (own) return { label: own.stem, description: `The code points of ${own.name}` };
  for (const outer of near) {
    const inner = set.isSubsetOf(outer.set) && byKey.get(keyOfSet(outer.set.without(set)));
    if (!inner) continue;
    return {
      label: `${outer.stem}But${inner.stem}`,
      description: `${outer.name} other than ${inner.name}`,
    };
  }
  const part = partOfDifference(set, near);
  return part ?? { label: inventName(set, near, productions), description: describeSet(set, near) };
}

/** Names a set that is most of what one class adds to another, as NameChar does to NameStartChar. */
function partOfDifference(set: CharSet, classes: readonly Stemmed[]): Label | undefined {
  for (const outer of classes.filter((one) => set.isSubsetOf(one.set))) {
    for (const inner of classes.filter((one) => one.set.isSubsetOf(outer.set))) {
      const rest = outer.set.without(inner.set).without(set);
      if (!inner.set.isDisjointWith(set) || rest.size >= Math.min(set.size, inner.set.size))
        continue;
      if (outer.set.size < 2 * set.size || rest.size > maxLeftOut) continue;
      const but = rest.isEmpty ? "" : `, and without ${describeSet(rest, [])}`;
      return {
        label: `Other${outer.stem}`,
        description: `${outer.name} other than ${inner.name}${but}`,
      };
    }
  }
  return undefined;
}

/**
 * Names a set by its members (`OnlyDigitsDot`), by a class that it differs little from
 * (`NameCharButColon`), by a class that it is most of (`OtherNameChar`), or else by its place in a
 * production (`NameStart`).
 */
function inventName(
  set: CharSet,
  classes: readonly Stemmed[],
  productions: readonly Owner[],
): string {
  const overlapping = [...classes, { stem: "Any", set: allButSurrogates }].filter(
    (named) => !named.set.isDisjointWith(set),
  );
  const [likest] = overlapping
    .map(({ stem, set: other }) => {
      const [lacking, extra] = [other.without(set), set.without(other)];
      const list = listOf("But", lacking) + listOf("Or", extra);
      return { stem, list, isClear: isReadable(lacking) && isReadable(extra) };
    })
    .filter(({ isClear }) => isClear)
    .sort((a, b) => a.list.length - b.list.length);
  const members = listOf("Only", set);
  const differences = likest && likest.list.length <= maxListLength ? likest.list.length : Infinity;
  if (members.length <= Math.min(maxMembersLength, differences)) return members;
  if (likest && differences < Infinity) return likest.stem + likest.list;

  const opposite = classes.find(
    (named) => set.isDisjointWith(named.set) && set.size + named.set.size > mostCodePoints,
  );
  if (opposite) return `Not${opposite.stem}`;
  const [outer] = classes
    .filter((named) => set.isSubsetOf(named.set) && named.set.size < 2 * set.size)
    .sort((a, b) => a.set.size - b.set.size);
  return outer ? `Other${outer.stem}` : nameByPlace(set, productions);
}

function nameByPlace(set: CharSet, productions: readonly Owner[]): string {
  const { stem, language } =
    productions.find((production) =>
      setsIn(production.language).some((edge) => set.isSubsetOf(edge)),
    ) ?? productions[0]!;
  if (language[0]!.edges.some((edge) => edge.to > 0 && edge.set.equals(set))) return `${stem}Start`;
  const repeats = language.some(({ edges }, state) =>
    edges.some((edge) => edge.to === state && set.isSubsetOf(edge.set)),
  );
  return stem + (repeats ? "Body" : "Part");
}

/** Several single letters in a row, as in `NameCharButdinorv`, cannot be read as a name. */
function isReadable({ ranges }: CharSet): boolean {
  const isLetters = ({ min, max }: CharRange): boolean =>
    max - min < 25 && /[A-Za-z]/.test(String.fromCodePoint(min));
  return ranges.filter(isLetters).length <= 2;
}

function listOf(word: string, { ranges }: CharSet): string {
  const names = ranges.map(({ min, max }) => {
    if (min === max) return nameOfCodePoint(min);
    const [first, last] = [nameOfCodePoint(min), nameOfCodePoint(max)];
    return rangeNames.get(`${min}-${max}`) ?? `${first}${max > min + 1 ? "To" : ""}${last}`;
  });
  return names.length === 0 ? "" : word + names.join("");
}

function nameOfCodePoint(codePoint: number): string {
  const char = String.fromCodePoint(codePoint);
  if (/[A-Za-z0-9]/.test(char)) return char;
  return punctuationNames[punctuation.indexOf(char)] ?? `U${hexDigits(codePoint, 4)}`;
}

/** All classes of the grammar. A set of code points is named after the class that has it. */
export function classesOfGrammar(grammar: Grammar): NamedClass[] {
  const names = namesToAskFor(grammar).filter((name) => grammar.get(name)!.maxDepth === undefined);
  const { languages } = compile(grammar, names);
  return names.flatMap((name) => {
    const language = languages.get(name);
    const set = language && setOfClass(language);
    return set ? { name, set } : [];
  });
}
