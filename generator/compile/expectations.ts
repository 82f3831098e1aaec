import { keyOfSet, unionOf } from "../automata/language.js";
import { unqualified } from "../syntax/tree.js";
import type { Compilation } from "./compile.js";
import { describeSet } from "./describe.js";

/**
 * What may come next in each state of a production, in words: `["NameChar or the end", 2]` is about
 * state 2. This becomes `expected` in runtime/automaton.ts. It names only classes that the
 * production itself uses, so a message does not depend on what else a module holds.
 */
export function expectationsOf(
  { languages, classesIn }: Compilation,
  name: string,
): [string, ...number[]][] {
  const entries = new Map<string, [string, ...number[]]>();
  // "Not a valid Hex: expected Hex" would say nothing.
  const classes = classesIn.get(name)!.filter((one) => one.name !== unqualified(name));
  languages.get(name)!.forEach(({ accepts, edges }, state) => {
    const set = unionOf(edges.map((edge) => edge.set));
    const key = `${accepts} ${keyOfSet(set)}`;
    if (!entries.has(key)) {
      entries.set(key, [describeSet(set, classes, accepts ? ["the end"] : [])]);
    }
    entries.get(key)!.push(state + 1);
  });
  return [...entries.values()];
}
