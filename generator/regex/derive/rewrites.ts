// Rewrites that keep a regex's language, and never add a way in which a text can match.

import type { CharSet } from "refa";
import {
  alternativesOf,
  areSame,
  characters,
  choice,
  isSame,
  isStar,
  mapChildren,
  nothing,
  productionOf,
  type Regex,
  repeat,
  type Repeat,
  sequence,
  itemsOf,
} from "../tree.js";

/** Joins what repeats into counts, so that `aaa?` becomes `a{2,3}`, and `[ab]|c` into one class. */
export function tidy(regex: Regex): Regex {
  const whole = mapChildren(regex, tidy);
  if (whole.kind === "sequence") return joinRuns(whole.items);
  if (whole.kind === "choice") return joinClasses(whole.items);
  if (whole.kind !== "repeat" || whole.item.kind !== "repeat") return whole;
  // `(?:a{2,3}){1,2}` is `a{2,6}`. But `(?:a{2}){1,2}` has a gap, as it lacks three.
  const { min, max, item: inner } = whole;
  const hasGap = min < max && (min + 1) * inner.min > (min === 0 ? 0 : min * inner.max) + 1;
  return hasGap ? whole : repeat(inner.item, min * inner.min, max * inner.max);
}

function joinRuns(items: readonly Regex[]): Regex {
  const runs: Pick<Repeat, "item" | "min" | "max">[] = [];
  for (const item of items) {
    const [run, last] = [item.kind === "repeat" ? item : { item, min: 1, max: 1 }, runs.at(-1)];
    if (last && isSame(last.item, run.item)) {
      runs[runs.length - 1] = { item: run.item, min: last.min + run.min, max: last.max + run.max };
    } else runs.push(run);
  }
  return sequence(runs.map(({ item, min, max }) => repeat(item, min, max)));
}

function joinClasses(items: readonly Regex[]): Regex {
  const [first, ...others] = items.filter((item) => item.kind === "class");
  if (!first || others.length === 0) return choice(items);
  const all = characters(first.set.union(others.flatMap(({ set }) => set.ranges)));
  return choice(
    items.map((item) => (item === first ? all : item.kind === "class" ? nothing : item)),
  );
}

/** Comparing each alternative with each is only worth it for a few. */
const maxAlternatives = 100;

/** Takes what alternatives have in common out of them, so that `(?:a|ba)` becomes `b?a`. */
export function factor(regex: Regex): Regex {
  return regex.kind === "choice" ? choose(regex.items.map(factor)) : mapChildren(regex, factor);
}

function choose(alternatives: readonly Regex[]): Regex {
  if (alternatives.length > maxAlternatives) return choice(alternatives);
  const kept: Regex[] = [];
  for (const alternative of alternatives) {
    const merges = kept.map((other) => merge(other, alternative));
    const at = merges.findIndex(Boolean);
    if (at < 0) kept.push(alternative);
    else kept[at] = merges[at]!;
  }
  return choice(kept);
}

/** One regex for two alternatives, if they start or end alike. */
function merge(first: Regex, second: Regex): Regex | undefined {
  if (first.kind === "class" && second.kind === "class") return joinClasses([first, second]);
  const [a, b] = [stepsOf(first), stepsOf(second)];
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && isSame(a[head]!, b[head]!)) head++;
  while (head + tail < shorter && isSame(a.at(-1 - tail)!, b.at(-1 - tail)!)) tail++;
  if (head + tail === 0) return undefined;
  const middles = [a, b].map((terms) => sequence(terms.slice(head, terms.length - tail)));
  return sequence([...a.slice(0, head), choose(middles), ...a.slice(a.length - tail)]);
}

/** The terms of a sequence, with `a+` as `a` and `a*`. */
function stepsOf(regex: Regex): Regex[] {
  return itemsOf(regex).flatMap((term) =>
    term.kind === "repeat" && term.min === 1 && term.max === Infinity && term.item.kind === "class"
      ? [term.item, repeat(term.item, 0, Infinity)]
      : [term],
  );
}

/**
 * Opens the named alternatives of a choice if two start with the same production. Otherwise
 * `PrefixedName | UnprefixedName` would read an NCName, and then read it again.
 */
export function shareStarts(regex: Regex): Regex {
  if (regex.kind !== "choice") return mapChildren(regex, shareStarts);
  const withoutAlias = (node: Regex): Regex =>
    node.kind === "group" && node.item.kind === "group" ? withoutAlias(node.item) : node;
  const opened = regex.items.map(withoutAlias).map((one) => {
    const terms = itemsOf(one.kind === "group" ? one.item : one);
    return terms[0]!.kind === "group" ? sequence(terms.map(withoutAlias)) : one;
  });
  const starts = opened.flatMap((one) => productionOf(itemsOf(one)[0]!) ?? []);
  const isShared = new Set(starts).size < starts.length;
  return isShared && regex.items.some(({ kind }) => kind === "group")
    ? choose(opened)
    : mapChildren(regex, shareStarts);
}

/** Rewrites `a(?:ba)*b` as `(?:ab)+`. State elimination often cuts a loop in the middle like that. */
export function roll(regex: Regex): Regex {
  const whole = mapChildren(regex, roll);
  if (whole.kind !== "sequence") return whole;
  const terms = stepsOf(whole);
  for (let at = 0; at < terms.length; at++) {
    const loop = terms[at]!;
    if (!isStar(loop) || loop.item.kind === "class") continue;
    const body = stepsOf(loop.item);
    for (let before = Math.min(body.length, at); before >= 0; before--) {
      const after = body.length - before;
      const rotated = [...body.slice(after), ...body.slice(0, after)];
      const around = [...terms.slice(at - before, at), ...terms.slice(at + 1, at + 1 + after)];
      if (!areSame(rotated, around)) continue;
      terms.splice((at -= before), body.length + 1, repeat(sequence(rotated), 1, Infinity));
      break;
    }
  }
  return sequence(terms);
}

/** A regex for those of its texts that have only characters of `set`. */
export function restrictedTo(regex: Regex, set: CharSet): Regex {
  if (regex.kind === "class") return characters(regex.set.intersect(set));
  return mapChildren(regex, (node) => restrictedTo(node, set));
}

/** Gives the subset of a set that a dialect can write as one class. */
type OneClass = (set: CharSet) => CharSet;

/** Rewrites each class that cannot be written as one into a choice of two. */
export function splitClasses(regex: Regex, oneClass: OneClass): Regex {
  if (regex.kind !== "class") return mapChildren(regex, (node) => splitClasses(node, oneClass));
  const main = oneClass(regex.set);
  return choice([characters(main), characters(regex.set.without(main))]);
}

/**
 * Unrolling `a+` writes `a` twice, so nested loops would double at each level. A loop stays as it is
 * if it would grow to more than this many times its size.
 */
const maxUnrolledGrowth = 6;

/**
 * Rewrites `(?:[a]|b)*` as `[a]*(?:b[a]*)*`. An engine runs through a lone class much faster than
 * through a group, and needs no stack for it.
 */
export function unroll(regex: Regex, oneClass: OneClass): Regex {
  const done = new Map<Regex, Regex>();
  const visit = (node: Regex): Regex => {
    if (node.kind === "class") return node;
    if (!done.has(node)) {
      const unrolled = node.kind === "repeat" && node.max === Infinity && unrollLoop(node);
      const fits = unrolled && unrolled.size <= maxUnrolledGrowth * node.size;
      done.set(node, fits ? unrolled : mapChildren(node, visit));
    }
    return done.get(node)!;
  };

  const unrollLoop = ({ item, min }: Repeat): Regex | undefined => {
    const iterations = alternativesOf(joinClasses(bodiesOf(item)));
    const lone = iterations.find((iteration) => iteration.kind === "class");
    const main = lone && oneClass(lone.set);
    if (!main || main.isEmpty) return undefined;
    const run = repeat(characters(main), 0, Infinity);
    const others = iterations.map((iteration) =>
      iteration === lone ? characters(lone.set.without(main)) : iteration,
    );
    const loop = repeat(sequence([visit(choice(others)), run]), 0, Infinity);
    return sequence([repeat(visit(item), min, min), run, loop]);
  };

  return visit(regex);
}

/** A class of fewer code points than the digits holds separators, and those do not come in runs. */
const minOrdinary = 10;

/**
 * The alternatives of a loop's item. If an ordinary character can be a whole iteration, it is one of
 * them: those of ` *[a-z]` are `[a-z]` and ` +[a-z]`.
 */
function bodiesOf(item: Regex): readonly Regex[] {
  if (item.kind === "choice") return item.items.flatMap(bodiesOf);
  if (item.kind === "group" && item.role.kind === "production") {
    const bodies = bodiesOf(item.item);
    return bodies.some(({ kind }) => kind === "class") ? bodies : [item];
  }
  const terms = itemsOf(item);
  const [needed, another] = terms.filter((term) => !term.matchesEmpty);
  const at = terms.findIndex((term) => term.kind === "repeat" && term.min === 0);
  const optional = terms[at];
  if (!needed || another || optional?.kind !== "repeat") return [item];
  const without = bodiesOf(sequence(terms.toSpliced(at, 1)));
  if (
    !without.some((iteration) => iteration.kind === "class" && iteration.set.size >= minOrdinary)
  ) {
    return [item];
  }
  return [...without, sequence(terms.with(at, repeat(optional.item, 1, optional.max)))];
}
