// An import can hide a typo: if a rule is misspelt `Prefx`, a reference to `Prefix` finds XML's.

import type { Compilation } from "../compile/compile.js";
import { type Located, noteAt, words } from "../report/diagnostic.js";
import { editsBetween } from "../report/nearest.js";
import type { Sources } from "../resolve/sources.js";
import { groupsOf } from "../syntax/dependencies.js";
import { referencesIn } from "../syntax/tree.js";

/** In a shorter name, one different letter is another word, as in URN and URI. */
const minLength = 4;

/** A note for each imported name that a needed rule uses, and that an unused rule nearly has. */
export function nearMissNotes(
  { grammar, languages }: Compilation,
  { fromFiles }: Sources,
): Located[] {
  const own = fromFiles.map((name) => grammar.get(name)!);
  const firstUses = new Map(
    own
      .filter(({ name }) => languages.has(name))
      .flatMap(({ expression }) => referencesIn(expression))
      .filter(({ name }) => grammar.get(name)?.importedFrom)
      .reverse()
      .map((reference) => [reference.name, reference]),
  );
  if (firstUses.size === 0) return [];
  const used = new Set(
    own.flatMap(({ expression }) => referencesIn(expression).map(({ name }) => name)),
  );
  const unused = own.filter(({ name, isBuiltIn }) => !used.has(name) && !isBuiltIn);

  return [...firstUses.values()].reverse().flatMap((reference) => {
    const { name, importedFrom } = grammar.get(reference.name)!;
    const isTypo = (other: string): boolean =>
      editsBetween(name, other) <= (name.length < minLength ? 0 : 1);
    // A rule such as `NCNames` is named after the production that it is built on.
    const isBuiltOnIt = (other: string): boolean =>
      groupsOf(grammar, [other])
        .flat()
        .some((one) => one.name === name);
    const meant = unused.find((one) => isTypo(one.name) && !isBuiltOnIt(one.name));
    if (!meant) return [];
    const message = words`${name} is imported from ${importedFrom!} here, and your unused ${meant.name} at ${meant} is spelled nearly the same`;
    return noteAt(
      "near miss",
      reference,
      message,
      "if they are one rule, correct the name, and otherwise rename yours",
    );
  });
}
