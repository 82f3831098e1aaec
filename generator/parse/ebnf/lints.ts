// Lints for common mistakes: rules that are valid, but seldom mean what their author thinks. The
// patterns leave alone what the W3C's own grammars write: `'\u' HEX`, `[tbnrf\"']` and `[^'\]`.

import { type Located, warningAt } from "../../report/diagnostic.js";
import { describeCodePoint } from "../../runtime/quote.js";
import type { Expression } from "../../syntax/tree.js";
import type { Findings } from "../parse-rules.js";
import type { Bracketed } from "../rule.js";
import type { Snippet, WrittenClass, WrittenRange } from "./classes.js";
import {
  habitsInLiteral,
  habitsInMarks,
  habitsInRange,
  type Lint,
  notesInClass,
  warningsInClass,
} from "./regex-habits.js";
import { nameOf } from "./tokens.js";

const maxTypedRanges = 100;

const inLiteral: readonly Lint[] = [
  {
    kind: "quoted code point",
    pattern: /(?<=^.)#x[\da-fA-F]+(?=.$)/,
    explain: (found) => `in quotes ${found} is plain text; for the code point, drop the quotes`,
  },
  {
    kind: "quoted number",
    pattern: /\bU\+[\da-fA-F]{4,6}\b|(?<=^.)(?:0x|%x)[\da-fA-F]{2,6}(?=.$)/,
    explain: (found) =>
      `${found} is ${found.length} characters; for the code point, write #x${found.slice(2)} without quotes`,
  },
];

const inClass: readonly Lint[] = [
  ...warningsInClass,
  {
    kind: "number in class",
    pattern: /(?:#X?|0x|U\+)(?!x)(?=[a-fA-F]{0,5}\d)[\da-fA-F]{2,6}/,
    explain: (found) =>
      `${found} is ${found.length} characters; for the code point, write #x${found.replace(/^(?:#X?|0x|U\+)/, "")}`,
  },
  {
    kind: "late caret",
    pattern: /(?<=^\[) +\^/,
    explain: () => "after a space, ^ is a member of the class and does not negate it",
  },
  {
    kind: "spaced class",
    pattern: /^\[ .+ \]$/,
    explain: () => "this is a class with a space in it; an optional part is written ( ... )?",
  },
];

const asOptional = "an optional part is written ( ... )?";

/** Evidence that square brackets were not meant as a class at all. */
const noClass: readonly Lint[] = [
  {
    kind: "quotes in class",
    pattern: /^\[\^?\s*(['"]).+\1/,
    explain: () =>
      `the quotes are members of this class; a range is written [0-9], and ${asOptional}`,
  },
  {
    kind: "words in class",
    pattern: /^\[<[A-Za-z][\w -]+>\]$|^\[[A-Za-z]{2,}(?: +[A-Za-z]{2,})+\]$/,
    explain: () =>
      `these words are a class of their letters; ${asOptional}, and a comment /* ... */`,
  },
  {
    kind: "separator in class",
    pattern: /^\[.*?\w-\w(?:\||, ?)\w-\w/,
    explain: () => "a class has no separators, so the character between these ranges is a member",
  },
];

export function checkLiteral(findings: Findings, at: number, text: string): void {
  const isReported = (lint: Lint): boolean => reportLint(findings, at, text, lint);
  habitsInLiteral.some(isReported);
  inLiteral.forEach(isReported);
}

/** `marks` are those after one term. */
export function checkMarks(findings: Findings, marks: readonly Snippet[]): void {
  if (marks.length < 2) return;
  const text = marks.map((mark) => mark.text).join("");
  habitsInMarks.some((lint) => reportLint(findings, marks[0]!.at, text, lint));
}

export function checkClass(findings: Findings, { at, text: written, members }: WrittenClass): void {
  const ranges = members.filter((one) => "min" in one);
  // No lint is about a property, so each is covered with as many private-use characters.
  const text = written.replace(/\\[pP]\{[^}\]\n]{0,100}\}/g, ({ length }) =>
    "\uE000".repeat(length),
  );
  const isReported = (lint: Lint): boolean => reportLint(findings, at, text, lint);
  // Each of `noClass` says that the whole class is a mistake, so one is enough.
  if (inClass.filter(isReported).length > 0 || noClass.some(isReported)) return;
  if (checkRanges(findings, ranges) === "warning") return;
  notesInClass.some(isReported);

  const seen = new Set<number>();
  const twice = ranges.find(({ min, max }) => min === max && seen.size === seen.add(min).size);
  if (twice && twice.min <= 0x10ffff) {
    const fact = `this class has ${describeCodePoint(twice.min)} twice, and matches just one character`;
    return findings.warn("member twice", at, `${fact}; ${asOptional}`);
  }
  const inner = /^\[([A-Za-z_<][\w<> -]*)[?*+]?\]$/.exec(text)?.[1];
  const names = inner?.trim().split(/ +/).map(nameOf);
  if (names) findings.bracketed.push({ ...findings.placeOf(at), names });
}

/** Reports the lint if it applies to a class, a literal or some marks, and returns whether it does. */
function reportLint(
  findings: Findings,
  at: number,
  text: string,
  { kind, severity, pattern, unless, explain }: Lint,
): boolean {
  // A line break stands for a space of the markup, which is no member.
  const shown = text.replaceAll("\n", "");
  const found = pattern.exec(shown);
  if (!found || unless?.test(shown)) return false;
  findings.report(
    severity ?? "warning",
    kind,
    shown === text ? at + found.index : at,
    explain(found[0]),
  );
  return true;
}

/** Reports the first range that is a habit from regexes, and returns its severity. */
function checkRanges(
  findings: Findings,
  all: readonly WrittenRange[],
): "note" | "warning" | undefined {
  // Each range is compared with the others, and a class that is longer than this was not typed by hand.
  if (all.length > maxTypedRanges) return undefined;
  for (const range of all.filter(({ text }) => text.length === "a-z".length)) {
    const others = all.filter((other) => other !== range);
    const habit = habitsInRange.find(({ applies }) => applies(range, others));
    if (!habit) continue;
    const { severity = "warning", explain } = habit;
    findings.report(severity, "range", range.at, explain(range));
    return severity;
  }
  return undefined;
}

export function bracketedWarning(place: Bracketed): Located {
  const message = `this is a class of single characters, not the production ${place.names.join(" ")}`;
  return warningAt("names in class", place, message, asOptional);
}

/**
 * The author of `A B - C` may have meant `(A B) - C`. `before` and `after` count the terms on each
 * side of the difference in its sequence.
 */
export function checkMinus(
  findings: Findings,
  at: number,
  [minuend, ...subtrahends]: readonly Expression[],
  before: number,
  after: number,
): void {
  const [from, to] = [minuend!, subtrahends[0]!].map(onlyCharOf);
  if (from !== undefined && to !== undefined && from < to) {
    const fact = "this - takes one character from another, and is no range";
    return findings.warn("minus for range", at, `${fact}; a range is written [a-z]`);
  }
  // Nobody means to take one character from a whole sequence, as in `'a' [bc] - 'b'`.
  if (minuend!.kind !== "repeat" && subtrahends.every(isOneChar)) return;
  if (before > 0) {
    const advice =
      "write (A B) - C to subtract from the sequence, or A (B - C) to keep this meaning";
    findings.warn("minus after term", at, `this - subtracts from the last term alone; ${advice}`);
  } else if (after > 0) {
    const advice = "write A - (B C) to subtract the sequence, or (A - B) C to keep this meaning";
    findings.warn("minus before term", at, `this - subtracts the next term alone; ${advice}`);
  }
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
