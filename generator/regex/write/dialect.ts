import { hexDigits } from "../../runtime/quote.js";
import { inSurrogateBlock } from "../../runtime/text.js";

/** The syntax of one kind of regex. */
export interface Dialect {
  /** Whether it matches UTF-16 code units, so that a code point above U+FFFF is a pair of them. */
  readonly units?: true;
  /** What opens a group. */
  readonly group: string;
  /**
   * The ASCII characters that get a backslash, outside a class and inside one. If `-` or `^` gets none
   * inside, it is put where it needs none.
   */
  readonly escaped: readonly [outside: string, inside: string];
  /** Metacharacters that it has no escape for. They are written as a class of one, such as `[$]`. */
  readonly bracketed?: string;
  /** Characters that are written by `escape`, although they are printable. */
  readonly escapedByNumber?: string;
  /** Writes a code point that is neither printable ASCII, nor tab, LF or CR. */
  readonly escape: (codePoint: number) => string;
  /** What matches only at the end of the text, if `$` does not. */
  readonly end?: string;
  /** A regex that never matches, if `[^\s\S]` will not do. */
  readonly nothing?: string;
  /** Whether to write a class in a form that names no surrogate, if it has such a form. */
  readonly avoidsSurrogates?: true;
  /** Whether PCRE2 may read it, so that it has to avoid the classes that PCRE2 misreads. */
  readonly runsInPcre2?: true;
  /** Whether regenerate writes each class of several characters. */
  readonly usesRegenerate?: true;
  /** Whether a class always lists what it holds, and is never written `[^...]`. */
  readonly neverNegates?: true;
  /** Whether a range that starts or ends among digits or letters stops where they do: `0-9:` for `0-:`. */
  readonly splitsRanges?: true;
  /** How classes are written inside a repeated group, if that differs. */
  readonly whenRepeated?: Dialect;
  /** Whether every loop with no bound is a `*`, so that `a+` is written `aa*`. */
  readonly onlyStars?: true;
  readonly highestCount?: number;
  /** Whether a count inside another may be no higher than `highestCount` when they are multiplied. */
  readonly multipliesCounts?: true;
  /** Whether a possessive count has to start at 1, so that `(?:a){0,50}+` is `(?:(?:a){1,50}+)?`. */
  readonly noPossessiveZero?: true;
  /**
   * Whether to avoid three more things that libxml2 misreads: a range with an escape, a repeated
   * group at the end of another group, and most counts.
   */
  readonly plain?: true;
}

/** The metacharacters of every dialect, outside a class and inside one. */
export const metacharacters = "\\^$.|?*+()[]{}";
export const classMetacharacters = "\\^-[]";

/** `\xE9` or `\u20AC`. */
export const fixedEscape = (codePoint: number): string =>
  codePoint <= 0xff ? `\\x${hexDigits(codePoint, 2)}` : `\\u${hexDigits(codePoint, 4)}`;

/** `\u00E9` or `\U0001F600`. */
export const unicodeEscape = (codePoint: number): string =>
  codePoint > 0xffff ? `\\U${hexDigits(codePoint, 8)}` : `\\u${hexDigits(codePoint, 4)}`;

/** `\xE9`, or `\x{20AC}` with the letter `x`. */
export const bracedEscape = (codePoint: number, letter = "x"): string =>
  codePoint <= 0xff ? fixedEscape(codePoint) : `\\${letter}{${hexDigits(codePoint, 1)}}`;

/** Uses braces only where they are needed. Two `\u` escapes in a row could be taken for a pair. */
export const shortestEscape = (codePoint: number, letter: string): string =>
  codePoint > 0xffff || inSurrogateBlock(codePoint)
    ? bracedEscape(codePoint, letter)
    : fixedEscape(codePoint);

/** JavaScript under the `u` flag, as in a literal. Linters object to any further backslash. */
export const uFlag: Dialect = {
  group: "(?:",
  escaped: [`${metacharacters}/`, "\\]"],
  escape: (codePoint) => shortestEscape(codePoint, "u"),
};

/** JavaScript with no `u` flag. */
export const noFlags: Dialect = {
  units: true,
  group: "(?:",
  escaped: [`${metacharacters}/`, classMetacharacters],
  escape: fixedEscape,
};

/** JavaScript with no `u` flag, for a regex that has only ASCII. */
export const asciiOnly: Dialect = { ...uFlag, usesRegenerate: true };

/**
 * JavaScript under the `u` or the `v` flag, in any context. `v` gives more characters a meaning
 * in a class. And under `v`, Node 20 loses the `^` of a class in a repeated group, so that
 * `^(?:a[^b])+$` takes `ab`.
 */
export const uOrVFlag: Dialect = {
  ...uFlag,
  escaped: [`${metacharacters}/`, `${classMetacharacters}(){}|/`],
  neverNegates: true,
  nothing: "[]",
};
