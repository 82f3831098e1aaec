// Finds where each rule of an ABNF text starts and ends. A rule starts on a line of its own, and goes
// on over the lines that are indented further than the rules are.

import { budgets } from "../../budgets.js";
import type { Located } from "../../report/diagnostic.js";
import type { Place } from "../../report/place.js";
import { operatorAdvice, type Span, syntaxError, tooDeep, wrongOperator } from "../parse-rules.js";
import type { Passage } from "../passage.js";
import { headPattern, indentOf, mustContinue, quoted, withoutComments } from "./detect.js";
import { strayAt } from "./unexpected.js";

export type Segment =
  | (Span & { readonly kind: "rule"; readonly operator: "=" | "=/" | ":=" | "/=" })
  | { readonly kind: "stray"; readonly error: Located };

/** The segments of a text, in order. `published` says that its author cannot be asked to fix it. */
export function* segmentsOf(
  { text: original, placeOf }: Passage,
  published: boolean,
): Generator<Segment> {
  const text = withoutComments(original);
  const heads = Array.from(text.matchAll(new RegExp(headPattern, "gm")));
  const margin = heads.reduce((least, [, indent]) => Math.min(least, indentOf(indent!)), Infinity);

  function* strayIn(start: number, end: number): Generator<Segment> {
    const at = text.slice(start, end).search(/\S/);
    if (at >= 0) yield { kind: "stray", error: strayAt(text, start + at, placeOf) };
  }

  yield* strayIn(0, heads[0]?.index ?? text.length);
  for (const [number, { 0: head, 1: indent, 2: name, 3: operator, index }] of heads.entries()) {
    const [bodyAt, next] = [index + head.length, heads[number + 1]?.index ?? text.length];
    const whole = text.slice(bodyAt, next);
    const length = lengthOfBody(whole, margin);
    const tooDeepAt = whereTooDeep(whole.slice(0, length));
    const deep =
      tooDeepAt === undefined ? undefined : syntaxError(placeOf(bodyAt + tooDeepAt), tooDeep);
    yield {
      kind: "rule",
      name: name!,
      operator: operator === "=/" || operator === ":=" || operator === "/=" ? operator : "=",
      at: index + indent!.length,
      bodyAt,
      body: whole.slice(0, tooDeepAt ?? length).trimEnd(),
      error: operatorError(operator!, placeOf(bodyAt - operator!.length), published) ?? deep,
    };
    yield* strayIn(bodyAt + length, next);
  }
}

function operatorError(operator: string, place: Place, published: boolean): Located | undefined {
  if (operator === ":=")
    return syntaxError(place, wrongOperator, operatorAdvice[published ? "rule" : "ownFile"]);
  if (operator !== "/=" || published) return undefined;
  return syntaxError(place, 'ABNF adds alternatives to a rule with "=/", and not "/="');
}

/** How much of the text after a rule's operator belongs to that rule. */
function lengthOfBody(text: string, margin: number): number {
  let previous = "=";
  for (const { 0: line, index } of text.matchAll(/[^\n]+/g)) {
    if (line.trim() === "") continue;
    if (index > 0 && indentOf(line) <= margin && !mustContinue(previous, line)) return index;
    previous = line;
  }
  return text.length;
}

/** The parser calls itself for each bracket, so it must not meet more than its stack can take. */
function whereTooDeep(body: string): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of body.matchAll(new RegExp(`${quoted.source}|[()[\\]]`, "g"))) {
    depth += token === "(" || token === "[" ? 1 : token === ")" || token === "]" ? -1 : 0;
    if (depth > budgets.nesting) return index;
  }
  return undefined;
}
