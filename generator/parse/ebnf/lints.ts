// Looks for common mistakes: rules that are valid, but seldom or never mean what their author thinks.

import { errorAt, type Located, warningAt } from "../../report/diagnostic.js";
import type { Expression } from "../../syntax/tree.js";
import type { Findings } from "../parse-rules.js";
import type { Bracketed } from "../rule.js";
import type { WrittenClass } from "./classes.js";
import { firstHabit, type Habit, type Subject } from "./habits/habit.js";
import { asOptional, habitsInClasses } from "./habits/in-classes.js";
import { nameOf } from "./tokens.js";

/** Reports the first of some habits that a subject has, and returns its severity. */
export function checkHabits(
  findings: Findings,
  habits: readonly Habit[],
  subject: Subject,
  isPublished = false,
): Habit["severity"] | undefined {
  const found = firstHabit(habits, subject);
  if (!found) return undefined;
  const { example, isNoteIfPublished } = found.habit;
  const severity = isNoteIfPublished && isPublished ? "note" : found.habit.severity;
  if (severity === "error") findings.error(found.at, found.message);
  else findings.report(severity, example, found.at, found.message);
  return severity;
}

export function checkClass(
  findings: Findings,
  { at, text: written, members }: WrittenClass,
  isPublished: boolean,
): void {
  const ranges = members.filter((one) => "min" in one);
  // Properties, and numbers that were read as code points, must not look like a habit. So they are
  // overwritten with private-use characters, which keeps every index right.
  const units = written.split("");
  for (const one of members.filter(({ text }) => /^(?:\\[pP]\{|#[\da-fA-F]{2})/.test(text)))
    units.fill("\uE000", one.at - at, one.at - at + one.text.length);
  const text = units.join("");
  const severity = checkHabits(findings, habitsInClasses, { at, text, ranges }, isPublished);
  if (severity === "error" || severity === "warning") return;
  const inner = /^\[([A-Za-z_<][\w<> -]*)[?*+]?\]$/.exec(text)?.[1];
  const names = inner?.trim().split(/ +/).map(nameOf);
  if (names) findings.bracketed.push({ ...findings.placeOf(at), names });
}

/** For a class such as `[sign]`, where `sign` is a production. A single letter may well be meant. */
export function bracketedMistake(place: Bracketed): Located {
  const names = place.names.join(" ");
  const message = `this is a class of single characters, not the production ${names}`;
  return (names.length > 1 ? errorAt : warningAt)("names in class", place, message, asOptional);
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
  if (from !== undefined && to !== undefined && from < to && to <= 0x10ffff) {
    const fact = "this - takes one character from another, and is no range";
    const message = `${fact}; a range is written [a-z]`;
    // Ends such as `a` and `z`, with more of their kind between them, can only be meant as a range.
    const isRange =
      to - from > 1 && /^(?:\d\d|[a-z]{2}|[A-Z]{2})$/.test(String.fromCodePoint(from, to));
    return isRange ? findings.error(at, message) : findings.warn("minus for range", at, message);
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
