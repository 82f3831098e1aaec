// Where a name has several definitions, whether that matters.

import type { Compilation } from "../compile/compile.js";
import { isMend, rivalsIn } from "../compile/conflicts.js";
import { clauses, type Located } from "../report/diagnostic.js";
import { UsageError } from "../report/errors.js";
import { didYouMean } from "../report/nearest.js";
import type { Choice } from "../resolve/choice.js";
import type { Sources } from "../resolve/sources.js";
import { namesLike, namesToAskFor } from "../syntax/tree.js";
import { choiceNote, mendNote, namesakeNote } from "./choice-notes.js";

/** What to say of the choices that nothing settles, in the needed rules and in the names `asked` for. */
export function reportChoices(
  compilation: Compilation,
  choices: readonly Choice[],
  asked: readonly string[],
): Located[] {
  const { grammar, languages } = compilation;
  const names = new Set(asked);
  const reports = new Map<string, Located>();
  const mends = new Map<string, Set<string>>();
  for (const choice of choices) {
    const { kind, user, taken, citedInstead } = choice;
    if (!languages.has(user) || (kind !== "used" && !(kind === "asked" && names.has(user))))
      continue;
    const all = rivalsIn(grammar, choice);
    if (all.some(isMend) && grammar.get(user)!.isBuiltIn)
      mends.set(taken.name, (mends.get(taken.name) ?? new Set<string>()).add(user));
    const rivals = all.filter((one) => !isMend(one));
    // Many rules may use the name, and one line answers for them all.
    const key = JSON.stringify([
      kind,
      taken.name,
      rivals.map(({ name, isTied }) => [name, isTied]),
    ]);
    if ((rivals[0] ?? citedInstead) && !reports.has(key))
      reports.set(key, choiceNote(grammar, choice, rivals));
  }
  return [
    ...reports.values(),
    ...Array.from(mends, ([name, users]) => mendNote(compilation, name, users, asked)),
  ];
}

/**
 * One of the productions that a word of the user's could mean, such as `isMailbox`. It is the first,
 * with a note unless that is settled, or else the one that a line of the user's chooses.
 */
export function chooseAmong(
  [first, ...others]: readonly string[],
  word: string,
  { grammar, choices }: Sources,
): { name: string; notes: Located[] } {
  const name = first!;
  const isAbnf = [name, ...others].some((one) => grammar.get(one)!.notation === "abnf");
  const choice = choices.find(({ kind, user }) => isAbnf && kind === "namesake" && user === name);
  const claiming = choice?.others.filter((one) => others.includes(one.name)) ?? [];
  const [rival] = choice && claiming[0] ? rivalsIn(grammar, { ...choice, others: claiming }) : [];
  if (!choice || !rival) return { name, notes: [] };
  if (choice.chosen !== undefined && [name, ...others].includes(choice.chosen))
    return { name: choice.chosen, notes: [] };
  return { name, notes: [namesakeNote(grammar, choice, rival, word)] };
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
  const hint = didYouMean(
    name,
    all.flatMap(({ grammar }) => namesToAskFor(grammar)),
  );
  throw new UsageError(clauses(`there is no production ${name}`, hint));
}
