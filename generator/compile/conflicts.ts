// A name with several definitions is only a conflict if their languages differ.

import { keyOf } from "../automata/limits/limited-language.js";
import { exampleOnlyIn } from "../automata/limits/outlines.js";
import { outcomeOf } from "../gave-up.js";
import type { Place } from "../report/place.js";
import type { Choice, Option } from "../resolve/choice.js";
import { type Grammar, plainNameOf } from "../syntax/tree.js";
import { compile } from "./compile.js";

/**
 * The other definitions whose language differs from that of the one taken, or cannot be compared.
 */
export function conflictsIn(grammar: Grammar, { taken, others }: Choice): Option[] {
  const { languages } = compile(
    grammar,
    [taken, ...others].map(({ name }) => name),
  );
  const own = languages.get(taken.name);
  return others.filter(({ name, reason }) => {
    const other = languages.get(name);
    if (!own || !other) return true;
    if (reason === "updated") return outcomeOf(() => exampleOnlyIn(other, own)) !== undefined;
    return keyOf(own) !== keyOf(other);
  });
}

/** The ambiguous references that a `<see RFC N>` override resolves. */
export function overriddenPlaces(grammar: Grammar, choices: readonly Choice[]): Place[] {
  return choices
    .filter(({ kind, chosen }) => chosen !== undefined && (kind === "used" || kind === "asked"))
    .filter(
      (choice) =>
        choice.kind === "used" || plainNameOf(grammar, choice.chosen!) === choice.referrer,
    )
    .filter((choice) => choice.citedInstead ?? conflictsIn(grammar, choice).length > 0)
    .map(({ place }) => place);
}

/** For a choice between imported editions, the message and the advice if they differ. */
export function importConflictIn(
  grammar: Grammar,
  choice: Choice,
): [message: string, advice: string] | undefined {
  const [conflict] = conflictsIn(grammar, choice);
  if (!conflict) return undefined;
  const name = plainNameOf(grammar, choice.taken.name);
  const both = [choice.taken, conflict].map((one) => grammar.get(one.name)!.importedFrom);
  const subject = name === "Char" ? "Char, from which a negated class is taken too," : name;
  return [
    `${subject} is defined differently by the imports ${both.join(" and ")}`,
    `import only one of them, or define ${name} yourself`,
  ];
}
