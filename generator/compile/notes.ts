// What a user should know about productions that compile.

import { descendants, type Grammar, type Production, referencesIn } from "../read/syntax.js";
import type { Complaint } from "../report/errors.js";
import { type Compilation, hasNegatedClass } from "./compile.js";
import { groupsOf } from "./dependencies.js";
import { describeSet } from "./describe.js";
import { setOfClass, setOfRanges } from "./language.js";

const printable = setOfRanges([{ min: 0x20, max: 0x7e }]);

/** The notes on the productions that were compiled, and on no others. */
export function notesOf({ grammar, languages, obstacles }: Compilation): Complaint[] {
  const used = [...grammar.values()].filter(
    ({ name }) => languages.has(name) || obstacles.has(name),
  );
  const notes = used.flatMap((production) => production.doubts);

  // XML Schema has a Char that is about something else.
  const char = languages.get("Char");
  const lacking = char && printable.without(setOfClass(char) ?? printable);
  const negating = used.find((one) => one.name !== "Char" && hasNegatedClass(one));
  if (lacking && !lacking.isEmpty && negating) {
    const fact = `a negated class, as in ${negating.name}, is taken within Char`;
    const message = `${fact}, and this Char lacks ${describeSet(lacking, [])}`;
    notes.push({ place: grammar.get("Char")!, message });
  }
  return notes;
}

/** Those of `names` that join tokens, between which their grammar allows space without saying so. */
export function joiningTokens(grammar: Grammar, names: readonly string[]): string[] {
  const joining = new Set<string>();
  const joins = ({ expression, spacing }: Production): boolean =>
    referencesIn(expression).some(({ name }) => joining.has(name)) ||
    (spacing === "implied" &&
      descendants(expression).some(
        (node) => node.kind === "sequence" || (node.kind === "repeat" && node.max > 1),
      ));
  for (const group of groupsOf(grammar, names)) {
    if (group.some(joins)) for (const { name } of group) joining.add(name);
  }
  return names.filter((name) => joining.has(name));
}

/** One note for all of `names` that join tokens, if any does. */
export function spacingNote(grammar: Grammar, names: readonly string[]): Complaint[] {
  const joining = joiningTokens(grammar, names);
  if (joining[0] === undefined) return [];
  const more = joining.length > 5 ? ` and ${joining.length - 5} more` : "";
  const fact = "rules above the terminals assume space between tokens, and do not spell it out";
  const message = `${fact}; so no space between tokens is allowed in ${joining.slice(0, 5).join(", ")}${more}`;
  return [{ place: grammar.get(joining[0])!, message }];
}
