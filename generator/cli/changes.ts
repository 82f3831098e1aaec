// What `diff` and `update --edition` print about the productions that change.

import type { Change } from "../compile/diff.js";
import { counted, countOf, describeExample, listOfRanges } from "./code-points.js";
import { paint } from "./output.js";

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
  const exampleOf = (text?: string): string =>
    text === undefined ? "nothing" : describeExample(text);
  return [
    `${change.production}: ${paint("yellow", "changed")}`,
    ...describeRanges("gained", change.addedRanges),
    ...describeRanges("lost", change.removedRanges),
    `  only old: ${exampleOf(change.onlyOld)}`,
    `  only new: ${exampleOf(change.onlyNew)}`,
    "",
  ];
}

function describeRanges(verb: string, ranges: Change["addedRanges"]): string[] {
  if (!ranges) return [];
  const list = ranges.length > 0 ? `: ${listOfRanges(ranges, "diff --json")}` : "";
  return [`  ${verb} ${counted(countOf(ranges), "code point")}${list}`];
}
