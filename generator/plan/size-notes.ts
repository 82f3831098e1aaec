// Notes on what makes a module large, where its author can do something about that.

import { budgets } from "../budgets.js";
import type { Compilation } from "../compile/compile.js";
import { lengthAdviceFor } from "../diagnose/length-advice.js";
import { writeForModule } from "../regex/javascript.js";
import { sourceOf } from "../regex/write/source.js";
import type { Regex } from "../regex/tree.js";
import { clauses, flag, type Located, noteAt, words } from "../report/diagnostic.js";
import type { Contents } from "./contents.js";
import type { ModuleTarget } from "./module-target.js";
import { ownLengthOf } from "./members/patterns.js";
import { identifierOf, type Role, stemOf } from "./roles.js";

/** A longer pattern or regex gets a note: if a `maxLength` would shorten it, and in any case. */
const [maxAvoidableLength, maxQuietLength] = [5000, 20_000];

export function sizeNotes(
  { members, tables, patternSets }: Contents,
  compilation: Compilation,
  { syntax }: ModuleTarget,
): Located[] {
  // A regex of few terms is only long because of its classes, and the author cannot change that.
  const literalLengthOf = (regex: Regex | undefined): number =>
    regex && regex.size > budgets.shortRegexTerms
      ? sourceOf(writeForModule(regex, syntax.literal)).length
      : 0;
  return members.flatMap(({ production, pattern, regex, traits, exported }) => {
    const { name, plainName, isBuiltIn } = production;
    if (isBuiltIn) return [];
    // The regexes of a production are much alike, so only the longest gets a note.
    const lengths: { role: Role; length: number }[] = [
      { role: "pattern", length: ownLengthOf(pattern, patternSets) },
      { role: "regex", length: traits.regexForm === "literal" ? literalLengthOf(regex) : 0 },
      { role: "parse", length: literalLengthOf(traits.parts?.regex) },
    ];
    const { role, length } = lengths.reduce((a, b) => (b.length > a.length ? b : a));
    const isPacked = tables.get(name)?.own.isPacked;
    if (!isPacked && length <= maxAvoidableLength) return [];
    const advice = lengthAdviceFor(compilation, name);
    if (length <= (advice ? maxAvoidableLength : maxQuietLength)) {
      const message = `${plainName} gets a packed table, which nobody can review`;
      return advice ? noteAt("size", production, message, advice) : [];
    }
    const subject = exported.has(role)
      ? identifierOf(stemOf(plainName), role)
      : `the ${role} of ${plainName}`;
    const message = `${subject} takes ${Math.round(length / 1000)} KB (${length.toLocaleString("en-US")} characters)`;
    const orOnly = words`${advice ? "or " : ""}to leave it out, name the exports that you need with ${flag("only")}`;
    return noteAt("size", production, message, clauses(advice, orOnly));
  });
}
