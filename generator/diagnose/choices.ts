// Where a name has several definitions, whether that matters.

import { withinLimits } from "../limits.js";
import type { Choice, Option } from "../resolve/choice.js";
import { type Grammar, unqualified } from "../syntax/tree.js";
import { errorAt, type Located, words } from "../report/diagnostic.js";
import { throwIfAny } from "../report/errors.js";
import type { Place } from "../report/place.js";
import { choiceNote, mendNote, namesakeNote } from "./choice-notes.js";
import { type Compilation, compile } from "../compile/compile.js";
import { shortestOnlyIn } from "../automata/example.js";
import { keyOfLanguage } from "../automata/language.js";

/** The other definitions that differ from the one that was taken, or cannot be shown not to. */
function rivalsIn(grammar: Grammar, { taken, others }: Choice): Option[] {
  const { languages } = compile(
    grammar,
    [taken, ...others].map(({ name }) => name),
  );
  const own = languages.get(taken.name);
  return others.filter(({ name, reason }) => {
    const other = languages.get(name);
    if (!own || !other) return true;
    if (reason === "updated") return withinLimits(() => shortestOnlyIn(other, own)) !== undefined;
    return keyOfLanguage(own) !== keyOfLanguage(other);
  });
}

/** The places of the choices that would get a note, but for which the user has written a line. */
export function placesChosenAt(grammar: Grammar, choices: readonly Choice[]): Place[] {
  return choices
    .filter(({ kind, chosen }) => chosen !== undefined && (kind === "used" || kind === "asked"))
    .filter((choice) => choice.kind === "used" || unqualified(choice.chosen!) === choice.user)
    .filter(
      (choice) => choice.citedInstead ?? rivalsIn(grammar, choice).some((one) => !isMend(one)),
    )
    .map(({ place }) => place);
}

/**
 * The grammar with each name `unreadable` that one file defines in two ways. In a text file that
 * throws, unless `keepGoing` is set.
 */
export function withoutClashes(
  grammar: Grammar,
  choices: readonly Choice[],
  keepGoing = false,
): Grammar {
  const result = new Map(grammar);
  const errors: Located[] = [];
  for (const choice of choices.filter(({ kind }) => kind === "error" || kind === "clash")) {
    if (rivalsIn(grammar, choice).length === 0) continue;
    const [{ kind, place }, first] = [choice, grammar.get(choice.taken.name)!];
    const name = unqualified(first.name);
    const message = `${name} is defined a second time, and differently`;
    if (kind === "error" && !keepGoing) {
      errors.push(
        errorAt("clash", place, message),
        errorAt("clash", first, `this is the first definition of ${name}`),
      );
    }
    const error = errorAt("clash", place, words`${message} from ${first}`);
    result.set(first.name, {
      ...first,
      expression: { kind: "unreadable", ...error.place, error },
      diagnostics: [],
    });
  }
  throwIfAny(errors);
  return result;
}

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
  { grammar, choices }: { readonly grammar: Grammar; readonly choices: readonly Choice[] },
): { name: string; notes: Located[] } {
  const name = first!;
  const isAbnf = [name, ...others].some((one) => grammar.get(one)!.inAnyCase);
  const choice = choices.find(({ kind, user }) => isAbnf && kind === "namesake" && user === name);
  const claiming = choice?.others.filter((one) => others.includes(one.name)) ?? [];
  const [rival] = choice && claiming[0] ? rivalsIn(grammar, { ...choice, others: claiming }) : [];
  if (!choice || !rival) return { name, notes: [] };
  if (choice.chosen !== undefined && [name, ...others].includes(choice.chosen))
    return { name: choice.chosen, notes: [] };
  return { name, notes: [namesakeNote(grammar, choice, rival, word)] };
}

/** Whether it is a built-in definition that a file of the user's replaces. */
function isMend({ reason }: Option): boolean {
  return reason === "user's own";
}
