// From a class as it is written, with its properties and its case flag, to an ordinary expression.

import type { CharSet } from "refa";
import { asciiRange, setOfRanges, unionOf } from "../../automata/language.js";
import { describeCodePoint } from "../../runtime/quote.js";
import { combine, type Expression, type Property, type Range } from "../../syntax/tree.js";
import { inBothCases } from "../letter-case.js";
import type { Findings } from "../parse-rules.js";
import { propertyNamed } from "./properties.js";

/** A piece of a rule, and the index at which it starts. */
export interface Snippet {
  readonly at: number;
  readonly text: string;
}

/** One character, or a range such as `a-z`. */
export interface WrittenRange extends Snippet, Range {}

/** `\p{L}`, or `\P{L}`, which is negated. An unknown name has been reported, and has no `property`. */
export interface WrittenProperty extends Snippet {
  readonly negated: boolean;
  readonly property: Property | undefined;
}

export interface WrittenClass extends Snippet {
  readonly negated: boolean;
  readonly members: readonly (WrittenRange | WrittenProperty)[];
  readonly anyCase: boolean;
}

const rangesPerTerm = 10;

export function classOf(findings: Findings, written: WrittenClass): Expression {
  const { at, negated, members, anyCase } = written;
  const node = { kind: "class", ...findings.placeOf(at), negated } as const;
  const ranges = members.flatMap((one) => ("min" in one ? { min: one.min, max: one.max } : []));
  if (findings.errors.length > 0 || (!anyCase && ranges.length === members.length))
    return { ...node, ranges };

  const withCase = (set: CharSet): CharSet => {
    if (!anyCase) return set;
    requireAsciiCase(findings, at, set);
    return inBothCases(set);
  };
  const propertiesWith = (sign: boolean): Property[] => [
    ...new Set(
      members.flatMap((one) => ("property" in one && one.negated === sign && one.property) || []),
    ),
  ];
  const [included, excluded] = [propertiesWith(false), propertiesWith(true)];
  const listed = withCase(unionOf([setOfRanges(ranges), ...included.map(({ set }) => set)]));
  // A property brings hundreds of ranges into a class, and they all take memory.
  const rangeCount = [listed, ...excluded.map(({ set }) => set)].flatMap(
    (set) => set.ranges,
  ).length;
  findings.countTerm(Math.floor(rangeCount / rangesPerTerm));
  if (negated) {
    const all = unionOf([listed, ...excluded.map(({ set }) => withCase(set).negate())]);
    return { ...node, ranges: all.ranges, properties: [...included, ...excluded] };
  }
  // `\P{L}` is taken from Char and the other members are not, so it is an alternative of its own.
  const alternatives = excluded.map((property) => {
    return {
      ...node,
      negated: true,
      ranges: withCase(property.set).ranges,
      properties: [property],
    };
  });
  if (listed.isEmpty) return combine("choice", alternatives);
  return combine("choice", [
    { ...node, ranges: listed.ranges, properties: included },
    ...alternatives,
  ]);
}

/** Reports a letter whose other case the flag `i` would not add. */
export function requireAsciiCase(findings: Findings, at: number, set: CharSet): void {
  if (set.isSubsetOf(asciiRange)) return;
  const cased = propertyNamed("Changes_When_Casemapped")!.set.without(asciiRange);
  // A class such as `[a-z#x80-#x10FFFF]` has both cases of each of them already.
  if (cased.intersect(propertyNamed("Letter")!.set).isSubsetOf(set)) return;
  const [first] = set.intersect(cased).ranges;
  if (!first) return;
  const message = `i covers only ASCII letters, and ${describeCodePoint(first.min)} has another case`;
  findings.error(at, message, "write a class that has both of its cases, with no i");
}
