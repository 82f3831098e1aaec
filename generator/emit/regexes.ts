// The code for regexes and patterns.

import type { CharSet } from "refa";
import { allCodePoints, bmp, keyOfSet, setOfClass } from "../automata/language.js";
import { type Member, patternTokensOf } from "../plan/contents.js";
import type { Names } from "../plan/names.js";
import { writeClass } from "../regex/classes.js";
import { fixedEscape, uFlag, uOrVFlag } from "../regex/dialect.js";
import { writeForModule } from "../regex/javascript.js";
import { sourceOf } from "../regex/source.js";
import type { Regex } from "../regex/tree.js";
import { bracketed, fill, indent } from "./layout.js";
import { pure } from "./statements.js";

const maxPartLength = 80;

export function regexLiteral(regex: Regex): string {
  return `/^${sourceOf(writeForModule(regex, uFlag))}$/u`;
}

/**
 * A literal with which V8 needs no stack on any text. It would under the `u` flag, for `a{8,}`, and
 * even for `a+` once a program has so many regexes that V8 stops optimizing them.
 */
export function asciiRegexLiteral(regex: Regex): string {
  const dialect = { ...uFlag, neverNegates: true, onlyStars: true } as const;
  return `/^${sourceOf(writeForModule(regex, dialect))}$/`;
}

/** A pattern as one term, which is safe to quantify. It names the long classes in it. */
export function patternCode({ language, regex }: Member, { patternSets }: Names): string {
  const ownSet = setOfClass(language);
  if (ownSet) return classCode(ownSet);
  const tokens = patternTokensOf(regex);
  const isGroup = regex.kind === "choice";
  const constants = new Map<CharSet | undefined, string | undefined>();
  const parts: string[] = [];
  let pending = "";
  const flush = (): void => {
    if (pending !== "") parts.push(JSON.stringify(pending));
    pending = "";
  };
  for (const { text, set } of isGroup ? tokens : [{ text: "(?:" }, ...tokens, { text: ")" }]) {
    if (set && !constants.has(set)) constants.set(set, patternSets.get(keyOfSet(set))?.identifier);
    const constant = constants.get(set);
    if (constant !== undefined || pending.length + text.length > maxPartLength) flush();
    if (constant === undefined) pending += text;
    else parts.push(constant);
  }
  flush();
  // A bundler cannot drop `+` or a template on constants that it does not know to be strings.
  return parts.length === 1 ? parts[0]! : pure(`${bracketed("[", parts, "]", 64)}.join("")`);
}

/** The pattern of a set, as one or more string literals. */
export function classCode(set: CharSet): string {
  const parts = writeClass(set, allCodePoints, uOrVFlag).map((part) =>
    part.replace(/["\\]/g, "\\$&"),
  );
  // Each `+` is one more level for a parser, so a huge class gets longer lines, not more of them.
  const lines = fill(parts, "", Math.max(90, parts.join("").length / 100)).map(
    (line) => `"${line}"`,
  );
  return lines.length === 1 ? lines[0]! : `\n${indent(lines).join(" +\n")}`;
}

/** The `Runs` of runtime/. These regexes have no `u` flag, with which they would be slower. */
export function runsCode(runs: ReadonlyMap<number, CharSet>): string {
  const dialect = { ...uFlag, escape: fixedEscape };
  const entries = Array.from(runs, ([state, units]) => {
    return `${state}: /${writeClass(units, bmp, dialect).join("")}*/y`;
  });
  return bracketed("{ ", entries, " }", 70);
}
