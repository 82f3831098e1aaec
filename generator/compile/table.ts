import type { CharSet } from "refa";
import type { Compilation } from "./compile.js";
import { describeSet, fewCodePoints, type NamedClass } from "./describe.js";
import { type Edge, keyOfSet, unionOf } from "./language.js";

/** A state as `Automaton` in runtime/ has it, but with its sets not yet built. */
export interface Row {
  readonly accepts: boolean;
  readonly expected: string;
  readonly edges: readonly { readonly on: number | CharSet; readonly to: number }[];
}

/**
 * A production's automaton, for running and explaining. Only the classes that the production
 * itself uses are named, so its messages do not depend on what else a module holds.
 */
export function tableOf(compilation: Compilation, name: string): Row[] {
  const classes = compilation.classesIn.get(name)!;
  const descriptions = new Map<string, string>();
  const describe = (set: CharSet): string => {
    const key = keyOfSet(set);
    if (!descriptions.has(key)) descriptions.set(key, describeSet(set, classes));
    return descriptions.get(key)!;
  };

  return compilation.languages.get(name)!.map(({ accepts, edges }) => {
    const next = edges.length > 0 ? [describe(unionOf(edges.map(({ set }) => set)))] : [];
    const expected = [...next, ...(accepts ? ["the end"] : [])].join(" or ") || "nothing";
    return { accepts, expected, edges: orderEdges(edges, classes) };
  });
}

/**
 * Puts single code points first. Since the first edge that fits is taken, a later set may then
 * hold them too; and so `NameChar - 'm'` can use the table of `NameChar`.
 */
function orderEdges(edges: readonly Edge[], classes: readonly NamedClass[]): Row["edges"] {
  const small = edges.filter(({ set }) => set.size <= fewCodePoints);
  const taken = unionOf(small.map(({ set }) => set));
  const widen = (set: CharSet): CharSet => {
    const widest = set.union(taken);
    const fits = (named: NamedClass): boolean =>
      named.set.isSupersetOf(set) && named.set.isSubsetOf(widest);
    return classes.find(fits)?.set ?? set;
  };
  return [
    ...small.flatMap(({ set, to }) => Array.from(set.characters(), (on) => ({ on, to }))),
    ...edges
      .filter(({ set }) => set.size > fewCodePoints)
      .map(({ set, to }) => ({ on: widen(set), to })),
  ];
}
