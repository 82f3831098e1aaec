// The habits that show in a class, which is examined with its brackets. The patterns leave alone
// what the W3C's own grammars write, such as `[tbnrf\"']` and `[^'\]`.

import { describeCodePoint, hexDigits } from "../../../runtime/quote.js";
import type { Snippet, WrittenRange } from "../classes.js";
import { explainEscape, explainPosix, leaveOut, numeric, posixClass } from "./escapes.js";
import { type Habit, matching, type Subject } from "./habit.js";

/** Each range is compared with the others, and a class with more than this was not typed by hand. */
const maxTypedRanges = 100;

export const asOptional = "an optional part is written ( ... )?";
export const hyphenLast = "for a hyphen, put it last in the class";
export const noNumbers =
  "a class matches one character, and is not a range of numbers; write a class for each digit of a number, with | between the cases";

/** The second backslash of `\\` starts no escape. */
const atEscape = String.raw`(?<=[^\\](?:\\\\){0,100})`;

export const habitsInClasses: readonly Habit[] = [
  {
    example: String.raw`[^\n]`,
    severity: "error",
    find: matching(
      new RegExp(
        String.raw`${atEscape}(?:${numeric}|\\[nrtfv0dswDSW-]|\\p(?=\{)|\\[pP][CLMNPSZ][a-z]?(?!-)|\\[icIC](?![a-z]|-\w))`,
      ),
    ),
    explain: (found) => `${explainEscape(found)}, or #x5C if the backslash is meant`,
  },
  {
    example: String.raw`[\+\*]`,
    severity: "error",
    find: matching(/\\.(?=.{0,200}\\)/, /\\\\/),
    explain: explainEscape,
  },
  {
    example: "[:digit:]",
    severity: "error",
    find: matching(new RegExp(posixClass)),
    explain: explainPosix,
  },
  {
    example: "[U+0041]",
    severity: "error",
    find: matching(/(?:#X?|0x|U\+)(?!x)(?=[a-fA-F]{0,5}\d)[\da-fA-F]{2,6}/),
    explain: (found) =>
      `${found} is ${found.length} characters; for the code point, write #x${found.replace(/^(?:#X?|0x|U\+)/, "")}`,
  },
  {
    example: "[ ^a]",
    severity: "error",
    find: matching(/(?<=^\[) +\^/),
    explain: () =>
      "after a space, ^ is a member of the class and does not negate it; leave the space out, or write it as #x20",
  },
  {
    example: "[ B ]",
    severity: "error",
    find: matching(/^\[ .+ \]$/),
    explain: () => `this is a class with a space in it; ${asOptional}, and a space #x20`,
  },
  {
    example: "['0'-'9']",
    severity: "error",
    find: matching(/^\[\^?\s*(['"]).+\1/),
    explain: () =>
      `the quotes are members of this class; a range is written [0-9], and ${asOptional}`,
  },
  {
    example: "[See elsewhere]",
    severity: "error",
    find: matching(/^\[<[A-Za-z][\w -]+>\]$|^\[[A-Za-z]{2,}(?: +[A-Za-z]{2,})+\]$/),
    explain: () =>
      `these words are a class of their letters; ${asOptional}, and a comment /* ... */`,
  },
  {
    example: "[a-c|x-z]",
    severity: "error",
    find: matching(/^\[.*?\w-\w(?:\||, ?)\w-\w/),
    explain: () =>
      "a class has no separators, so the character between these ranges is a member; leave it out, or put it last if it is meant",
  },
  { example: "[1-12]", severity: "error", find: inRanges(isOfNumbers), explain: () => noNumbers },
  {
    example: "[A-z]",
    severity: "error",
    find: inRanges(
      (range, others) =>
        crossesKinds(range) && others.every(({ text }) => /^(?:.|\w-\w)$/.test(text)),
    ),
    explain: explainCrossing,
  },
  {
    // A letter or a separator that occurs twice shows that a word or a list was meant.
    example: "[letter]",
    severity: "error",
    find: repeatedMember(/^[A-Za-z|,]$/),
    explain: explainRepeat,
  },
  {
    // ShEx's IRIREF has this, and it means the same here as in a regex.
    example: String.raw`[^"\\]`,
    severity: "warning",
    find: matching(/\\\\/),
    explain: explainEscape,
  },
  { example: "[._.]", severity: "warning", find: repeatedMember(/./), explain: explainRepeat },
  {
    example: "[A-z#x80]",
    severity: "note",
    find: inRanges(crossesKinds),
    explain: (found) => `${explainCrossing(found)}, or give its ends as #xN if it is meant`,
  },
  {
    // The author meant `_`, a hyphen and `a-z`, but `_-a` is a range.
    example: "[_-a-z]",
    severity: "error",
    isNoteIfPublished: true,
    find: inRanges(
      ({ at, text }, others) =>
        /^[^A-Za-z0-9]-[aA0]$/.test(text) &&
        others.some((one) => one.at === at + 3 && one.text === "-") &&
        others.some((one) => one.at === at + 4),
    ),
    explain: explainAccident,
  },
  {
    // The range `_-~` contains `a-z`, which the class lists too. So the range is an accident.
    example: "[a-z._-~]",
    severity: "error",
    isNoteIfPublished: true,
    find: inRanges(
      (range, others) =>
        isPunctuationRange(range) &&
        others.some(({ min, max }) => min < max && range.min <= min && max <= range.max),
    ),
    explain: explainAccident,
  },
  {
    // A range is deliberate if it runs up to `~` or is a whole block of punctuation, or if the
    // class lists a hyphen anyway, or walks through ASCII in several such ranges.
    example: "[,-_]",
    severity: "error",
    isNoteIfPublished: true,
    find: inRanges(
      (range, others) =>
        isPunctuationRange(range) &&
        !/^(?:[^._+]-~|!-\/|:-@|\[-`|--.|.--)$/.test(range.text) &&
        !others.some(
          ({ text, min, max }) =>
            text === "-" || (min < max && max < 0x80 && !/^[A-Za-z0-9]-[A-Za-z0-9]$/.test(text)),
        ),
    ),
    explain: explainAccident,
  },
  {
    // The class may have punctuation too, as in a field of cron.
    example: "[0-59]",
    severity: "error",
    isNoteIfPublished: true,
    find: matching(
      /(?<=^\W+)(?:\d-[1-9]\d+|[1-9]\d+-\d{2,}|0\d-\d\d)(?=\W+$)(?!-[^\]])(?<!-\d+-\d+)/,
    ),
    explain: () => `${noNumbers}; if these digits are meant, put the single ones before the range`,
  },
  {
    example: String.raw`[a-z\.]`,
    severity: "note",
    // Specifications list a backslash among the letters of escapes, among the metacharacters of a
    // regex, and beside the quotes.
    find: matching(/\\(?!#x|\]$)./, /[abfnrtv]{3}|^(?!.*\w-\w).*(?:\\["']|\\[?|].*\*\+\()/),
    explain: () => `a backslash escapes nothing, so this class has a backslash too; ${leaveOut}`,
  },
];

/** Finds a range such as `a-z` that passes a test. `others` are the other members of its class. */
function inRanges(
  test: (range: WrittenRange, others: readonly WrittenRange[]) => boolean,
): Habit["find"] {
  return ({ ranges = [] }) => {
    const typed = ranges.length > maxTypedRanges ? [] : ranges;
    const othersThan = (range: WrittenRange): WrittenRange[] =>
      typed.filter((one) => one !== range);
    return typed.find((one) => one.text.length === "a-z".length && test(one, othersThan(one)));
  };
}

/** Finds a character that a class has twice, if it is written as `spelling`. */
function repeatedMember(spelling: RegExp): Habit["find"] {
  return ({ at, ranges = [] }: Subject): Snippet | undefined => {
    const seen = new Set<number>();
    const twice = ranges
      .filter(({ min, max, text }) => min === max && min <= 0x10ffff && spelling.test(text))
      .find(({ min }) => seen.size === seen.add(min).size);
    return twice && { at, text: String.fromCodePoint(twice.min) };
  };
}

/** As characters, `[1-12]` and `[0-255]` have a digit twice. */
function isOfNumbers(
  { at, text, min, max }: WrittenRange,
  others: readonly WrittenRange[],
): boolean {
  const digits = others.filter((one) => /^\d$/.test(one.text));
  return (
    /^\d-\d$/.test(text) &&
    digits.some((one) => one.at === at + text.length) &&
    (min === max ||
      digits.some((one) => min <= one.min && one.min <= max) ||
      new Set(digits.map((one) => one.min)).size < digits.length)
  );
}

function isPunctuationRange({ text }: WrittenRange): boolean {
  return /^[ -~]-[ -~]$/.test(text) && !/[A-Za-z0-9]/.test(text);
}

function crossesKinds({ text }: WrittenRange): boolean {
  return /^(?:[A-Z]-[a-z]|\d-[A-Za-z])$/.test(text);
}

function explainRepeat(char: string): string {
  const fact = `this class has ${describeCodePoint(char.codePointAt(0)!)} twice`;
  return `${fact}, and matches just one character; list each member once, with nothing between them; ${asOptional}`;
}

function explainCrossing(range: string): string {
  const [first, last] = [range[0]!, range[2]!];
  const spelled = [
    /\d/.test(first) ? `${first}-9` : "",
    `${/\d/.test(first) ? "A" : first}-${/[a-z]/.test(last) ? "Z" : last}`,
    /[a-z]/.test(last) ? `a-${last}` : "",
  ];
  return `the range ${range} includes punctuation, such as ${/\d/.test(first) ? "<" : "^"}; write [${spelled.join("")}]`;
}

function explainAccident(range: string): string {
  const [first, last] = [range[0]!, range[2]!];
  const codes = [first, last].map((end) => `#x${hexDigits(end.charCodeAt(0), 2)}`).join("-");
  return `this is a range from "${first}" to "${last}"; ${hyphenLast}, or write ${codes} if the range is meant`;
}
