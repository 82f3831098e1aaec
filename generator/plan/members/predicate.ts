// Chooses how a predicate checks a text. That follows from the production's language and its regex,
// and never from its name.
//
// A predicate is just its regex if that is short, uses only ASCII and needs no stack. Any other has
// a table: a lookup table if it is one character followed by a run, and otherwise a state table.
// It has a short regex as well only if its values can have a long run, as a comment, a quoted
// string and base64 do. A regex is several times as fast on those, and the table takes over where
// the regex could run out of stack.
//
// A predicate that runs only a table first tries a longer text on a regex for its ASCII strings alone.

import type { CharSet } from "refa";
import { asciiRange, type Language, setOfRanges } from "../../automata/language.js";
import {
  alphabetOf,
  type AnyLanguage,
  hasCounters,
  isLimited,
  kindOf,
} from "../../automata/limits/limited-language.js";
import { distancesToEnd } from "../../automata/lengths.js";
import { lengthBoundsOf } from "../../automata/limits/outlines.js";
import { columnsOf, directSizeOf } from "../../automata/table.js";
import type { Compilation } from "../../compile/compile.js";
import { attempt } from "../../gave-up.js";
import { memoize } from "../../memo.js";
import { lengthsOf } from "../../regex/derive/limits-as-counts.js";
import { asciiOnly } from "../../regex/write/dialect.js";
import { estimatedTerms } from "../../regex/estimate.js";
import { regexFinder } from "../../regex/find.js";
import { moduleRegexOf, writeForModule } from "../../regex/javascript.js";
import { sourceOf } from "../../regex/write/source.js";
import { fewIterations, isPlain, childrenOf, type Regex } from "../../regex/tree.js";
import { type StartAndRun, startAndRunOf } from "../tables/lookups.js";
import type { ModuleTarget } from "../module-target.js";
import { runsOf } from "./runs.js";

export type Table =
  { readonly form: "state table" } | { readonly form: "lookup table"; readonly sets: StartAndRun };

export type Predicate =
  /** For a class, which matches a single character. */
  | { readonly form: "set" }
  /** The production's own regex. Only in a module that cannot have a table may it need much stack. */
  | { readonly form: "regex"; readonly mayOverflow: boolean }
  /** The same, rewritten so that its loops need no stack. */
  | { readonly form: "ASCII regex" }
  /** `inAscii` is a regex for those of the production's strings that are ASCII. */
  | ((Table | { readonly form: "table with counters" }) & { readonly inAscii?: Regex | undefined })
  | { readonly form: "regex, then table"; readonly table: Table };

/** Up to this length, the table is done before the call of a regex has paid off. */
const shortText = 12;
/** A long run is this many characters in a row, each of which is free text or one of base64's 64. */
const [longRun, minAlphabetSize] = [100, 64];
/** A longer regex would be more to review than it is worth: in place of a table, and beside one. */
const [maxLengthAlone, maxLengthWithTable, maxLengthInAscii] = [1000, 400, 160];
/** On a text of up to this length, a regex is safe from running out of stack. */
export const maxTextLength = {
  /** In every engine that we test, Duktape included. */
  inAnyEngine: 1000,
  /** In those that can run a module with tables. */
  fromEs2020: 4096,
};

/** `hasStateTable` tells whether the module has the production's state table in any case. */
export function choosePredicate(
  compilation: Compilation,
  name: string,
  target: ModuleTarget,
  hasStateTable: boolean,
): Predicate {
  const predicate = chooseForm(compilation, name, target, hasStateTable);
  const { form } = predicate;
  if (form !== "state table" && form !== "lookup table" && form !== "table with counters")
    return predicate;
  return { ...predicate, inAscii: regexInAscii(compilation, name) };
}

/**
 * The sets of the lookup table that a production's scanner runs, unless it runs the state table. A
 * module gets no lookup table just for a scanner if it has the state table in any case.
 */
export function chooseScanner(
  language: AnyLanguage,
  predicate: Predicate | undefined,
  hasStateTable: boolean,
): StartAndRun | undefined {
  if (isLimited(language)) return undefined;
  return (
    (predicate && lookupSetsOf(predicate)) ?? (hasStateTable ? undefined : startAndRunOf(language))
  );
}

function chooseForm(
  compilation: Compilation,
  name: string,
  target: ModuleTarget,
  hasStateTable: boolean,
): Predicate {
  const language = compilation.languages.get(name)!;
  if (kindOf(language) === "class") return { form: "set" };
  const mayOverflow = lengthBoundsOf(language).max > maxTextLength.inAnyEngine;
  if (!target.hasRuntime) return { form: "regex", mayOverflow };

  const isAscii = alphabetOf(language).isSubsetOf(asciiRange);
  /** The production's regex, if it has no look-ahead and is no longer than `maxLength`. */
  const shortRegex = (maxLength: number): { regex: Regex; length: number } | undefined => {
    // Deriving a regex can take seconds, so that is only done if it may be short enough to be run.
    if (estimatedTerms(compilation, name) > maxLength) return undefined;
    const regex = attempt(() => moduleRegexOf(compilation, target.syntax, name, "regex").regex);
    if (!regex || !isPlain(regex)) return undefined;
    const { length } = sourceOf(writeForModule(regex, target.syntax.literal));
    return length <= maxLength ? { regex, length } : undefined;
  };

  if (isLimited(language)) {
    // A long count takes stack, where a loop takes none.
    const short = isAscii && !mayOverflow ? shortRegex(maxLengthAlone) : undefined;
    if (short && !needsStack(short.regex) && !hasStateTable) return { form: "regex", mayOverflow };
    return { form: hasCounters(language) ? "table with counters" : "state table" };
  }

  const table = chooseTable(language, hasStateTable);
  if (isShortUnicodeWord(language)) return table;
  const mayHaveBoth = hasLongRun(language);
  const short = shortRegex(isAscii ? maxLengthAlone : mayHaveBoth ? maxLengthWithTable : 0);
  if (!short) return table;
  if (isAscii && !needsStack(short.regex))
    return mayOverflow ? { form: "ASCII regex" } : { form: "regex", mayOverflow };
  return mayHaveBoth && short.length <= maxLengthWithTable
    ? { form: "regex, then table", table }
    : table;
}

const asciiFinderOf = memoize((compilation: Compilation) =>
  regexFinder(compilation, setOfRanges([asciiRange]), asciiOnly),
);

/** A short regex that needs no stack, for those strings of a production that are ASCII. */
function regexInAscii(compilation: Compilation, name: string): Regex | undefined {
  if (estimatedTerms(compilation, name) > maxLengthInAscii / 4) return undefined;
  const regex = attempt(() => asciiFinderOf(compilation)(name, "short")[0]!.regex);
  if (!regex || needsStack(regex) || lengthsOf(regex).max <= shortText) return undefined;
  return sourceOf(writeForModule(regex, asciiOnly)).length <= maxLengthInAscii ? regex : undefined;
}

export function inAsciiOf(predicate: Predicate | undefined): Regex | undefined {
  return predicate && "inAscii" in predicate ? predicate.inAscii : undefined;
}

/** The sets of the lookup table that a predicate uses, if it uses one. */
export function lookupSetsOf(predicate: Predicate): StartAndRun | undefined {
  if (predicate.form === "regex, then table") return lookupSetsOf(predicate.table);
  return predicate.form === "lookup table" ? predicate.sets : undefined;
}

function chooseTable(language: Language, hasStateTable: boolean): Table {
  const sets = startAndRunOf(language);
  // A table that reaches above U+FFFF takes hundreds of kilobytes, so a production gets just one.
  if (!sets || (hasStateTable && directSizeOf(columnsOf([language])) > 0x10000))
    return { form: "state table" };
  return { form: "lookup table", sets };
}

/**
 * Whether a language is like XML's names: its strings may be short and in any script, and have
 * neither spaces between words nor a closing delimiter. A table beats a regex on those.
 */
function isShortUnicodeWord(language: Language): boolean {
  return (
    !alphabetOf(language).isSubsetOf({ min: 0, max: 0xff }) &&
    runsOf(language).size === 0 &&
    !hasSentences(language) &&
    distancesToEnd(language)[0]! <= shortText
  );
}

/** V8 needs none for a run of one class, or for a group that is repeated a few times and has no run. */
function needsStack(regex: Regex, isRepeated = false): boolean {
  if (regex.kind === "class") return false;
  if (regex.kind !== "repeat")
    return childrenOf(regex).some((item) => needsStack(item, isRepeated));
  if (regex.item.kind === "class") return isRepeated && regex.max === Infinity;
  return regex.max > fewIterations || needsStack(regex.item, isRepeated || regex.max > 1);
}

/** Digits, and the letters of a word or of a host name, are too few for a long run. */
function hasLongRun(language: Language): boolean {
  const isOrdinary = (set: CharSet): boolean => set.size >= minAlphabetSize || hasWords(set);
  const steps = language.map(({ edges }) => edges.filter(({ set }) => isOrdinary(set)));
  // The states in which a run of `length` such characters can end.
  let ends = new Set(language.keys());
  for (let length = 0; length < longRun; length++) {
    ends = new Set([...ends].flatMap((state) => steps[state]!.map(({ to }) => to)));
  }
  return ends.size > 0;
}

/** Whether it has a run of letters and spaces in any order. */
function hasSentences(language: Language): boolean {
  return language.some(({ edges }, state) =>
    edges.some(({ set, to }) => to === state && hasWords(set)),
  );
}

function hasWords(set: CharSet): boolean {
  return set.has(0x20) && set.has(0x61);
}
