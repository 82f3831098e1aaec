// The code for sets of code points.

import type { CharSet } from "refa";
import { keyOfSet, unionOf } from "../automata/language.js";
import { directSizeOf } from "../automata/table.js";
import { asciiPiecesOf } from "../compile/describe.js";
import { isTypeable, type Layer } from "../plan/tables/layers.js";
import type { Names } from "../plan/names/names.js";
import { bracketed, commentText, fill, hex, stringCode, templateCode } from "./layout.js";
import type { Printing } from "./printing.js";
import { pure } from "./statements.js";

/** The value of a constant for a set. `as const` makes each range a pair for the type checker. */
export function rangesCode(set: CharSet, { contents, runtime }: Printing): string {
  if (!contents.packedSets.has(keyOfSet(set))) return `${rangeList(set, 84)} as const`;
  const packed = set.ranges.map(({ min, max }, index) => {
    const gap = min - (set.ranges[index - 1]?.max ?? 0);
    return gap.toString(36) + (max > min ? `+${(max - min).toString(36)}` : "");
  });
  return pure(`${runtime("unpackRanges")}(${templateCode(fill(packed))})`);
}

/** The constant for a set if it has one, and otherwise its characters or its ranges. */
function setCode(set: CharSet, names: Names): string {
  if (isTypeable(set)) return stringCode(charactersOf(set));
  return names.rangeSets.get(keyOfSet(set))?.identifier ?? rangeList(set, Infinity);
}

/** The same, but never a string: to read one would make the smallest modules a tenth larger. */
export function listCode(set: CharSet, names: Names): string {
  if (!isTypeable(set)) return setCode(set, names);
  return `/* ${commentText(stringCode(charactersOf(set)))} */ ${rangeList(set, 60)}`;
}

/** The code for the union of one or more sets. `single` writes a set that is alone. */
export function unionCode(
  sets: readonly CharSet[],
  { names, runtime }: Printing,
  single = setCode,
): string {
  if (sets.length === 1) return single(sets[0]!, names);
  const all = sets.map((set) => setCode(set, names));
  return pure(bracketed(`${runtime("rangesOf")}(`, all, ")", 72));
}

/** The size of the array that `alphabetOf` or `lookupOf` fills. */
export function sizeCode(layers: readonly Layer[]): string {
  return hex(directSizeOf(layers.flatMap(({ cover }) => cover)));
}

/** A sentence for the comment on some layers, if any of them overlap. */
export function overlapNote(layers: readonly Layer[]): string {
  const overlaps = layers.some(({ column, cover }) => !unionOf(cover).equals(column));
  return overlaps ? " A character that is in several sets belongs to the last of them." : "";
}

function rangeList(set: CharSet, room: number): string {
  const ranges = set.ranges.map(({ min, max }) => `[${hex(min)}, ${hex(max)}]`);
  return bracketed("[", ranges, "]", room);
}

/** A hyphen is first, where it cannot form a range. */
function charactersOf(set: CharSet): string {
  const others = asciiPiecesOf(set).filter((piece) => piece !== "-");
  return (set.has(0x2d) ? "-" : "") + others.join("");
}
