// Rewrites that keep a regex's language, and keep it unambiguous: no string matches in two ways.

import { characters, either, type Regex, repeat, sequence } from "./tree.js";

/** Takes what alternatives have in common out of them, so that `(?:a|ba)` becomes `b?a`. */
export function factor(regex: Regex): Regex {
  if ("set" in regex) return regex;
  if (regex.kind === "sequence") return sequence(regex.items.map(factor));
  if (regex.kind === "repeat") return repeat(factor(regex.item), regex.mark);
  return choose(regex.items.map(factor));
}

/**
 * Rewrites `(?:[a]|b)*` as `[a]*(?:b[a]*)*`. An engine runs through a lone class much faster than
 * through a group, and needs no stack for it.
 */
export function unroll(regex: Regex): Regex {
  if ("set" in regex) return regex;
  if (regex.kind === "sequence") return sequence(regex.items.map(unroll));
  if (regex.kind === "choice") return regex.items.map(unroll).reduce(either);
  const alternatives = regex.mark === "*" && regex.item.kind === "choice" ? regex.item.items : [];
  const usual = alternatives.find(({ kind }) => kind === "class");
  if (!usual) return repeat(unroll(regex.item), regex.mark);
  const others = alternatives.filter((item) => item !== usual).map(unroll);
  const run = repeat(usual, "*");
  return sequence([run, repeat(sequence([others.reduce(either), run]), "*")]);
}

/**
 * Rewrites `a(?:ba)*b` as `(?:ab)+`. State elimination often cuts a loop in the middle like that.
 * The result is shorter, but no faster.
 */
export function roll(regex: Regex): Regex {
  if ("set" in regex) return regex;
  if (regex.kind === "choice") return regex.items.map(roll).reduce(either);
  if (regex.kind === "repeat") return repeat(roll(regex.item), regex.mark);
  const terms = termsOf(sequence(regex.items.map(roll)));
  for (let at = 0; at < terms.length; at++) {
    const loop = terms[at]!;
    if (loop.kind !== "repeat" || loop.mark !== "*" || loop.item.kind === "class") continue;
    const body = termsOf(loop.item);
    for (let before = Math.min(body.length, at); before >= 0; before--) {
      const after = body.length - before;
      const turned = [...body.slice(after), ...body.slice(0, after)];
      const round = [...terms.slice(at - before, at), ...terms.slice(at + 1, at + 1 + after)];
      if (!areSame(turned, round)) continue;
      terms.splice((at -= before), body.length + 1, repeat(sequence(turned), "+"));
      break;
    }
  }
  return sequence(terms);
}

function isSame(a: Regex, b: Regex): boolean {
  if (a.size !== b.size) return false;
  if (a.kind === "class") return b.kind === "class" && a.set.equals(b.set);
  if (a.kind === "count") return b.kind === "count" && a.max === b.max && a.set.equals(b.set);
  if (a.kind === "repeat")
    return b.kind === "repeat" && a.mark === b.mark && isSame(a.item, b.item);
  return b.kind === a.kind && areSame(a.items, b.items);
}

function areSame(a: readonly Regex[], b: readonly Regex[]): boolean {
  return a.length === b.length && a.every((item, index) => isSame(item, b[index]!));
}

/** Comparing each alternative with each is only worth it for a few. */
const mostAlternatives = 100;

function choose(alternatives: readonly Regex[]): Regex {
  if (alternatives.length > mostAlternatives) return alternatives.reduce(either);
  const kept: Regex[] = [];
  for (const alternative of alternatives) {
    const merges = kept.map((other) => merge(other, alternative));
    const at = merges.findIndex(Boolean);
    if (at < 0) kept.push(alternative);
    else kept[at] = merges[at]!;
  }
  return kept.reduce(either);
}

/** One regex for two alternatives, if they start or end alike. */
function merge(first: Regex, second: Regex): Regex | undefined {
  if (first.kind === "class" && second.kind === "class") {
    return characters(first.set.union(second.set));
  }
  const [a, b] = [termsOf(first), termsOf(second)];
  const most = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < most && isSame(a[head]!, b[head]!)) head++;
  while (head + tail < most && isSame(a.at(-1 - tail)!, b.at(-1 - tail)!)) tail++;
  if (head + tail === 0) return undefined;
  const middles = [a, b].map((terms) => sequence(terms.slice(head, terms.length - tail)));
  return sequence([...a.slice(0, head), choose(middles), ...a.slice(a.length - tail)]);
}

/** The terms of a sequence, with `a+` as `a` and `a*`. */
function termsOf(regex: Regex): Regex[] {
  const terms = regex.kind === "sequence" ? regex.items : [regex];
  return terms.flatMap((term) =>
    term.kind === "repeat" && term.mark === "+" && term.item.kind === "class"
      ? [term.item, repeat(term.item, "*")]
      : [term],
  );
}
