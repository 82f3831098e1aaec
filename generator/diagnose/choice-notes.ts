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
import { type Grammar, unqualified } from "../syntax/tree.js";

const maxShown = 3;

/** `conflicts` are the other definitions that differ from the one that was taken. */
export function choiceNote(
  grammar: Grammar,
  choice: Choice,
  conflicts: readonly Option[],
): Located {
  const { kind, referrer, place, taken, citedInstead } = choice;
  const name = unqualified(taken.name);
  const shown = [...new Map(conflicts.map((one) => [one.name, one])).values()].slice(0, maxShown);
  const there = joined(
    shown.map((one) => placeOf(grammar, one)),
    " and at ",
  );
  const subject =
    unqualified(referrer) === name
      ? `this adds to ${name}`
      : `${unqualified(referrer)} uses ${name}`;
  const make = conflicts.some(({ isTied }) => isTied) ? warningAt : noteAt;
  if (kind === "asked") {
    return make(
      "choice",
      place,
      words`${name} is defined differently at ${there}, and this one${inRfc(taken)} counts`,
      linesFor(taken, shown),
    );
  }
  const here = placeOf(grammar, taken);
  if (!citedInstead) {
    const message = words`${subject}, which is defined differently at ${here} and at ${there}, and the first of those counts`;
    return make("choice", place, message, linesFor(taken, shown));
  }
  const isShort = citedInstead.length > 0 && citedInstead.length <= maxShown;
  const cited = isShort ? `RFC ${citedInstead.join(" or ")} is` : "other documents are";
  const message = words`${subject}, which is taken from ${here}, although ${cited} cited for it`;
  const also = shown[0] && words`it is also defined at ${there}`;
  const advice = clauses("give the document that is meant too", linesFor(taken, shown));
  return make("choice", place, clauses(message, also)!, advice);
}

/** Advice with the overrides that would select each definition. The one for `taken` comes last. */
function linesFor(taken: Option, conflicts: readonly Option[]): Words {
  const lineFor = ({ name, rfc, canBeChosen }: Option): string[] =>
    rfc && canBeChosen ? [`\`${unqualified(name)} = <see ${rfc}>\``] : [];
  const [others, own] = [
    conflicts.filter(({ rfc }) => rfc !== taken.rfc || !taken.canBeChosen).flatMap(lineFor),
    lineFor(taken),
  ];
  const localDefinition = own.map((line) => `, or ${line} to keep this one`).join("");
  if (others[0])
    return `to take the other, put ${others.join(" or ")} in a file of your own${localDefinition}`;
  if (!conflicts[0]) return `to keep this one, put ${own.join("")} in a file of your own`;
  return `to choose, define it in a file of your own${own[0] ? `, where ${own[0]} keeps this one` : ""}`;
}

function placeOf(grammar: Grammar, option: Option): Words {
  const { source, offset, expression } = grammar.get(option.name)!;
  if (expression.kind === "unreadable") return [{ source, offset }, " (which cannot be read)"];
  // Say if it does not compile, since it may look just like the other and only lack a name.
  const compiles = compile(grammar, [option.name]).languages.has(option.name);
  return [{ source, offset }, compiles ? inRfc(option) : " (which does not compile)"];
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
    ? linesFor(taken, [conflict])
    : `to get the other, ask for ${conflict.name}`;
  return noteAt("choice", place, message, advice);
}
