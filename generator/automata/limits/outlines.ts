// What can be told about a language with limits from how it is put together, at a cost that does not
// depend on the numbers in those limits.

import { createHash } from "node:crypto";
import { budgets } from "../../budgets.js";
import { memoize } from "../../memo.js";
import { isSubset } from "../example.js";
import {
  type Bounds,
  distancesToEnd,
  joinedBounds,
  maxLengthOf,
  repeatedBounds,
} from "../lengths.js";
import {
  type AnyLanguage,
  isLimited,
  keyOf,
  type Outline,
  searchOnlyIn,
  tableStatesOf,
  upperBoundOf,
} from "./limited-language.js";

/** The key of an outline, from its kind, its numbers and the keys of its items. Brands depend on it. */
export function outlineKey(...fields: readonly (string | number)[]): string {
  return createHash("sha256").update(fields.join(" ")).digest("hex");
}

export function outlineOfLanguage(language: AnyLanguage): Outline {
  const key = isLimited(language) ? language.outline.key : outlineKey(keyOf(language));
  return { kind: "language", language, key };
}

/** For a language with no limits, these bounds are exact. */
export const lengthBoundsOf = memoize((language: AnyLanguage): Bounds => {
  const upper = upperBoundOf(language);
  const bounds = { min: distancesToEnd(upper)[0]!, max: maxLengthOf(upper) };
  return isLimited(language) ? both(bounds, boundsOf(language.outline)) : bounds;
});

function both(one: Bounds, other: Bounds): Bounds {
  return { min: Math.max(one.min, other.min), max: Math.min(one.max, other.max) };
}

function boundsOf(outline: Outline): Bounds {
  switch (outline.kind) {
    case "language":
      return lengthBoundsOf(outline.language);
    case "limit":
      return both(outline, boundsOf(outline.item));
    case "repeat":
      return repeatedBounds(boundsOf(outline.item), outline);
    case "sequence":
    case "choice":
      return joinedBounds(outline.kind, outline.items.map(boundsOf));
    case "difference":
      return boundsOf(outline.items[0]!);
    case "recursion":
      return { min: 0, max: Infinity };
  }
}

/** Whether the outlines prove that `outer` accepts every string of `inner`. If not, it still may. */
export function isShownWithin(inner: AnyLanguage, outer: AnyLanguage): boolean {
  const known = new Map<string, boolean>();
  let depth = 0;
  const within = (one: Outline, other: Outline): boolean => {
    if (one.key === other.key) return true;
    const key = `${one.kind} ${one.key} ${other.kind} ${other.key}`;
    if (known.has(key) || depth > budgets.nesting) return known.get(key) ?? false;
    depth++;
    known.set(key, byItems(one, other) || byInner(one, other) || byOuter(one, other));
    depth--;
    return known.get(key)!;
  };

  /** Two outlines of the same kind are compared item by item. */
  const byItems = (one: Outline, other: Outline): boolean => {
    if (one.kind === "language" && other.kind === "language")
      return !isLimited(other.language) && isSubset(upperBoundOf(one.language), other.language);
    if (one.kind === "repeat" && other.kind === "repeat")
      return one.min >= other.min && one.max <= other.max && within(one.item, other.item);
    if (one.kind !== other.kind || !("items" in one && "items" in other)) return false;
    const fits = (item: Outline, at: number): boolean =>
      one.kind === "difference" && at > 0
        ? within(other.items[at]!, item)
        : within(item, other.items[at]!);
    return one.items.length === other.items.length && one.items.every(fits);
  };

  const byInner = (one: Outline, other: Outline): boolean => {
    if (one.kind === "language")
      return isLimited(one.language) && within(one.language.outline, other);
    if (one.kind === "choice") return one.items.every((item) => within(item, other));
    if (one.kind === "difference") return within(one.items[0]!, other);
    return one.kind === "limit" && within(one.item, other);
  };

  const byOuter = (one: Outline, other: Outline): boolean => {
    if (other.kind === "language")
      return isLimited(other.language) && within(one, other.language.outline);
    if (other.kind === "choice") return other.items.some((item) => within(one, item));
    if (other.kind === "repeat") return other.min <= 1 && other.max >= 1 && within(one, other.item);
    if (other.kind === "sequence") {
      const needed = other.items.filter((item) => !isOptional(item));
      return (
        needed.length <= 1 && (needed[0] ? needed : other.items).some((item) => within(one, item))
      );
    }
    if (other.kind !== "limit") return false;
    const { min, max } = boundsOf(one);
    return min >= other.min && max <= other.max && within(one, other.item);
  };

  return within(outlineOfLanguage(inner), outlineOfLanguage(outer));
}

function isOptional(outline: Outline): boolean {
  if (outline.kind === "repeat") return outline.min === 0;
  return outline.kind === "language" && tableStatesOf(outline.language)[0]!.accepts;
}

/** A shortest string that `left` accepts and `right` does not, if there is one. It may throw. */
export function exampleOnlyIn(left: AnyLanguage, right: AnyLanguage): number[] | undefined {
  // The outlines are asked first, because a search that finds nothing has to count up to each limit.
  return isLimited(right) && isShownWithin(left, right) ? undefined : searchOnlyIn(left, right);
}
