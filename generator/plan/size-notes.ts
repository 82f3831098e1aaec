// Notes on what makes a module large, where its author can do something about that.

import type { Compilation } from "../compile/compile.js";
import { lengthAdviceFor } from "../diagnose/length-advice.js";
import { clauses, flag, type Located, noteAt, words } from "../report/diagnostic.js";
import type { Contents } from "./contents/contents.js";
import { ownLengthOf } from "./contents/patterns.js";
import { identifierOf, stemOf } from "./roles.js";

/** A longer pattern gets a note: if a `maxLength` would shorten it, and in any case. */
const [maxAvoidableLength, maxQuietLength] = [5000, 20_000];

export function sizeNotes(
  { members, tables, patternSets }: Contents,
  compilation: Compilation,
): Located[] {
  return members.flatMap(({ production, pattern, exported }) => {
    const { name, plainName, isBuiltIn } = production;
    const isPacked = tables.get(name)?.own.isPacked;
    const length = ownLengthOf(pattern, patternSets);
    if (isBuiltIn || (!isPacked && length <= maxAvoidableLength)) return [];
    const advice = lengthAdviceFor(compilation, name);
    if (length <= (advice ? maxAvoidableLength : maxQuietLength)) {
      const message = `${plainName} gets a packed table, which nobody can review`;
      return advice ? noteAt("size", production, message, advice) : [];
    }
    const subject = exported.has("pattern")
      ? identifierOf(stemOf(plainName), "pattern")
      : `the pattern of ${plainName}`;
    const message = `${subject} takes ${Math.round(length / 1000)} KB (${length.toLocaleString("en-US")} characters)`;
    const orOnly = words`${advice ? "or " : ""}to leave it out, name the exports that you need with ${flag("only")}`;
    return noteAt("size", production, message, clauses(advice, orOnly));
  });
}
