// The marks after a term, which are `?`, `*`, `+` and counts, and the lists of `++` and `**`.

import { combine, descendants, type Expression, repeatOf } from "../../syntax/tree.js";
import type { Findings } from "../parse-rules.js";
import type { Snippet } from "./classes.js";

const simpleMarks = new Map<string, readonly [min: number, max: number]>([
  ["?", [0, 1]],
  ["*", [0, Infinity]],
  ["+", [1, Infinity]],
]);

/** Each mark applies to all that is before it: `a{2}?` is `(a{2})?`. */
export function withMarks(
  findings: Findings,
  term: Expression,
  marks: readonly Snippet[],
): Expression {
  return collapsed(marks).reduce((item, mark, index) => {
    if (index > 0) findings.countLevel();
    const [min, max] = simpleMarks.get(mark.text) ?? countOf(findings, mark);
    return findings.node(mark.text, () => repeatOf(item, min, max), item);
  }, term);
}

/** Simple marks in a row become one, so that they add no depth: `a+?` is `a*`. */
function collapsed(marks: readonly Snippet[]): Snippet[] {
  const result: Snippet[] = [];
  for (const mark of marks) {
    const last = result.at(-1);
    if (!last || !simpleMarks.has(last.text) || !simpleMarks.has(mark.text)) result.push(mark);
    else if (last.text !== mark.text) result[result.length - 1] = { ...last, text: "*" };
  }
  return result;
}

function countOf(findings: Findings, { at, text }: Snippet): [min: number, max: number] {
  const [first, last = first] = text.slice(1, -1).split(",");
  // Any count this large exceeds the budget for states, and it must not be taken for `Infinity`.
  const numberOf = (digits = ""): number => Math.min(Number(digits), Number.MAX_SAFE_INTEGER);
  const [min, max] = [numberOf(first), numberOf(last)];
  if (last === "") return [min, Infinity];
  if (min > max)
    findings.error(
      at,
      `this count is reversed: ${min} is more than ${max}`,
      `write {${max},${min}}`,
    );
  return [min, max];
}

/** `A ++ B` is `A (B A)*`, and `A ** B` is the same or nothing. */
export function separatedList(
  findings: Findings,
  item: Expression,
  operator: "++" | "**",
  separator: Expression,
): Expression {
  // The item occurs twice, so lists inside lists double in size.
  descendants(item).forEach(() => findings.countTerm());
  const rest = repeatOf(combine("sequence", [separator, item]), 0, Infinity);
  const items = combine("sequence", [item, rest]);
  return operator === "**" ? repeatOf(items, 0, 1) : items;
}
