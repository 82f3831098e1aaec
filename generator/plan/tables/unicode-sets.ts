// The sets of code points that come from Unicode's properties, and not from ranges in the grammar.

import type { CharSet } from "refa";
import { boundsOf } from "../../automata/language.js";
import { groupsOf } from "../../syntax/dependencies.js";
import { descendants, type Grammar, propertiesIn, type Property } from "../../syntax/tree.js";

/** A set of up to this many ranges is written out, wherever it comes from. */
const maxReadableRanges = 16;

/** What some productions take from Unicode, themselves or through others. */
export interface UnicodeSets {
  readonly properties: readonly Property[];
  /** Whether most of a set's ranges start and end where a property's do, and where no rule's do. */
  readonly isFromUnicode: (set: CharSet) => boolean;
}

export function unicodeSetsOf(grammar: Grammar, names: readonly string[]): UnicodeSets {
  const rules = groupsOf(grammar, names).flat();
  const universes = groupsOf(
    grammar,
    rules.flatMap(({ universe }) => universe ?? []),
  ).flat();
  const expressions = [...rules, ...universes].map(({ expression }) => expression);
  const properties = [...new Set(expressions.flatMap(propertiesIn))];

  const versioned = properties.filter(dependsOnVersion);
  const known = new Set(versioned.flatMap(({ set }) => boundsOf(set.ranges)));
  for (const node of new Set(
    known.size > 0 ? expressions.flatMap((one) => descendants(one)) : [],
  )) {
    if (node.kind !== "class" || node.properties?.[0]) continue;
    for (const bound of boundsOf(node.ranges)) known.delete(bound);
  }
  const isFromUnicode = (set: CharSet): boolean =>
    versioned.some((one) => one.set.equals(set)) ||
    boundsOf(set.ranges).filter((bound) => known.has(bound)).length > set.ranges.length;
  return { properties, isFromUnicode };
}

/** Whether another version of Unicode could give a property other code points. */
export function dependsOnVersion({ canonicalName }: Property): boolean {
  return !["Any", "ASCII"].includes(canonicalName);
}

/** Nobody reviews the hundreds of ranges of a property, so such a set is packed. */
export function isPackedSet(set: CharSet, isFromUnicode: (set: CharSet) => boolean): boolean {
  return set.ranges.length > maxReadableRanges && isFromUnicode(set);
}

/** A property as it stands in identifiers: `Script=Old_Italic` becomes `UnicodeScriptOldItalic`. */
export function stemOfProperty({ canonicalName }: Property): string {
  return `Unicode${canonicalName.replace(/[_=]/g, "")}`;
}
