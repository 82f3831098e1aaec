// A set of code points in the syntax of a dialect.

import type { CharSet } from "refa";
import regenerate from "regenerate";
import {
  allCodePoints,
  alphanumerics,
  bmp,
  highSurrogates,
  lowSurrogates,
} from "../../automata/language.js";
import { inSurrogateBlock } from "../../runtime/text.js";
import type { Range } from "../../syntax/tree.js";
import type { Dialect } from "./dialect.js";
import { cutForPcre2, isMisreadByPcre2, isMisreadWhenNegated } from "./engine-bugs.js";

const hyphen = { min: 0x2d, max: 0x2d };
const controls = new Map(Object.entries({ "\t": "\\t", "\n": "\\n", "\r": "\\r" }));

const oneUnit = bmp.without(highSurrogates);

/** A regex has the same few sets many times, and is written once for each rule that it is part of. */
const known = new WeakMap<
  CharSet,
  { universe: CharSet; dialect: Dialect; alternatives: string[] }
>();

/** The alternatives that match one code point of a set. `universe` is all that a text can hold. */
export function classSourcesOf(set: CharSet, universe: CharSet, dialect: Dialect): string[] {
  const last = known.get(set);
  if (last?.universe === universe && last.dialect === dialect) return last.alternatives;
  const alternatives = alternativesFor(set, universe, dialect);
  known.set(set, { universe, dialect, alternatives });
  return alternatives;
}

function alternativesFor(set: CharSet, universe: CharSet, dialect: Dialect): string[] {
  // regenerate escapes more than a class needs, and linters object to that.
  if (dialect.usesRegenerate && set.size > 1)
    return [
      regenerated(set).replace(/\\(.)/g, (escape, char: string) =>
        "$()*+./?{|}[".includes(char) ? char : escape,
      ),
    ];
  if (!dialect.units || set.isEmpty) return [writeSet(set, universe, dialect)];

  // Without the `u` flag, a character above U+FFFF is matched as its two surrogates. A lone high
  // surrogate needs a look-ahead. A lone low one needs none, since the match starts at the
  // beginning and has consumed every pair whole.
  const [single, astral, high] = splitByUnits(set);
  const low = listed(bmp.intersect(lowSurrogates), "", dialect).join("");
  return [
    ...(single.isEmpty ? [] : [writeSet(single, bmp, dialect)]),
    ...(astral.isEmpty ? [] : regenerated(astral).split("|")),
    ...(high.isEmpty ? [] : [`${listed(high, "", dialect).join("")}(?!${low})`]),
  ];
}

function regenerated({ ranges }: CharSet): string {
  return ranges.reduce((all, { min, max }) => all.addRange(min, max), regenerate()).toString();
}

/** The subsets of a set that a regex with no `u` flag matches in different ways. */
export function unitSubsetsOf(set: CharSet): CharSet[] {
  return splitByUnits(set).filter((subset) => !subset.isEmpty);
}

function splitByUnits(set: CharSet): [single: CharSet, astral: CharSet, high: CharSet] {
  return [set.intersect(oneUnit), set.without(bmp), set.intersect(highSurrogates)];
}

/** The code points that are written as one atom, so that a quantifier needs no group. */
export function oneTermOf(dialect: Dialect): CharSet {
  return dialect.units ? oneUnit : allCodePoints;
}

/** The subset of a set that can be written as one class which the dialect's engines read correctly. */
export function oneClassOf(set: CharSet, universe: CharSet, dialect: Dialect): CharSet {
  if (!dialect.runsInPcre2 || !dialect.avoidsSurrogates) return set.intersect(oneTermOf(dialect));
  // PCRE2 reads at least one of `[...]` and `[^...]` correctly, but that one may not suit the
  // other engines that read a schema.
  const others = universe.without(set);
  if (isMisreadByPcre2(set) && (namesSurrogate(others) || isMisreadWhenNegated(others))) {
    return cutForPcre2(set);
  }
  if (isMisreadByPcre2(others) && namesSurrogate(set)) {
    return set.ranges.filter(endsInSurrogate).reduce((rest, range) => rest.without(range), set);
  }
  return set;
}

/** A set in square brackets, as a list of the pieces between which a line may break. */
export function writeClass(set: CharSet, universe: CharSet, dialect: Dialect): string[] {
  if (set.isEmpty) return [dialect.nothing ?? "[^\\s\\S]"];
  const [members, others] = [listed(set, "", dialect), universe.without(set)];
  if (dialect.neverNegates || others.isEmpty) return members;
  const negated = listed(others, "^", dialect);
  if (dialect.runsInPcre2 && isMisreadByPcre2(set)) return negated;
  if (dialect.runsInPcre2 && isMisreadByPcre2(others)) return members;
  if (isMisreadWhenNegated(others)) return members;
  if (dialect.avoidsSurrogates && namesSurrogate(set) !== namesSurrogate(others)) {
    return namesSurrogate(set) ? negated : members;
  }
  // What a class holds is easier to read than what it lacks, so a negation has to be far shorter.
  return negated.join("").length < 0.8 * members.join("").length ? negated : members;
}

function namesSurrogate({ ranges }: CharSet): boolean {
  return ranges.some(endsInSurrogate);
}

function endsInSurrogate({ min, max }: Range): boolean {
  return inSurrogateBlock(min) || inSurrogateBlock(max);
}

function writeSet(set: CharSet, universe: CharSet, dialect: Dialect): string {
  const only = set.size === 1 ? set.ranges[0]!.min : undefined;
  // Two bare surrogates in a row would be read as a pair.
  const standsBare =
    only !== undefined &&
    !inSurrogateBlock(only) &&
    !dialect.bracketed?.includes(String.fromCodePoint(only));
  return standsBare
    ? writeChar(only, dialect.escaped[0], dialect)
    : writeClass(set, universe, dialect).join("");
}

function listed(set: CharSet, negation: "" | "^", dialect: Dialect): string[] {
  const endsInHyphen =
    !dialect.escaped[1].includes("-") &&
    set.ranges.some(({ min, max }) => min === hyphen.min || max === hyphen.max);
  const { ranges } = endsInHyphen ? set.without(hyphen) : set;
  const members = ranges.map((range) =>
    (dialect.splitsRanges ? splitAtAlphanumerics(range) : [range])
      .map((subset) => writeRange(subset, dialect))
      .join(""),
  );
  // A high surrogate right before a low one would be read as a pair, so the low ones go first.
  const at = ranges.findIndex(
    ({ max }, index) =>
      isIn(highSurrogates, max) && isIn(lowSurrogates, ranges[index + 1]?.min ?? 0),
  );
  const ordered = [...members.slice(at + 1), ...members.slice(0, at + 1)];
  const guard = negation === "" && ordered[0]?.startsWith("^") ? "\\" : "";
  return [`[${negation}${guard}`, ...ordered, endsInHyphen ? "-]" : "]"];
}

/** A range that has neither end among them, such as `!-~`, stays whole. */
function splitAtAlphanumerics({ min, max }: Range): Range[] {
  const [first, last] = [min, max].map((end) => alphanumerics.ranges.find((run) => isIn(run, end)));
  if (first === last) return [{ min, max }];
  const cut = first ? first.max + 1 : last!.min;
  return [
    { min, max: cut - 1 },
    { min: cut, max },
  ].flatMap(splitAtAlphanumerics);
}

function writeRange({ min, max }: Range, dialect: Dialect): string {
  const char = (codePoint: number): string => writeChar(codePoint, dialect.escaped[1], dialect);
  // .NET takes no range from or to an escaped hyphen.
  const cannotBound = (codePoint: number): boolean =>
    char(codePoint).startsWith(dialect.plain ? "\\" : "\\-");
  if (min === max) return char(min);
  if (cannotBound(min)) return char(min) + writeRange({ min: min + 1, max }, dialect);
  if (cannotBound(max)) return writeRange({ min, max: max - 1 }, dialect) + char(max);
  // Outside ASCII, linters take two neighbours for one character that was meant whole.
  return `${char(min)}${max === min + 1 && max < 0x80 ? "" : "-"}${char(max)}`;
}

function writeChar(codePoint: number, escaped: string, dialect: Dialect): string {
  const char = String.fromCodePoint(codePoint);
  if (dialect.escapedByNumber?.includes(char)) return dialect.escape(codePoint);
  if (/[ -~]/.test(char)) return escaped.includes(char) ? `\\${char}` : char;
  return controls.get(char) ?? dialect.escape(codePoint);
}

function isIn({ min, max }: Range, codePoint: number): boolean {
  return min <= codePoint && codePoint <= max;
}
