// Where a name has two definitions, whether that matters. Two that accept the same strings are one.

import { append } from "../lists.js";
import type { Rivalry } from "../read/link.js";
import { type Grammar, referencesIn, unqualified } from "../read/syntax.js";
import { doubtAt, errorAt, type Located, noteAt, words } from "../report/diagnostic.js";
import { throwIfAny } from "../report/errors.js";
import { formatPlace } from "../report/place.js";
import { type Compilation, compile } from "./compile.js";
import { groupsOf } from "./dependencies.js";
import { keyOfLanguage } from "./language.js";

/** Those whose two definitions differ, or cannot be shown not to. */
function differing(grammar: Grammar, rivalries: readonly Rivalry[]): Rivalry[] {
  const { languages } = compile(
    grammar,
    rivalries.flatMap(({ taken, other }) => [taken, other]),
  );
  return rivalries.filter(({ taken, other }) => {
    const [one, another] = [languages.get(taken), languages.get(other)];
    return !one || !another || keyOfLanguage(one) !== keyOfLanguage(another);
  });
}

/**
 * The grammar with each name `unreadable` that one file defines in two ways. In a text file that
 * throws, unless `keepGoing` is set.
 */
export function withoutClashes(
  grammar: Grammar,
  rivalries: readonly Rivalry[],
  keepGoing = false,
): Grammar {
  const result = new Map(grammar);
  const errors: Located[] = [];
  for (const { kind, taken, place } of differing(
    grammar,
    rivalries.filter(({ kind }) => kind === "error" || kind === "clash"),
  )) {
    const [first, name] = [grammar.get(taken)!, unqualified(taken)];
    const message = `${name} is defined a second time, and differently`;
    if (kind === "error" && !keepGoing) {
      errors.push(
        errorAt("clash", place, message),
        errorAt("clash", first, `this is the first definition of ${name}`),
      );
    }
    const error = errorAt("clash", place, words`${message} from ${first}`);
    result.set(taken, {
      ...first,
      expression: { kind: "unreadable", ...error.place, error },
      diagnostics: [],
    });
  }
  throwIfAny(errors);
  return result;
}

/** The doubts about names with several meanings: those that are `asked` for, or that a needed rule uses. */
export function rivalDoubts(
  { grammar, languages }: Compilation,
  rivalries: readonly Rivalry[],
  asked: readonly string[],
): Located[] {
  const names = new Set(asked);
  const open = rivalries.filter(
    ({ kind, user }) =>
      languages.has(user) && (kind === "used" || (kind === "asked" && names.has(user))),
  );
  const doubts = new Map<string, Located>();
  for (const { kind, taken, other, user, place } of differing(grammar, open)) {
    const [name, here, there] = [
      unqualified(taken),
      ...[taken, other].map((one) => formatPlace(grammar.get(one)!)),
    ];
    const message =
      kind === "asked"
        ? `${name} is defined differently at ${there}, and this one counts`
        : `${unqualified(user)} uses ${name}, which is defined differently at ${here} and at ${there}, and the first of those counts`;
    doubts.set(
      `${kind} ${user} ${taken}`,
      doubtAt("choice", place, message, "to choose, define it in a file of your own"),
    );
  }
  return [...doubts.values()];
}

/** A note for each rule of the user's that changes a built-in production which is needed. */
export function mendNotes(
  { grammar, languages }: Compilation,
  rivalries: readonly Rivalry[],
  asked: readonly string[],
): Located[] {
  const mends = new Map<string, Rivalry[]>();
  const open = rivalries.filter(({ kind, user }) => kind === "mend" && languages.has(user));
  for (const rivalry of differing(grammar, open)) append(mends, rivalry.taken, rivalry);
  if (mends.size === 0) return [];

  // The user knows the built-in productions that are asked for, or that their own rules name.
  const own = [...languages.keys()]
    .map((name) => grammar.get(name)!)
    .filter((one) => !one.isBuiltIn);
  const named = own.flatMap(({ expression }) => referencesIn(expression).map(({ name }) => name));
  const known = [...new Set([...named, ...asked])].filter((name) => grammar.get(name)?.isBuiltIn);
  return Array.from(mends, ([name, all]) => {
    const users = new Set(all.map(({ user }) => user));
    const changed = known.filter((one) =>
      groupsOf(grammar, [one])
        .flat()
        .some((part) => users.has(part.name)),
    );
    const list = (changed.length > 0 ? changed : [...users]).slice(0, 5).join(", ");
    const advice = "if that is not meant, give it another name";
    return noteAt(
      "choice",
      all[0]!.place,
      `this ${name} replaces the built-in one, and so changes ${list}`,
      advice,
    );
  });
}
