// What `diff` and `update --edition` print about the productions that change.

import { uPlus } from "../compile/describe.js";
import type { Change } from "../compile/diff.js";
import { quote } from "../runtime/quote.js";
import { paint } from "./output.js";

const maxRangesShown = 6;

export function reportOf(changes: readonly Change[]): string[] {
  const named = (kind: Change["change"]): string[] =>
    changes.filter(({ change }) => change === kind).map(({ production }) => production);
  const listed = (title: string, names: string[]): string[] =>
    names.length === 0 ? [] : [`${title}: ${names.join(", ")}`];
  const counts = (["changed", "added", "removed", "same", "not-compared"] as const)
    .filter((kind) => kind === "changed" || named(kind).length > 0)
    .map((kind) => `${named(kind).length} ${kind.replace("-", " ")}`);
  return [
    ...changes.filter(({ change }) => change === "changed").flatMap(describeChange),
    ...listed("added", named("added")),
    ...listed("removed", named("removed")),
    ...listed("not compared (list says why)", named("not-compared")),
    counts.join(", "),
  ];
}

function describeChange(change: Change): string[] {
  return [
    `${change.production}: ${paint("yellow", "changed")}`,
    ...describeRanges("gained", change.addedRanges),
    ...describeRanges("lost", change.removedRanges),
    `  only old: ${describeExample(change.onlyOld)}`,
    `  only new: ${describeExample(change.onlyNew)}`,
    "",
  ];
}

function describeRanges(verb: string, ranges: Change["addedRanges"]): string[] {
  if (!ranges) return [];
  const count = ranges.reduce((sum, [min, max]) => sum + max - min + 1, 0);
  const shown = ranges
    .slice(0, maxRangesShown)
    .map((range) => [...new Set(range)].map(uPlus).join(".."));
  const hidden = ranges.length - shown.length;
  const more = hidden > 0 ? ` and ${hidden} more (see diff --json)` : "";
  const total = `${count.toLocaleString("en-US")} code point${count === 1 ? "" : "s"}`;
  return [`  ${verb} ${total}${count > 0 ? `: ${shown.join(", ")}${more}` : ""}`];
}

function describeExample(text: string | undefined): string {
  if (text === undefined) return "nothing";
  const codePoints = Array.from(text, (char) => char.codePointAt(0)!);
  // `quote` cuts a long text short, and then its length is likely the point.
  const isCut = quote(text) !== quote(text, text.length);
  const count = isCut ? `${codePoints.length} characters` : "";
  const numbers = codePoints.length <= 12 ? codePoints.map(uPlus).join(" ") : count;
  return numbers === "" ? quote(text) : `${quote(text)} (${numbers})`;
}
