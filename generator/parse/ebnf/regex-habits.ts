// What people write because it works in a regex, and what to tell them. The first tables are for rules
// that are valid but mean something else, and the last two for rules that are refused.
//
// An entry is a warning if nobody could mean the rule as it stands. Otherwise it is a note, and says
// how to write the rule if it is meant.

import { hexDigits } from "../../runtime/quote.js";
import type { WrittenRange } from "./classes.js";

export interface Lint {
  readonly kind: string;
  /** Without this, it is a warning. */
  readonly severity?: "note";
  /** Finds the suspicious part in a class or literal, which comes with its brackets or quotes. */
  readonly pattern: RegExp;
  /** Evidence that the text is meant as it stands. */
  readonly unless?: RegExp;
  readonly explain: (found: string) => string;
}

interface RangeLint extends Pick<Lint, "severity"> {
  /** `others` are the other members of the class. */
  readonly applies: (range: WrittenRange, others: readonly WrittenRange[]) => boolean;
  readonly explain: (range: WrittenRange) => string;
}

/** What to write for the escape that a regex has for a class or a character. */
const replacements = new Map(
  Object.entries({
    d: "[0-9]",
    D: "[^0-9]",
    w: "[A-Za-z0-9_]",
    W: "[^A-Za-z0-9_]",
    s: "[#x20#x9#xA#xD]",
    S: "[^#x20#x9#xA#xD]",
    i: "XML's NameStartChar",
    I: "Char - NameStartChar",
    c: "XML's NameChar",
    C: "Char - NameChar",
    t: "#x9",
    n: "#xA",
    v: "#xB",
    f: "#xC",
    r: "#xD",
    0: "#x0",
    "-": "#x2D",
    "]": "#x5D",
  }),
);

const posixClasses = new Map(
  Object.entries({
    alpha: "[A-Za-z] or \\p{L}",
    alnum: "[A-Za-z0-9]",
    digit: "[0-9]",
    xdigit: "[0-9A-Fa-f]",
    upper: "[A-Z] or \\p{Lu}",
    lower: "[a-z] or \\p{Ll}",
    space: "[#x20#x9#xA#xD]",
    blank: "[#x20#x9]",
    word: "[A-Za-z0-9_]",
    punct: "[!-/:-@[-`{-~]",
    print: "[ -~]",
    graph: "[!-~]",
    cntrl: "\\p{Cc}",
    ascii: "\\p{ASCII}",
  }),
);

const numeric = String.raw`\\(?:[uU][\da-fA-F]{4,8}|[ux]\{[\da-fA-F]+\}|x[\da-fA-F]{2})`;
const posixClass = String.raw`\[:(?:${[...posixClasses.keys()].join("|")}):\]`;

/** What to write in place of an escape such as `\d`, `\pL`, `\u0020` or `\.`. */
function replacementOf(escape: string): string | undefined {
  const digits = /^\\[uUx]\{?0*([\da-fA-F]+)/.exec(escape)?.[1];
  if (digits !== undefined) return `#x${digits}`;
  if (/^\\[pP][A-Z]/.test(escape)) return `${escape.slice(0, 2)}{${escape.slice(2)}}`;
  return replacements.get(escape.slice(1));
}

function explainEscape(found: string): string {
  const fact = `a backslash is an ordinary character, so ${found} is ${found.length} characters`;
  if (found === "\\\\") return `${fact}; for one, write \\ or #x5C`;
  const replacement = replacementOf(found);
  return `${fact}; ${replacement === undefined ? leaveOut : `write ${replacement} instead`}`;
}

function explainPosix(found: string): string {
  const name = /:(\w+):/.exec(found)![1]!;
  return `there is no [:${name}:]; write ${posixClasses.get(name)!}`;
}

const leaveOut = "leave it out, or write #x5C if it is meant";
const wholeText = "a rule always matches the whole text";
const hyphenLast = "for a hyphen, put it last in the class";
const noNumbers =
  "a class matches one character, and is not a range of numbers; for 1 to 12, write [1-9] | '1' [0-2]";

export const habitsInLiteral: readonly Lint[] = [
  { kind: "escape", pattern: new RegExp(String.raw`${numeric}|\\[\\nrt]`), explain: explainEscape },
  {
    kind: "regex in quotes",
    severity: "note",
    // A class with a range or a repetition, a class's escape, a wildcard, a count, a choice of words.
    pattern:
      /\[[^\]]{0,99}\w-\w[^\]]{0,99}\]|\[[^\]]{1,99}\][*+]|\\[dws](?![a-z])|\\p\{\w+\}|(?<!\\)\.[*+]|\w\{\d+,?\d*\}|\w\|\w|(?<=^.)\^.+\$(?=.$)/i,
    explain: (found) =>
      `text in quotes is no regex, so ${found} is just those characters; write it outside the quotes, or split the literal in two if it is meant`,
  },
  {
    kind: "backslash",
    severity: "note",
    pattern: /\\[$()*+\-./?[\]^{|}]/,
    explain: (found) => `a backslash escapes nothing, so ${found} is 2 characters; ${leaveOut}`,
  },
];

export const warningsInClass: readonly Lint[] = [
  {
    kind: "escape",
    pattern: new RegExp(
      String.raw`${numeric}|\\[\\nrtfv0dswDSW-]|\\p(?=\{)|\\[pP][CLMNPSZ][a-z]?(?!-)|\\[icIC](?![a-z]|-\w)|\\.(?=.{0,200}\\)`,
    ),
    explain: explainEscape,
  },
  { kind: "POSIX class", pattern: new RegExp(posixClass), explain: explainPosix },
];

export const notesInClass: readonly Lint[] = [
  {
    kind: "numbers in class",
    severity: "note",
    pattern: /(?<=^\[\^?)(?:\d-[1-9]\d+|[1-9]\d+-\d{2,}|0\d-\d\d)(?=\]$)/,
    explain: () => `${noNumbers}, and if these digits are meant, write them in another order`,
  },
  {
    kind: "backslash",
    severity: "note",
    pattern: /\\(?!#x|\]$)./,
    // Specifications list a backslash among the letters of escapes, among the metacharacters of a
    // regex, and beside the quotes.
    unless: /[abfnrtv]{3}|^(?!.*\w-\w).*(?:\\["']|\\[?|].*\*\+\()/,
    explain: () => `a backslash escapes nothing, so this class has a backslash too; ${leaveOut}`,
  },
];

export const habitsInMarks: readonly Lint[] = [
  {
    kind: "marks",
    severity: "note",
    pattern: /\+\+|\*\*/,
    explain: (found) =>
      `${found} is two repetitions here; for a list, put a space on each side of it and a separator after it, or else write ${found[0]!} once`,
  },
  {
    kind: "marks",
    severity: "note",
    pattern: /(?:[?*+]|\{[\d,]+\})[?+]/,
    explain(found) {
      const [first, second] = [found.slice(0, -1), found.at(-1)!];
      const meaning =
        first.length > 1 ? `(A${first})${second}` : first === second ? `A${first}` : "A*";
      return `there is no ${second === "?" ? "lazy" : "possessive"} repetition, so A${found} means ${meaning}; leave out the last ${second}, or write ${meaning} if that is meant`;
    },
  },
];

/** For `[0-9]{3}-[0-9]{4}`, with no space around the `-`. */
export const hyphenAfterRepetition =
  "this - subtracts, and matches no hyphen; write '-' for one, or put spaces around the - if it is meant";

const isPunctuationRange = ({ text }: WrittenRange): boolean =>
  /^[ -~]-[ -~]$/.test(text) && !/[A-Za-z0-9]/.test(text);
const crossesKinds = ({ text }: WrittenRange): boolean =>
  /^(?:[A-Z]-[a-z]|\d-[A-Za-z])$/.test(text);

function explainCrossing({ text }: WrittenRange): string {
  const [first, last] = [text[0]!, text[2]!];
  const parts = [
    /\d/.test(first) ? `${first}-9` : "",
    `${/\d/.test(first) ? "A" : first}-${/[a-z]/.test(last) ? "Z" : last}`,
    /[a-z]/.test(last) ? `a-${last}` : "",
  ];
  return `the range ${text} includes punctuation, such as ${/\d/.test(first) ? "<" : "^"}; write [${parts.join("")}]`;
}

function explainAccident({ text, min, max }: WrittenRange): string {
  const codes = [min, max].map((one) => `#x${hexDigits(one, 2)}`).join("-");
  return `this is a range from "${text[0]!}" to "${text[2]!}"; ${hyphenLast}, or write ${codes} if the range is meant`;
}

export const habitsInRange: readonly RangeLint[] = [
  {
    // As characters, `[1-12]` and `[0-255]` have a digit twice.
    applies({ at, text, min, max }, others) {
      const digits = others.filter((one) => /^\d$/.test(one.text));
      return (
        /^\d-\d$/.test(text) &&
        digits.some((one) => one.at === at + text.length) &&
        (min === max ||
          digits.some((one) => min <= one.min && one.min <= max) ||
          new Set(digits.map((one) => one.min)).size < digits.length)
      );
    },
    explain: () => noNumbers,
  },
  {
    applies: (range, others) =>
      crossesKinds(range) && others.every(({ text }) => /^(?:.|\w-\w)$/.test(text)),
    explain: explainCrossing,
  },
  {
    severity: "note",
    applies: crossesKinds,
    explain: (range) => `${explainCrossing(range)}, or give its ends as #xN if it is meant`,
  },
  {
    // In `[_-a-z]`, the first hyphen takes the start of the next range.
    severity: "note",
    applies: ({ at, text }, others) =>
      /^[^A-Za-z0-9]-[aA0]$/.test(text) &&
      others.some((one) => one.at === at + 3 && one.text === "-") &&
      others.some((one) => one.at === at + 4),
    explain: explainAccident,
  },
  {
    // Nobody lists a character twice on purpose, as `[a-z._-~]` does.
    severity: "note",
    applies: (range, others) =>
      isPunctuationRange(range) &&
      others.some(({ min, max }) => min < max && range.min <= min && max <= range.max),
    explain: explainAccident,
  },
  {
    // A range is deliberate if it runs up to `~` or is a whole block of punctuation. So it is if the
    // class lists a hyphen anyway, or walks through ASCII in several such ranges.
    severity: "note",
    applies: (range, others) =>
      isPunctuationRange(range) &&
      !/^(?:[^._+]-~|!-\/|:-@|\[-`|--.|.--)$/.test(range.text) &&
      !others.some(
        ({ text, min, max }) =>
          text === "-" || (min < max && max < 0x80 && !/^[A-Za-z0-9]-[A-Za-z0-9]$/.test(text)),
      ),
    explain: explainAccident,
  },
];

const subtractClass =
  "a class cannot hold another; subtract outside the brackets, as in [a-z] - [aeiou]";

/** Advice for a reversed range. Each regex is tried on the range and the characters next to it. */
export const remediesForRange: readonly (readonly [RegExp, string])[] = [
  [/^.?.-\[/, subtractClass],
  [/^.?\d-\d\d|^\d\d-\d/, noNumbers],
  [/a-Z/, "write [A-Za-z]"],
  [/^.?(?:[^A-Za-z0-9]-[^#]|[^#]-[^A-Za-z0-9#]).?$/, hyphenLast],
];

interface Remedy {
  /** What has to stand before the place where the parser stopped, and what at it. */
  readonly before?: RegExp;
  readonly at?: RegExp;
  readonly advice: string | ((found: string) => string);
}

/** Advice for a syntax error. */
export const remedies: readonly Remedy[] = [
  { before: new RegExp(`(?<=\\[.*)${posixClass}`), advice: explainPosix },
  { before: /\[.*(?:-|&&)\[[^\]]*\]$/, at: /^\]/, advice: subtractClass },
  {
    before: /(?:\\|\[\^?)\][^[\]]*$/,
    at: /^.*\]/,
    advice: "a class ends at its first ], so write that member as #x5D",
  },
  {
    at: /^\]/,
    advice: "square brackets are a class, and do not nest; an optional part is written ( ... )?",
  },
  {
    before: /\($/,
    at: /^\?<?!/,
    advice: "there is no look-around; to exclude B from A, write A - B",
  },
  {
    before: /\($/,
    at: /^\?<?=/,
    advice: "there is no look-around; for what matches both A and B, write A - (A - B)",
  },
  { before: /\($/, at: /^\?[a-z]*i[a-z]*[:)]/, advice: "to ignore case, write 'text'i or [a-z]i" },
  { before: /\($/, at: /^\?[a-z]+\)/, advice: "a rule has no flags, so leave this group out" },
  { before: /\($/, at: /^\?/, advice: "a group captures nothing, so write plain parentheses" },
  { at: /^![\w('"[]/, advice: "to exclude B from A, write A - B" },
  { at: /^~\s*[\w('"[]/, advice: "to exclude characters, write [^abc] or A - B" },
  { at: /^&/, advice: "for what matches both A and B, write A - (A - B)" },
  { before: /^\s*$/, at: /^\//, advice: `${wholeText}, and is written without slashes, ^ and $` },
  { at: /^\//, advice: "alternatives are separated by |, and a slash is written '/'" },
  { at: /^(?:[$^]|\\[AZzb])/, advice: (found) => `${wholeText}, so leave out the ${found}` },
  { at: /^(?:\.\.|\u2026)/, advice: "a range is written [a-z]" },
  { at: /^\./, advice: "for any character write Char or \\p{Any}, and for a dot write '.'" },
  { at: /^\{,\d+\}/, advice: (found) => `a count needs its minimum, so write {0${found.slice(1)}` },
  { at: /^\{[\d ]+,?[\d ]*\}/, advice: "a count follows a term and has no spaces, as in A{2,4}" },
  { at: /^\\[pP]\{/, advice: "this property is never closed" },
  {
    at: new RegExp(String.raw`^(?:${numeric}|\\[pP][A-Z][a-z]?|\\[ -~])`),
    advice: (found) =>
      `a backslash escapes nothing, so write ${replacementOf(found) ?? (/[\w'\\]$/.test(found) ? "the character as #xN" : `'${found[1]!}'`)}`,
  },
];
