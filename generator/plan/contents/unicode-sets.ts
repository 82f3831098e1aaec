// The sets of code points that come from Unicode's properties, and not from ranges in the grammar.

import type { CharSet } from "refa";
import { groupsOf } from "../../syntax/dependencies.js";
import { type Grammar, propertiesIn, type Property } from "../../syntax/tree.js";

/** A set of up to this many ranges is written out, wherever it comes from. */
const maxReadableRanges = 16;

/** The properties that some productions use, themselves or through others. */
export function propertiesUsedBy(grammar: Grammar, names: readonly string[]): Property[] {
  const rules = groupsOf(grammar, names).flat();
  const universes = groupsOf(
    grammar,
    rules.flatMap(({ universe }) => universe ?? []),
  ).flat();
  return [
    ...new Set([...rules, ...universes].flatMap(({ expression }) => propertiesIn(expression))),
  ];
}

/** Returns a function for whether most of a set's ranges start and end where a property's do. */
export function unicodeSetFinder(properties: readonly Property[]): (set: CharSet) => boolean {
  const boundsOf = ({ ranges }: CharSet): number[] =>
    ranges.flatMap(({ min, max }) => [min, max + 1]);
  const known = new Set(properties.flatMap(({ set }) => boundsOf(set)));
  return (set) => boundsOf(set).filter((bound) => known.has(bound)).length > set.ranges.length;
}

/** Nobody reviews the hundreds of ranges of a property, so such a set is packed. */
export function isPackedSet(set: CharSet, isFromUnicode: (set: CharSet) => boolean): boolean {
  return set.ranges.length > maxReadableRanges && isFromUnicode(set);
}

/** A property as it stands in identifiers: `Script=Old_Italic` becomes `UnicodeScriptOldItalic`. */
export function stemOfProperty({ canonicalName }: Property): string {
  return `Unicode${canonicalName.replace(/[_=]/g, "")}`;
}
