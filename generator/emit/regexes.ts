// The code for regexes and patterns.

import type { CharSet } from "refa";
import { allCodePoints, bmp, keyOfSet } from "../automata/language.js";
import type { Runs } from "../plan/members/runs.js";
import { classSourcesOf, oneTermOf, writeClass } from "../regex/write/classes.js";
import { asciiOnly, type Dialect, fixedEscape } from "../regex/write/dialect.js";
import { type RegexSyntax, withUFlag, writeForModule } from "../regex/javascript.js";
import { sourceOf } from "../regex/write/source.js";
import type { Regex } from "../regex/tree.js";
import type { Subject } from "./doc-comments.js";
import { bracketed, fill, indent } from "./layout.js";
import type { Printing } from "./printing.js";
import { unionCode } from "./sets.js";
import { pure } from "./statements.js";

const maxStringLength = 80;

export function regexLiteral(regex: Regex, { literal, flags }: RegexSyntax): string {
  return `/^${sourceOf(writeForModule(regex, literal))}$/${flags}`;
}

/** An anchored regex that is built from a production's pattern. */
export function anchoredCode({ own, traits, plan }: Subject): string {
  if (traits.regexForm === "anchored")
    return pure(`${plan.runtime("anchored")}(${own("pattern")})`);
  return pure(`new RegExp(${pure(`["^", ${own("pattern")}, "$"].join("")`)})`);
}

/**
 * A literal with which V8 needs no stack on any text. It would under the `u` flag, for `a{8,}`, and
 * even for `a+` once a program has so many regexes that V8 stops optimizing them.
 */
export function asciiRegexLiteral(regex: Regex): string {
  const dialect = { ...withUFlag.literal, neverNegates: true, onlyStars: true } as const;
  return `/^${sourceOf(writeForModule(regex, dialect))}$/`;
}

export function inAsciiLiteral(regex: Regex): string {
  return `/^${sourceOf(writeForModule(regex, asciiOnly))}$/`;
}

/** A pattern as one term, which is safe to quantify. It names the long classes and the productions in it. */
export function patternCode(subject: Subject): string {
  const { plan, own } = subject;
  const { patternSets, roles } = plan.names;
  const pattern = subject.pattern!;
  if (pattern.form === "class") {
    const isPacked =
      subject.roles.has("ranges") && plan.contents.packedSets.has(keyOfSet(pattern.set));
    return isPacked
      ? pure(`${plan.runtime("classOfRanges")}(${own("ranges")})`)
      : classCode(pattern.set, plan.target.syntax);
  }
  const constants = new Map<CharSet | undefined, string | undefined>();
  const pieces: string[] = [];
  let pending = "";
  const flush = (): void => {
    if (pending !== "") pieces.push(JSON.stringify(pending));
    pending = "";
  };
  for (const { text, set, production } of pattern.pieces) {
    if (set && !constants.has(set)) constants.set(set, patternSets.get(keyOfSet(set))?.identifier);
    const constant = production ? roles.get(production)!.get("pattern") : constants.get(set);
    if (constant !== undefined || pending.length + text.length > maxStringLength) flush();
    if (constant === undefined) pending += text;
    else pieces.push(constant);
  }
  flush();
  // A bundler cannot drop `+` or a template on constants that it does not know to be strings.
  return pieces.length === 1 ? pieces[0]! : pure(`${bracketed("[", pieces, "]", 64)}.join("")`);
}

/** The pattern of a set that has a constant of its own. */
export function sharedClassCode(set: CharSet, plan: Printing): string {
  const pieces = plan.contents.packedClasses.get(keyOfSet(set));
  if (!pieces) return classCode(set, plan.target.syntax);
  return pure(`${plan.runtime("classOfRanges")}(${unionCode(pieces, plan)})`);
}

/** The pattern of a set, as one or more string literals. */
function classCode(set: CharSet, { pattern }: RegexSyntax): string {
  const pieces = classPiecesOf(set, pattern).map((piece) => piece.replace(/["\\]/g, "\\$&"));
  // Each `+` is one more level for a parser, so a huge class gets longer lines, not more of them.
  const lines = fill(pieces, "", Math.max(90, pieces.join("").length / 100)).map(
    (line) => `"${line}"`,
  );
  return lines.length === 1 ? lines[0]! : `\n${indent(lines).join(" +\n")}`;
}

/** The source of a set, as the pieces between which a line may break. */
function classPiecesOf(set: CharSet, dialect: Dialect): string[] {
  if (set.isSubsetOf(oneTermOf(dialect)))
    return writeClass(set, dialect.units ? bmp : allCodePoints, dialect);
  const alternatives = classSourcesOf(set, allCodePoints, dialect);
  return alternatives.map((source, index) => (index > 0 ? `|${source}` : source));
}

/** The `Runs` of runtime/. These regexes have no `u` flag, with which they would be slower. */
export function runsCode(runs: Runs): string {
  const dialect = { ...withUFlag.literal, escape: fixedEscape };
  const entries = Array.from(runs, ([state, units]) => {
    return `${state}: /${writeClass(units, bmp, dialect).join("")}*/y`;
  });
  return bracketed("{ ", entries, " }", 70);
}
