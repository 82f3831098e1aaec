// The proof that a regex is safe. A regex is unambiguous if no two paths that read the same text
// ever come to the same state. Then no text matches in two ways. And a backtracking engine comes to
// each state at most once at each index of the text, so it takes linear time.

import type { Spend } from "../../automata/dfa.js";
import { Pairs, Paths } from "./paths.js";
import { childrenOf, type Regex } from "../tree.js";

/** A count above this is first tried as a loop, which takes one copy of its item and not thousands. */
const largeCount = 100;

export function isUnambiguous(regex: Regex, spend: Spend): boolean {
  // A loop has all the paths that a count has.
  return (
    (hasLargeCount(regex) && pathsNeverMeet(withLoops(regex), spend)) ||
    pathsNeverMeet(regex, spend)
  );
}

function hasLargeCount(regex: Regex): boolean {
  if (regex.kind === "repeat" && regex.max > largeCount && regex.max < Infinity) return true;
  return childrenOf(regex).some(hasLargeCount);
}

/** This keeps the regex's shape, since `repeat` would make one loop of two that are nested. */
function withLoops(regex: Regex): Regex {
  if (regex.kind === "class") return regex;
  if ("items" in regex) return { ...regex, items: regex.items.map(withLoops) };
  const item = withLoops(regex.item);
  return regex.kind === "repeat" && regex.max > largeCount
    ? { ...regex, item, max: Infinity }
    : { ...regex, item };
}

/** Follows every two paths that have parted, for as long as they can read the same characters. */
function pathsNeverMeet(regex: Regex, spend: Spend): boolean {
  const paths = new Paths(regex, spend);
  const parted = new Pairs();
  const follow = (left: readonly number[], right: readonly number[]): void => {
    for (const [one, other] of paths.stepsOfBoth(left, right)) {
      parted.add(one < other ? [one, other] : [other, one]);
    }
  };
  const meet = (stops: readonly number[]): boolean => new Set(stops).size < stops.length;

  const afterCharacters = paths.nfa.edges.flatMap((edges) => edges.map(({ to }) => to));
  for (const state of new Set([paths.start, ...afterCharacters])) {
    const stops = paths.stopsFrom(state);
    if (meet(stops)) return false;
    follow(stops, stops);
  }
  for (const [one, other] of parted) {
    const [left, right] = [paths.stopsFrom(one), paths.stopsFrom(other)];
    if (meet([...left, ...right])) return false;
    follow(left, right);
  }
  return true;
}
