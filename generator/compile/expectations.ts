import type { Compilation } from "./compile.js";
import { describeSet } from "./describe.js";
import { keyOfSet, unionOf } from "./language.js";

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
  languages.get(name)!.forEach(({ accepts, edges }, state) => {
    const set = unionOf(edges.map((edge) => edge.set));
    const key = `${accepts} ${keyOfSet(set)}`;
    if (!entries.has(key)) {
      const next = set.isEmpty ? [] : [describeSet(set, classesIn.get(name)!)];
      entries.set(key, [[...next, ...(accepts ? ["the end"] : [])].join(" or ") || "nothing"]);
    }
    entries.get(key)!.push(state + 1);
  });
  return [...entries.values()];
}
