// Tries one short string on productions that have no automaton yet, by following their rules.

import { allCodePoints, setOfRanges } from "../../automata/language.js";
import type { Expression, Grammar } from "../../syntax/tree.js";

/** Beyond these bounds the answer is "maybe", which keeps time and stack small. */
const [maxSampleLength, maxDepth] = [100, 1000];

/** Gives a function that is false only for a production that surely refuses the sample. */
export function mayAccept(grammar: Grammar, sample: readonly number[]): (name: string) => boolean {
  const everyIndex = [...sample.keys(), sample.length];
  const known = new Map<string, readonly number[]>();

  const endsOfRule = (name: string, start: number, depth: number): readonly number[] => {
    const [key, production] = [`${start} ${name}`, grammar.get(name)];
    if (production && !known.has(key)) {
      // A left-recursive rule reads this entry, and so may end anywhere.
      known.set(key, everyIndex);
      known.set(key, endsOf(production.expression, [start], depth));
    }
    return known.get(key) ?? [];
  };

  /** The indexes at which a match can end that begins at one of `starts`. */
  const endsOf = (
    node: Expression,
    starts: readonly number[],
    depth: number,
  ): readonly number[] => {
    const inner = (from: readonly number[], item: Expression): readonly number[] =>
      from.length === 0 ? from : [...new Set(endsOf(item, from, depth + 1))];
    if (depth > maxDepth) return everyIndex;
    switch (node.kind) {
      case "class": {
        const set = node.negated ? allCodePoints : setOfRanges(node.ranges);
        return starts
          .filter((at) => at < sample.length && set.has(sample[at]!))
          .map((at) => at + 1);
      }
      case "literal": {
        const chars = Array.from(node.value, (char) => char.codePointAt(0));
        const found = starts.filter((at) => chars.every((char, n) => char === sample[at + n]));
        return found.map((at) => at + chars.length);
      }
      case "reference":
        return starts.flatMap((start) => endsOfRule(node.name, start, depth + 1));
      case "sequence":
        return node.items.reduce(inner, starts);
      case "choice":
        return node.items.flatMap((item) => inner(starts, item));
      case "difference":
        return inner(starts, node.items[0]!);
      case "limit":
        return inner(starts, node.item);
      case "repeat": {
        // Any count is treated as "once or more".
        const ends = new Set(inner(starts, node.item));
        for (const end of node.max > 1 ? ends : [])
          for (const next of inner([end], node.item)) ends.add(next);
        return node.min === 0 ? [...starts, ...ends] : [...ends];
      }
      default:
        return [];
    }
  };
  return (name) =>
    sample.length > maxSampleLength || endsOfRule(name, 0, 0).includes(sample.length);
}
