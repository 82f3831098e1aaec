// What is right in the notation, and seldom means what its author thinks.
// The patterns leave alone what the W3C's own grammars write: `'\u' HEX`, `[tbnrf\"']` and `[^'\]`.

import { describeCodePoint } from "../../runtime/quote.js";
import type { Doubt, Expression, Range } from "../syntax.js";
import { nameOf } from "./tokens.js";

interface Suspicion {
  /** Finds the doubtful part in a class or literal, which comes with its brackets or quotes. */
  readonly pattern: RegExp;
  readonly explain: (found: string) => string;
}

const numeric = String.raw`\\(?:[uU][\da-fA-F]{4,8}|u\{[\da-fA-F]+\}|x[\da-fA-F]{2})`;
const codes = new Map(Object.entries({ t: "9", n: "A", v: "B", f: "C", r: "D", "-": "2D" }));

function explainEscape(found: string): string {
  const fact = `a backslash is an ordinary character, so ${found} is ${found.length} characters`;
  if (found === "\\\\") return `${fact}; for one, write \\ or #x5C`;
  const digits = codes.get(found.slice(1)) ?? /^\\[uUx]\{?0*([\da-fA-F]+)/.exec(found)?.[1];
  return digits === undefined ? fact : `${fact}; for the one that it escapes, write #x${digits}`;
}

const inLiteral: readonly Suspicion[] = [
  { pattern: new RegExp(String.raw`${numeric}|\\[\\nrt]`), explain: explainEscape },
  {
    pattern: /(?<=^.)#x[\da-fA-F]+(?=.$)/,
    explain: (found) => `in quotes ${found} is plain text; for the code point, drop the quotes`,
  },
  {
    pattern: /\bU\+[\da-fA-F]{4,6}\b|(?<=^.)(?:0x|%x)[\da-fA-F]{2,6}(?=.$)/,
    explain: (found) =>
      `${found} is ${found.length} characters; for the code point, write #x${found.slice(2)} without quotes`,
  },
];

const inClass: readonly Suspicion[] = [
  {
    pattern: new RegExp(String.raw`${numeric}|\\[\\nrtfv0dswDSW-]|\\p(?=\{)|\\.(?=.{0,200}\\)`),
    explain: explainEscape,
  },
  {
    pattern: /(?:#X?|0x|U\+)(?!x)(?=[a-fA-F]{0,5}\d)[\da-fA-F]{2,6}/,
    explain: (found) =>
      `${found} is ${found.length} characters; for the code point, write #x${found.replace(/^(?:#X?|0x|U\+)/, "")}`,
  },
  {
    pattern: /(?<=^\[) +\^/,
    explain: () => "behind a space, ^ is a member of the class and does not negate it",
  },
  {
    pattern: /^\[ .+ \]$/,
    explain: () => "this is a class with a space in it; an optional part is written ( ... )?",
  },
];

const asOptional = "an optional part is written ( ... )?";

/** Signs that square brackets were not meant as a class at all. */
const noClass: readonly Suspicion[] = [
  {
    pattern: /^\[\^?\s*(['"]).+\1/,
    explain: () =>
      `the quotes are members of this class; a range is written [0-9], and ${asOptional}`,
  },
  {
    pattern: /^\[<[A-Za-z][\w -]+>\]$|^\[[A-Za-z]{2,}(?: +[A-Za-z]{2,})+\]$/,
    explain: () =>
      `these words are a class of their letters; ${asOptional}, and a comment /* ... */`,
  },
  {
    pattern: /^\[.*?\w-\w(?:\||, ?)\w-\w/,
    explain: () => "a class has no separators, so the sign between these ranges is a member",
  },
];

interface Found {
  readonly index: number;
  readonly message: string;
  /** Equal for suspicions of one kind, so that a rule gets only one note of each. */
  readonly kind: unknown;
}

/** What is doubtful in the text of a literal, or of a class with these ranges, and where in it. */
export function suspicionsOf(text: string, ranges?: readonly Range[]): Found[] {
  const found = matching(ranges ? inClass : inLiteral, text);
  if (!ranges || found.length > 0) return found;
  // Each of these says that the whole class is a mistake, so one is enough.
  return [...matching(noClass, text), ...repeatedIn(ranges)].slice(0, 1);
}

function matching(suspicions: readonly Suspicion[], text: string): Found[] {
  return suspicions.flatMap(({ pattern, explain }) => {
    const found = pattern.exec(text);
    return found ? [{ index: found.index, message: explain(found[0]), kind: explain }] : [];
  });
}

function repeatedIn(ranges: readonly Range[]): Found[] {
  const seen = new Set<number>();
  const twice = ranges.find(({ min, max }) => min === max && seen.size === seen.add(min).size);
  if (!twice || twice.min > 0x10ffff) return [];
  const fact = `this class has ${describeCodePoint(twice.min)} twice`;
  const message = `${fact}, and matches just one character; ${asOptional}`;
  return [{ index: 0, message, kind: repeatedIn }];
}

/** A doubt about a class such as `[sign]`, which stands if the grammar has a production `sign`. */
export function namesSpeltBy(text: string): Omit<Doubt, "place"> | undefined {
  const inner = /^\[([A-Za-z_<][\w<> -]*)[?*+]?\]$/.exec(text)?.[1];
  if (inner === undefined) return undefined;
  const message = `this is a class of single characters, not the production ${inner}; ${asOptional}`;
  return { message, ifDefined: inner.trim().split(/ +/).map(nameOf) };
}

/**
 * The doubt about `A B - C`, whose author may have meant `(A B) - C`. `before` and `after` count
 * the terms on each side of the difference in its sequence.
 */
export function suspicionOfMinus(
  [minuend, ...subtrahends]: readonly Expression[],
  before: number,
  after: number,
): string | undefined {
  const [from, to] = [minuend!, subtrahends[0]!].map(onlyCharOf);
  if (from !== undefined && to !== undefined && from < to) {
    return "this - takes one character from another, and is no range; a range is written [a-z]";
  }
  // Nobody means to take one character from a whole sequence, as in `'a' [bc] - 'b'`.
  const isPlain = minuend!.kind !== "repeat" && subtrahends.every(isOneChar);
  if (isPlain) return undefined;
  if (before > 0) {
    const advice =
      "write (A B) - C to subtract from the sequence, or A (B - C) to keep this meaning";
    return `this - subtracts from the last term alone; ${advice}`;
  }
  const advice = "write A - (B C) to subtract the sequence, or (A - B) C to keep this meaning";
  return after > 0 ? `this - subtracts the next term alone; ${advice}` : undefined;
}

function isOneChar(node: Expression): boolean {
  return node.kind === "class" || onlyCharOf(node) !== undefined;
}

function onlyCharOf(node: Expression): number | undefined {
  if (node.kind === "literal")
    return /^.$/su.test(node.value) ? node.value.codePointAt(0) : undefined;
  if (node.kind !== "class" || node.negated || node.ranges.length !== 1) return undefined;
  const { min, max } = node.ranges[0]!;
  return min === max ? min : undefined;
}
