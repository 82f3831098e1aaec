// The one place where diagnostics become text.

import { isDeepStrictEqual } from "node:util";
import { append } from "../lists.js";
import { clauses, type Diagnostic, type Words, words } from "./diagnostic.js";
import { formatPlace } from "./place.js";

export interface Style {
  /** The command that is running, if it lacks some of the flags that `generate` has. */
  readonly command?: string | undefined;
  readonly highlight?: (text: string) => string;
}

/** With the few notes that sum up a run, this many fit on a screen. */
const maxNotesPerFile = 10;

export function formatWords(all: Words, style: Style = {}): string {
  if (typeof all === "string") return all;
  if ("flag" in all) return formatFlag(all.flag, style);
  if ("highlight" in all) return style.highlight?.(all.highlight) ?? all.highlight;
  if ("source" in all) return formatPlace(all);
  return all.map((piece) => formatWords(piece, style)).join("");
}

function formatFlag(name: string, { command }: Style): string {
  // `update` takes its flags from a header, so only `generate` can change them.
  if (command === "update") return `generate --${name}`;
  // `diff` takes an edition as the start of a side.
  return command === "diff" && name === "edition" ? "the edition" : `--${name}`;
}

/** What a diagnostic says, without its place. */
export function sentenceOf({ message, advice }: Pick<Diagnostic, "message" | "advice">): Words {
  return clauses(message, advice)!;
}

/** A diagnostic on one line. */
export function lineOf(diagnostic: Diagnostic): Words {
  const { place } = diagnostic;
  return place ? words`${place}: ${sentenceOf(diagnostic)}` : sentenceOf(diagnostic);
}

/** Notes as they are printed. Of a file that has many, the first few are shown and the rest counted. */
export function formatNotes(notes: readonly Diagnostic[], style: Style = {}): string[] {
  const groups = new Map<string | Diagnostic, Diagnostic[]>();
  for (const one of distinct(notes)) {
    // The note on spacing sums up a run, although it has a place.
    append(groups, one.place && one.kind !== "spacing" ? one.place.source.name : one, one);
  }
  return [...groups.values()].flatMap((all) => {
    const shown = all.length > maxNotesPerFile ? all.slice(0, maxNotesPerFile - 1) : all;
    const lines = shown.map((one) => formatWords(lineOf(one), style));
    if (shown === all) return lines;
    const rest = `${all[0]!.place!.source.name}: and ${all.length - shown.length} more notes`;
    return [...lines, `${rest}; generate --only shows those on the rules that it needs`];
  });
}

/** The two sides of a `diff`, or two files of an `update`, may be made from the same grammar. */
function distinct(notes: readonly Diagnostic[]): Diagnostic[] {
  const byOffset = new Map<number | undefined, Diagnostic[]>();
  return notes.filter((one) => {
    const isRepeat = byOffset.get(one.place?.offset)?.some((seen) => isDeepStrictEqual(seen, one));
    if (!isRepeat) append(byOffset, one.place?.offset, one);
    return !isRepeat;
  });
}
