// A limit on the length as a count: with at most 63 characters, `a(?:b*a)?` is `a(?:b{0,61}a)?`.

import type { Spend } from "../../automata/dfa.js";
import { type Bounds, joinedBounds, repeatedBounds } from "../../automata/lengths.js";
import { alternativesOf, choice, nothing, type Regex, repeat, sequence, itemsOf } from "../tree.js";

/** A count with up to this many values may be written as one alternative for each. */
const maxCases = 4;

/**
 * Restricts a regex to the texts of `min` to `max` characters, by putting counts on its loops. That
 * works if each alternative has one loop, whose iterations all have the same length. Otherwise the
 * result is `undefined`. An unambiguous regex stays unambiguous.
 */
export function withLengths(regex: Regex, { min, max }: Bounds, spend: Spend): Regex | undefined {
  spend(regex.size);
  const own = lengthsOf(regex);
  if (own.min >= min && own.max <= max) return regex;
  if (own.min > max || own.max < min) return nothing;
  const inEach = (cases: readonly Regex[]): Regex | undefined => {
    const all: Regex[] = [];
    for (const one of cases) {
      const limited = withLengths(one, { min, max }, spend);
      if (!limited) return undefined;
      all.push(limited);
    }
    return choice(all);
  };

  if (regex.kind === "group")
    return regex.role.kind === "production" ? inEach([regex.item]) : undefined;
  if (alternativesOf(regex).length > 1) return inEach(alternativesOf(regex));
  if (regex.kind === "repeat") {
    const { min: width, max: widest } = lengthsOf(regex.item);
    const least = Math.max(regex.min, Math.ceil(min / width));
    const most = Math.min(regex.max, Math.floor(max / width));
    return width !== widest ? undefined : least > most ? nothing : repeat(regex.item, least, most);
  }

  const terms = itemsOf(regex);
  const varying = terms.filter((term) => lengthsOf(term).min < lengthsOf(term).max);
  const put = (term: Regex, other: Regex): Regex =>
    sequence(terms.with(terms.indexOf(term), other));
  if (varying.length === 1) {
    const fixed = own.min - lengthsOf(varying[0]!).min;
    const limited = withLengths(varying[0]!, { min: min - fixed, max: max - fixed }, spend);
    return limited && put(varying[0]!, limited);
  }
  // In `-?[0-9]+`, the count depends on whether the sign is there.
  const short = varying.find((term) => lengthsOf(term).max < Infinity && casesOf(term).length > 1);
  return short && inEach(casesOf(short).map((one) => put(short, one)));
}

function casesOf(term: Regex): readonly Regex[] {
  if (term.kind !== "repeat" || term.max === 1 || term.max - term.min >= maxCases)
    return alternativesOf(term);
  const counts = Array.from({ length: term.max - term.min + 1 }, (_, more) => term.min + more);
  return counts.map((count) => repeat(term.item, count, count));
}

export function lengthsOf(regex: Regex): Bounds {
  if (regex.kind === "class") return { min: 1, max: 1 };
  if (regex.kind === "group")
    return regex.role.kind === "look-ahead" ? { min: 0, max: 0 } : lengthsOf(regex.item);
  if (regex.kind === "repeat") return repeatedBounds(lengthsOf(regex.item), regex);
  return joinedBounds(regex.kind, regex.items.map(lengthsOf));
}
