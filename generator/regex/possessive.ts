// Java and PCRE keep every turn of a repeated group on their stack, in case they have to give it
// back, and so fail on a long text. A possessive loop, `(?:...)*+`, keeps nothing. It takes the
// first way in which each turn can match, and as many turns as it can.
//
// That is right if it is what the one path of each valid text does. So at each choice in a loop we
// follow that path beside a rival: a path that the engine tries earlier. If a rival can get to the
// end of the turn, the engine would settle on it. A look-ahead at the end of the turn stops such
// rivals, if they are all followed by a character that never follows a true turn.

import type { CharSet } from "refa";
import { budgetOf } from "../automata/dfa.js";
import { unionOf } from "../automata/language.js";
import { LimitExceeded, limits, withinLimits } from "../limits.js";
import { append } from "../lists.js";
import { Pairs, Paths, type Turn } from "./paths.js";
import { fewTurns, mapParts, type Regex, type Repeat } from "./tree.js";

/** What can come next in a text. */
interface Next {
  readonly set: CharSet;
  readonly ends: boolean;
}

/** An unambiguous regex that has to match a whole text, with all the possessive loops that are safe. */
export function withPossessiveLoops(shared: Regex): Regex {
  // A rule that is used twice is one node, but may be safe in just one of its places.
  const copy = (part: Regex): Regex => mapParts(part, copy);
  const regex = copy(shared);
  const result = withinLimits(() => {
    const paths = new Paths(regex, budgetOf(limits.steps));
    const turns = new Map<Repeat, Turn[]>();
    for (const turn of paths.turns) append(turns, turn.repeat, turn);
    const mark = (part: Regex): Regex => {
      if (part.kind === "class") return part;
      if (part.kind !== "repeat") return { ...part, items: part.items.map(mark) };
      const needsStack = part.item.kind !== "class" && part.max > fewTurns;
      const possessive = needsStack && possessionOf(paths, turns.get(part)!);
      return { ...part, item: mark(part.item), ...(possessive && { possessive }) };
    };
    return mark(regex);
  });
  return result instanceof LimitExceeded ? regex : result;
}

/** How a loop can be made possessive, if it can. */
function possessionOf(paths: Paths, turns: readonly Turn[]): Repeat["possessive"] {
  const afterRivals = turns.flatMap((turn) => stopsAfterRivals(paths, turn));
  if (afterRivals.length === 0) return {};
  const afterTurns = turns.flatMap(({ end }) => paths.stopsFrom(end));
  const [wrong, right] = [nextAt(paths, afterRivals), nextAt(paths, afterTurns)];
  if ((wrong.ends && right.ends) || !wrong.set.isDisjointWith(right.set)) return undefined;
  return { lookAhead: { set: (wrong.ends ? right : wrong).set, negated: !wrong.ends } };
}

/** Where the path of a valid text can be at the moment when a rival gets to the end of a turn. */
function stopsAfterRivals(paths: Paths, { end, last, choice }: Turn): number[] {
  const pairs = new Pairs();
  const inside = Array.from({ length: last - end }, (_, index) => end + 1 + index);
  for (const state of choice === undefined ? inside : [choice, ...inside]) {
    const options = paths.nfa.jumps[state]!;
    options.forEach((valid, index) => {
      for (const rival of options.slice(0, index)) pairs.add([rival, valid]);
    });
  }
  const found = new Set<number>();
  for (const [rival, valid] of pairs) {
    const [rivalStops, validStops] = [paths.stopsFrom(rival, end), paths.stopsFrom(valid)];
    if (rivalStops.includes(end)) for (const stop of validStops) found.add(stop);
    for (const pair of paths.stepsOfBoth(rivalStops, validStops)) pairs.add(pair);
  }
  return [...found];
}

function nextAt({ nfa, end }: Paths, stops: readonly number[]): Next {
  const sets = stops.flatMap((stop) => nfa.edges[stop]!.map(({ set }) => set));
  return { set: unionOf([...new Set(sets)]), ends: stops.includes(end) };
}
