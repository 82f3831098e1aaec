// What the commands say about a compiled grammar.

import { setOfRanges } from "../automata/language.js";
import { classOf } from "../automata/limits/limited-language.js";
import { type Compilation, compile } from "../compile/compile.js";
import { describeSet } from "../compile/describe.js";
import { compileErrorKinds, gaveUpError } from "../compile/errors.js";
import type { GaveUp } from "../gave-up.js";
import {
  type Diagnostic,
  errorAt,
  joined,
  type Located,
  note,
  warningAt,
  words,
} from "../report/diagnostic.js";
import { throwIfAny } from "../report/errors.js";
import { lineOf } from "../report/text.js";
import type { Sources } from "../resolve/sources.js";
import { reportChoices } from "./choices.js";
import { describeErrors } from "./compile-errors.js";
import { emptyRuleWarnings } from "./empty-rules.js";
import { lengthAdviceFor } from "./length-advice.js";
import { nearMissNotes } from "./near-misses.js";
import { replacementNotes } from "./replacements.js";
import { spacingDiagnostics } from "./spacing.js";

const printable = setOfRanges([{ min: 0x20, max: 0x7e }]);

/** For each of `names` that has a compile error, why it does not compile. */
export function reasonsFor(
  compilation: Compilation,
  names: Iterable<string>,
  sources: Sources,
): Map<string, Located> {
  const failed = [...names].filter((name) => compilation.errors.has(name));
  return describeErrors(compilation, failed, sources);
}

/** Throws if any of `names` has a compile error, with one problem for each cause. */
export function requireCompiled(
  compilation: Compilation,
  names: readonly string[],
  sources: Sources,
): void {
  throwIfAny(causesOf(compilation, names, sources));
}

/** Throws the error for a grammar of which none of `names` compiles. */
export function refuseAll(
  compilation: Compilation,
  names: readonly string[],
  sources: Sources,
): void {
  const productions = names.map((name) => compilation.grammar.get(name)!);
  const isCode = productions[0] && productions.every(({ isGuess }) => isGuess);
  const message = "no productions found; lines such as this one look like rules, but may be code";
  const lead = isCode ? [errorAt("file", productions[0]!, message)] : [];
  throwIfAny([...lead, ...causesOf(compilation, names, sources)]);
}

/**
 * The notes to print about a grammar. `run` names the productions that will be used on text, which
 * are checked for missing space between tokens. With `--strict` it throws instead, if a rule has a
 * warning or one of `wanted` did not compile. A line that may be code rather than a rule counts for
 * that only if it is needed, or if it was requested `byName`.
 */
export function review(
  compilation: Compilation,
  sources: Sources,
  {
    run = [],
    wanted = [],
    byName = true,
  }: { run?: readonly string[]; wanted?: readonly string[]; byName?: boolean },
): Located[] {
  const { grammar } = compilation;
  const diagnosticsOf = (needed: Compilation, counts: (name: string) => boolean): Located[] => [
    ...diagnosticsOfRules(needed),
    ...charWarning(needed),
    ...emptyRuleWarnings(needed),
    ...reportChoices(needed, sources.choices, [...run, ...wanted].filter(counts)),
    ...spacingDiagnostics(needed, run.filter(counts)),
  ];
  if (sources.strict) {
    const counts = (name: string): boolean => byName || !grammar.get(name)!.isGuess;
    const needed = byName ? compilation : compile(grammar, [...run, ...wanted].filter(counts));
    const warnings = diagnosticsOf(needed, counts).filter(({ severity }) => severity === "warning");
    throwIfAny([...causesOf(compilation, wanted.filter(counts), sources), ...warnings]);
  }
  return [
    ...sources.notes,
    ...diagnosticsOf(compilation, () => true),
    ...nearMissNotes(compilation, sources),
    ...replacementNotes(compilation, sources, [...run, ...wanted]),
  ];
}

/** The warnings about the productions that were needed, and the notes on those that compiled. */
function diagnosticsOfRules({ grammar, languages, errors }: Compilation): Located[] {
  const warnings = [...grammar.values()]
    .filter(({ name }) => languages.has(name) || errors.has(name))
    .flatMap(({ diagnostics }) => diagnostics.filter(({ severity }) => severity === "warning"));
  const notes = [...languages.keys()].flatMap((name) =>
    grammar.get(name)!.diagnostics.filter(({ severity }) => severity === "note"),
  );
  // One flag fixes all the rules that describe UTF-8, so the note on the outermost is enough.
  const utf8 = notes.findLast(({ kind }) => kind === "utf8");
  return [...new Set([...warnings, ...notes.filter((one) => one.kind !== "utf8" || one === utf8)])];
}

/** A negated class is taken within Char, but XML Schema's Char is about something else. */
function charWarning({ grammar, languages, errors }: Compilation): Located[] {
  const char = languages.get("Char");
  const lacking = char && printable.without(classOf(char) ?? printable);
  if (!lacking || lacking.isEmpty) return [];
  const negating = [...grammar.values()]
    .filter(({ name }) => name !== "Char" && (languages.has(name) || errors.has(name)))
    .find(({ universe }) => universe === "Char");
  if (!negating) return [];
  const fact = `a negated class, as in ${negating.name}, is taken within Char`;
  return [
    warningAt(
      "Char",
      grammar.get("Char")!,
      `${fact}, and this Char lacks ${describeSet(lacking, [])}`,
    ),
  ];
}

/**
 * One note that lists all of `names` that cannot be compiled, and gives the cause of the first of
 * each kind.
 */
export function leftOutNote(
  compilation: Compilation,
  names: readonly string[],
  sources: Sources,
): Diagnostic[] {
  const groups = compileErrorKinds
    .map((kind) => ({
      kind,
      stopped: names.filter((n) => compilation.errors.get(n)?.kind === kind),
    }))
    .filter(({ stopped }) => stopped.length > 0);
  if (groups.length === 0) return [];
  const lists = groups.map(({ kind, stopped }) => `as ${kind}: ${stopped.join(", ")}`);
  const fixable = groups.filter(({ kind }) => kind !== "recursive");
  const shown = (fixable.length > 0 ? fixable : groups).map(({ stopped }) => stopped[0]!);
  const reasons = Array.from(reasonsFor(compilation, shown, sources).values(), lineOf);
  return [note("left out", words`left out ${lists.join("; ")} (${joined(reasons, "; ")})`)];
}

/** The error for a production that compiles, but for which no regex was found. */
export function regexError(
  compilation: Compilation,
  name: string,
  failure: GaveUp,
  advice = lengthAdviceFor(compilation, name),
): Located {
  return gaveUpError(compilation.grammar.get(name)!, failure, advice);
}

/** One note for all the productions that have no regex, given why each search gave up. */
export function regexNote(
  compilation: Compilation,
  met: ReadonlyMap<string, GaveUp>,
  keepsOtherExports: boolean,
): Diagnostic[] {
  const [first] = met;
  if (!first) return [];
  const reason = regexError(compilation, ...first);
  const names = [...met.keys()].join(", ");
  const what = keepsOtherExports ? `the regex and the pattern, and no more, of ${names}` : names;
  return [note("left out", words`left out ${what} (${lineOf(reason)})`)];
}

/** One mistake can make many productions fail. It is reported only for the first of them. */
function causesOf(compilation: Compilation, names: readonly string[], sources: Sources): Located[] {
  const first = new Map(names.toReversed().map((name) => [compilation.errors.get(name), name]));
  const chosen = new Set(first.values());
  return [
    ...reasonsFor(
      compilation,
      names.filter((name) => chosen.has(name)),
      sources,
    ).values(),
  ];
}
