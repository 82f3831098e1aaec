// Reports the names whose definitions conflict.

import type { Compilation } from "../compile/compile.js";
import { conflictsIn, importConflictIn } from "../compile/conflicts.js";
import { clauses, type Located, noteAt } from "../report/diagnostic.js";
import { UsageError } from "../report/errors.js";
import { didYouMean } from "../report/nearest.js";
import type { Choice } from "../resolve/choice.js";
import type { Sources } from "../resolve/sources.js";
import { type Grammar, namesLike, namesToAskFor, type Production } from "../syntax/tree.js";
import { choiceNote, similarNameNote } from "./choice-notes.js";
import { editionHint } from "./editions.js";

/** The diagnostics for ambiguous names, in the needed rules and among the names `asked` for. */
export function reportChoices(
  compilation: Compilation,
  choices: readonly Choice[],
  asked: readonly string[],
): Located[] {
  const { grammar, languages } = compilation;
  const names = new Set(asked);
  const reports = new Map<string, Located>();
  for (const choice of choices) {
    const { kind, referrer, taken, citedInstead } = choice;
    if (!languages.has(referrer) || (kind !== "used" && !(kind === "asked" && names.has(referrer))))
      continue;
    const conflicts = conflictsIn(grammar, choice);
    // Many rules may use the name, but one override resolves them all, so one note is enough.
    const key = JSON.stringify([
      kind,
      taken.name,
      conflicts.map(({ name, isTied }) => [name, isTied]),
    ]);
    if ((conflicts[0] ?? citedInstead) && !reports.has(key))
      reports.set(key, choiceNote(grammar, choice, conflicts));
  }
  return [...reports.values()];
}

/**
 * Picks one of the productions that a requested word such as `isMailbox` could mean. An override
 * decides. Without one it is the first, with a note if that is ambiguous.
 */
export function chooseAmong(
  [first, ...others]: readonly string[],
  word: string,
  { grammar, choices }: Sources,
): { name: string; notes: Located[] } {
  const name = first!;
  const imports = choices.find(
    ({ kind, referrer }) => kind === "asked import" && referrer === name,
  );
  const ambiguity = imports && importConflictIn(grammar, imports);
  if (ambiguity) throw new UsageError(clauses(...ambiguity));

  const hidden = grammar.get(name)!.importedFrom ? ownRuleLike(name, grammar) : undefined;
  if (hidden) {
    const message = `${word} means the ${name} that is imported from ${grammar.get(name)!.importedFrom!}, and not this ${hidden.name}`;
    return {
      name,
      notes: [noteAt("choice", hidden, message, `for this one, ask for ${hidden.name}`)],
    };
  }

  const isAbnf = [name, ...others].some((one) => grammar.get(one)!.notation === "abnf");
  const choice = choices.find(
    ({ kind, referrer }) => isAbnf && kind === "similar name" && referrer === name,
  );
  const claiming = choice?.others.filter((one) => others.includes(one.name)) ?? [];
  const [conflict] =
    choice && claiming[0] ? conflictsIn(grammar, { ...choice, others: claiming }) : [];
  if (!choice || !conflict) return { name, notes: [] };
  if (choice.chosen !== undefined && [name, ...others].includes(choice.chosen))
    return { name: choice.chosen, notes: [] };
  return { name, notes: [similarNameNote(grammar, choice, conflict, word)] };
}

/** A rule of the user's that a reference to `name` would mean, because ABNF ignores case. */
function ownRuleLike(name: string, grammar: Grammar): Production | undefined {
  return [...grammar.values()].find(
    (one) =>
      one.notation === "abnf" && !one.isBuiltIn && one.name.toLowerCase() === name.toLowerCase(),
  );
}

/** The production that a name means in the first grammar that has it. Throws if none has. */
export function requireProduction(
  name: string,
  ...all: readonly Sources[]
): { name: string; notes: Located[] } {
  for (const sources of all) {
    const names = namesLike(sources.grammar, name);
    if (names.length > 0) return chooseAmong(names, name, sources);
  }
  const known = all.flatMap(({ grammar }) => namesToAskFor(grammar));
  const hint = editionHint([name], all[0]!) ?? didYouMean(name, known);
  throw new UsageError(clauses(`there is no production ${name}`, hint));
}
