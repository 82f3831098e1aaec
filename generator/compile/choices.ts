// Where a name has several definitions, whether that matters, and what the user is told.

import { withinLimits } from "../limits.js";
import type { Choice, Option } from "../read/choice.js";
import { type Grammar, referencesIn, unqualified } from "../read/syntax.js";
import {
  clauses,
  doubtAt,
  errorAt,
  joined,
  type Located,
  noteAt,
  words,
  type Words,
} from "../report/diagnostic.js";
import { throwIfAny } from "../report/errors.js";
import type { Place } from "../report/place.js";
import { type Compilation, compile } from "./compile.js";
import { groupsOf } from "./dependencies.js";
import { shortestOnlyIn } from "./example.js";
import { keyOfLanguage } from "./language.js";

const mostShown = 3;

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
      reports.set(key, report(grammar, choice, rivals));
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
  const message = words`${word} means this ${name}${inRfc(choice.taken)}, and not ${rival.name} at ${placeOf(grammar, rival)}`;
  const advice = rival.rfc
    ? words`ask for ${rival.name} to get all exports of that; ${linesFor(choice.taken, [rival])}`
    : `to get the other, ask for ${rival.name}`;
  return { name, notes: [noteAt("choice", choice.place, message, advice)] };
}

function report(grammar: Grammar, choice: Choice, rivals: readonly Option[]): Located {
  const { kind, user, place, taken, citedInstead } = choice;
  const name = unqualified(taken.name);
  const shown = [...new Map(rivals.map((one) => [one.name, one])).values()].slice(0, mostShown);
  const there = joined(
    shown.map((one) => placeOf(grammar, one)),
    " and at ",
  );
  const subject =
    unqualified(user) === name ? `this adds to ${name}` : `${unqualified(user)} uses ${name}`;
  const make = rivals.some(({ isTied }) => isTied) ? doubtAt : noteAt;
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
  const isShort = citedInstead.length > 0 && citedInstead.length <= mostShown;
  const cited = isShort ? `RFC ${citedInstead.join(" or ")} is` : "other documents are";
  const message = words`${subject}, which is taken from ${here}, although ${cited} cited for it`;
  const also = shown[0] && words`it is also defined at ${there}`;
  const advice = clauses("give the document that is meant too", linesFor(taken, shown));
  return make("choice", place, clauses(message, also)!, advice);
}

/** The lines with which the user can choose: first those for the others, and last the one for `taken`. */
function linesFor(taken: Option, rivals: readonly Option[]): Words {
  const lineFor = ({ name, rfc, canBeChosen }: Option): string[] =>
    rfc && canBeChosen ? [`\`${unqualified(name)} = <see ${rfc}>\``] : [];
  const [others, own] = [
    rivals.filter(({ rfc }) => rfc !== taken.rfc || !taken.canBeChosen).flatMap(lineFor),
    lineFor(taken),
  ];
  const keep = own.map((line) => `, or ${line} to keep this one`).join("");
  if (others[0])
    return `to take the other, put ${others.join(" or ")} in a file of your own${keep}`;
  if (!rivals[0]) return `to keep this one, put ${own.join("")} in a file of your own`;
  return `to choose, define it in a file of your own${own[0] ? `, where ${own[0]} keeps this one` : ""}`;
}

function placeOf(grammar: Grammar, option: Option): Words {
  const { source, offset, expression } = grammar.get(option.name)!;
  const remark = expression.kind === "unreadable" ? " (which cannot be read)" : inRfc(option);
  return [{ source, offset }, remark];
}

function inRfc({ rfc }: Option): string {
  return rfc ? ` (${rfc})` : "";
}

/** Whether it is a built-in definition that a file of the user's replaces. */
function isMend({ reason }: Option): boolean {
  return reason === "user's own";
}

/** The note on a rule of the user's that changes the built-in rules `users`. */
function mendNote(
  { grammar, languages }: Compilation,
  name: string,
  users: ReadonlySet<string>,
  asked: readonly string[],
): Located {
  // The user knows the built-in productions that are asked for, or that their own rules name.
  const own = [...languages.keys()].map((one) => grammar.get(one)!).filter((one) => !one.isBuiltIn);
  const named = own.flatMap(({ expression }) => referencesIn(expression).map((used) => used.name));
  const changed = [...new Set([...named, ...asked])]
    .filter((one) => grammar.get(one)?.isBuiltIn)
    .filter((one) =>
      groupsOf(grammar, [one])
        .flat()
        .some((part) => users.has(part.name)),
    );
  const list = (changed.length > 0 ? changed : [...users]).slice(0, 5).join(", ");
  const message = `this ${name} replaces the built-in one, and so changes ${list}`;
  return noteAt(
    "choice",
    grammar.get(name)!,
    message,
    "if that is not meant, give it another name",
  );
}
