// Finds a text that one DFA with counters accepts and another does not.

import { append } from "../../lists.js";
import { advance, type Configuration, failed, startOf } from "./configurations.js";
import { type CountingDfa, dropsAlternative } from "./add-counters.js";
import { searchProduct, type Trail } from "../example.js";
import { successorsIn } from "../language.js";
import { distancesTo } from "../reachability.js";

interface Visit extends Trail {
  readonly left: Configuration;
  readonly right: Configuration;
  /** The counter of the right side that this branch of the search tracks. */
  readonly watched: number;
}

/**
 * A shortest string that `left` accepts and `right` does not, if there is one. An email address has
 * millions of configurations, so the search takes two shortcuts:
 *
 * - It skips a visit if an earlier one had the same states and no higher counts on the left. The left
 *   side accepts no more from here than it did from there.
 * - It searches once for each counter of the right side, and tracks only that counter. That is enough
 *   wherever passing any one maximum makes the right side reject. In the other states it tracks all.
 */
export function shortestOnlyInCounting(
  left: CountingDfa,
  right: CountingDfa,
): number[] | undefined {
  const tracksAll = mayDropAlternative(right);
  const queue: Visit[] = [];
  const seen = new Map<string, Configuration["counts"][]>();
  const reach = (visit: Visit): void => {
    const { left: here, right: there, watched } = visit;
    const counts = there.counts.map((count, n) =>
      tracksAll[there.state] || n === watched ? count : 0,
    );
    const key = `${here.state} ${there.state} ${counts.join()} ${watched}`;
    const allowsAsMuch = (other: readonly number[]): boolean =>
      other.every((count, n) => count <= here.counts[n]!);
    if (here === failed || seen.get(key)?.some(allowsAsMuch)) return;
    append(seen, key, here.counts);
    queue.push({ ...visit, right: { ...there, counts } });
  };

  for (let watched = 0; watched < Math.max(1, right.counters.length); watched++)
    reach({ left: startOf(left), right: startOf(right), watched });
  return searchProduct(
    queue,
    (visit) => [left.states[visit.left.state]!, right.states[visit.right.state]],
    (visit, set, leftTo, rightTo) =>
      reach({
        left: advance(left, visit.left, leftTo),
        right: advance(right, visit.right, rightTo),
        watched: visit.watched,
        from: { visit, set },
      }),
  );
}

/** For each state, whether a counter can later rule out one alternative while another still matches. */
function mayDropAlternative({ states }: CountingDfa): boolean[] {
  const dropping = [...states.keys()].filter((state) => dropsAlternative(states[state]!, state));
  return distancesTo(dropping, successorsIn(states)).map((distance) => distance < Infinity);
}
