// The code for sets of code points.

import type { CharSet } from "refa";
import { keyOfSet, unionOf } from "../automata/language.js";
import { directLimitOf } from "../automata/table.js";
import type { Contents } from "../plan/contents/contents.js";
import { isTypeable, type Layer } from "../plan/contents/layers.js";
import type { Names } from "../plan/contents/names.js";
import { isPackedSet } from "../plan/contents/unicode-sets.js";
import { bracketed, commentText, fill, hex, indent, stringCode } from "./layout.js";
import { pure } from "./statements.js";

/** The value of a constant for a set. `as const` makes each range a pair for the type checker. */
export function rangesCode(set: CharSet, { isFromUnicode }: Contents): string {
  if (!isPackedSet(set, isFromUnicode)) return `${rangeList(set, 84)} as const`;
  const packed = set.ranges.map(({ min, max }, index) => {
    const gap = min - (set.ranges[index - 1]?.max ?? 0);
    return gap.toString(36) + (max > min ? `+${(max - min).toString(36)}` : "");
  });
  return pure(["unpackRanges(`", ...indent(fill(packed)), "`)"].join("\n"));
}

/** The constant for a set if it has one, and otherwise its characters or its ranges. */
export function setCode(set: CharSet, names: Names): string {
  if (isTypeable(set)) return stringCode(charactersOf(set));
  return names.rangeSets.get(keyOfSet(set))?.identifier ?? rangeList(set, Infinity);
}

/** The same, but never a string: to read one would make the smallest modules a tenth larger. */
export function listCode(set: CharSet, names: Names): string {
  if (!isTypeable(set)) return setCode(set, names);
  return `/* ${commentText(stringCode(charactersOf(set)))} */ ${rangeList(set, 60)}`;
}

export function unionCode(sets: readonly CharSet[], names: Names): string {
  return pure(
    bracketed(
      "rangesOf(",
      sets.map((set) => setCode(set, names)),
      ")",
      72,
    ),
  );
}

/** The size of the array that `alphabetOf` or `lookupOf` fills. */
export function limitCode(layers: readonly Layer[]): string {
  return hex(directLimitOf(layers.flatMap(({ parts }) => parts)));
}

/** A sentence for the comment on some layers, if any of them overlap. */
export function overlapNote(layers: readonly Layer[]): string {
  const overlaps = layers.some(({ column, parts }) => !unionOf(parts).equals(column));
  return overlaps ? " A character that is in several sets belongs to the last of them." : "";
}

function rangeList(set: CharSet, room: number): string {
  const ranges = set.ranges.map(({ min, max }) => `[${hex(min)}, ${hex(max)}]`);
  return bracketed("[", ranges, "]", room);
}

/** Only digits and letters are joined into ranges. A hyphen is first, where it cannot form one. */
function charactersOf(set: CharSet): string {
  const listed = set.ranges.map(({ min, max }) => {
    const chars = String.fromCharCode(...Array.from({ length: max - min + 1 }, (_, n) => min + n));
    return chars
      .replace("-", "")
      .replace(/[0-9]{3,}|[A-Z]{3,}|[a-z]{3,}/g, (run) => `${run[0]}-${run.at(-1)}`);
  });
  return (set.has(0x2d) ? "-" : "") + listed.join("");
}
