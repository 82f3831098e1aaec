import type { CharSet } from "refa";
import { highestCount } from "./chains.js";
import type { Regex } from "./tree.js";

/** From `min` to `max` code points of one set. */
export interface Run {
  readonly set: CharSet;
  readonly min: number;
  readonly max: number;
}

/** The terms of a regex in order, with neighbours that repeat the same class joined into a run. */
export function runsOf(regex: Regex): (Run | Regex)[] {
  const terms: (Run | Regex)[] = [];
  for (const item of regex.kind === "sequence" ? regex.items : [regex]) {
    const [run, last] = [runOf(item), terms.at(-1)];
    const joined = run && last && "min" in last ? join(last, run) : undefined;
    if (joined) terms[terms.length - 1] = joined;
    else terms.push(run ?? item);
  }
  return terms;
}

function runOf(regex: Regex): Run | undefined {
  if (regex.kind === "class") return { set: regex.set, min: 1, max: 1 };
  if (regex.kind === "count") return { set: regex.set, min: 1, max: regex.max };
  if (regex.kind !== "repeat") return undefined;
  const [inner, other] = runsOf(regex.item);
  if (other || !inner || !("min" in inner) || inner.min > 1) return undefined;
  const min = regex.mark === "+" ? inner.min : 0;
  return { set: inner.set, min, max: regex.mark === "?" ? inner.max : Infinity };
}

function join(first: Run, second: Run): Run | undefined {
  const [min, max] = [first.min + second.min, first.max + second.max];
  const fits = (max === Infinity ? min : max) <= highestCount;
  return fits && first.set.equals(second.set) ? { set: first.set, min, max } : undefined;
}
