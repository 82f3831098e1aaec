// The messages for a name with conflicting definitions.

import { compile } from "../compile/compile.js";
import {
  clauses,
  joined,
  type Located,
  noteAt,
  warningAt,
  words,
  type Words,
} from "../report/diagnostic.js";
import type { Choice, Option } from "../resolve/choice.js";
import { type Grammar, plainNameOf } from "../syntax/tree.js";

const maxShown = 3;

/** `conflicts` are the other definitions that differ from the one that was taken. */
export function choiceNote(
  grammar: Grammar,
  choice: Choice,
  conflicts: readonly Option[],
): Located {
  const { kind, referrer, place, taken, citedInstead, isCitedGiven } = choice;
  const name = plainNameOf(grammar, taken.name);
  const shown = [...new Map(conflicts.map((one) => [one.name, one])).values()]
    .sort((a, b) => Number(compiles(grammar, b)) - Number(compiles(grammar, a)))
    .slice(0, maxShown);
  const lines = linesFor(grammar, taken, shown);
  const there = joined(
    shown.map((one) => placeOf(grammar, one)),
    " and at ",
  );
  const subject =
    plainNameOf(grammar, referrer) === name
      ? `this adds to ${name}`
      : `${plainNameOf(grammar, referrer)} uses ${name}`;
  const make = conflicts.some(({ isTied }) => isTied) ? warningAt : noteAt;
  if (kind === "asked") {
    return make(
      "choice",
      place,
      words`${name} is defined differently at ${there}, and this one${inRfc(taken)} counts`,
      lines,
    );
  }
  const here = placeOf(grammar, taken);
  const sameName = shown.find(({ hasPointersName }) => hasPointersName);
  if (sameName) {
    const own = plainNameOf(grammar, referrer);
    const message = words`${own} points to ${name} at ${here}, which may be a mistake, as there is a different ${own} at ${placeOf(grammar, sameName)}`;
    return make("choice", place, message, lines);
  }
  if (!citedInstead) {
    const message = words`${subject}, which is defined differently at ${here} and at ${there}, and the first of those counts`;
    return make("choice", place, message, lines);
  }
  const isShort = citedInstead.length > 0 && citedInstead.length <= maxShown;
  const cited = isShort ? `RFC ${citedInstead.join(" or ")} is` : "other documents are";
  const message = words`${subject}, which is taken from ${here}, although ${cited} cited for it${isCitedGiven ? " and has no such rule" : ""}`;
  const also = shown[0] && words`it is also defined at ${there}`;
  const advice = clauses(isCitedGiven ? undefined : "give the document that is meant too", lines);
  return make("choice", place, clauses(message, also)!, advice);
}

/** Advice with the overrides that would select each definition. One that compiles comes first. */
function linesFor(grammar: Grammar, taken: Option, conflicts: readonly Option[]): Words {
  const lineFor = ({ name, rfc, canBeChosen }: Option): string[] =>
    rfc && canBeChosen ? [`\`${plainNameOf(grammar, name)} = <see ${rfc}>\``] : [];
  const [own] = lineFor(taken);
  const selectable = conflicts.filter((one) => lineFor(one).some((line) => line !== own));
  const others = selectable.flatMap(lineFor).join(" or ");
  if (!conflicts[0]) return `to keep this one, put ${own ?? ""} in a file of your own`;
  if (!selectable[0])
    return `to choose, define it in a file of your own${own ? `, where ${own} keeps this one` : ""}`;
  if (own && !compiles(grammar, selectable[0]) && compiles(grammar, taken))
    return `to keep this one, put ${own} in a file of your own, or ${others} to take the other`;
  return `to take the other, put ${others} in a file of your own${own ? `, or ${own} to keep this one` : ""}`;
}

function compiles(grammar: Grammar, { name }: Option): boolean {
  return compile(grammar, [name]).languages.has(name);
}

function placeOf(grammar: Grammar, option: Option): Words {
  const { source, offset, expression } = grammar.get(option.name)!;
  if (expression.kind === "unreadable") return [{ source, offset }, " (which cannot be read)"];
  // Say if it does not compile, since it may look just like the other and only lack a name.
  return [
    { source, offset },
    compiles(grammar, option) ? inRfc(option) : " (which does not compile)",
  ];
}

function inRfc({ rfc }: Option): string {
  return rfc ? ` (${rfc})` : "";
}

/** The note for a requested `word` that could also have meant the production `conflict`. */
export function similarNameNote(
  grammar: Grammar,
  { place, taken }: Choice,
  conflict: Option,
  word: string,
): Located {
  const message = words`${word} means this ${taken.name}${inRfc(taken)}, and not ${conflict.name} at ${placeOf(grammar, conflict)}`;
  const advice = conflict.rfc
    ? linesFor(grammar, taken, [conflict])
    : `to get the other, ask for ${conflict.name}`;
  return noteAt("choice", place, message, advice);
}
