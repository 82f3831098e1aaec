// A production such as Name is one start character followed by a run of others. Its predicate needs
// no state machine, only two flags for each character: "may start" and "may follow".

import type { CharSet } from "refa";
import { equivalenceClassesOf } from "../../automata/equivalence-classes.js";
import {
  bmp,
  highSurrogates,
  keyOfSet,
  type Language,
  lowSurrogates,
} from "../../automata/language.js";
import { isCheapToShare, type Layer, layersOf } from "./layers.js";

/** The language `start follow*`, which may include the empty text too. */
export interface StartAndRun {
  readonly start: CharSet;
  readonly follow: CharSet;
  readonly acceptsEmpty: boolean;
}

interface Flags {
  readonly productions: ReadonlyMap<string, StartAndRun>;
  /** The set that each bit of the flags stands for, from the lowest bit. */
  readonly bits: readonly CharSet[];
  /** Disjoint sets. All code points in one have the same flags. */
  readonly sets: readonly CharSet[];
}

/** A table of flags, for one or more productions. */
export interface Lookup extends Omit<Flags, "sets"> {
  readonly layers: readonly Layer[];
}

const maxBits = 8;
/** A bundle that has one of a table's productions has all of its sets, so there should be few. */
const maxSets = 5;
/** Trying every table for every production would take quadratic time. */
const maxLookupsTried = 8;

/** The two sets of a language that a lookup table can check. */
export function startAndRunOf(language: Language): StartAndRun | undefined {
  const last = language.length - 1;
  const hasShape =
    last <= 1 && language.every(({ edges }) => edges.length === 1 && edges[0]!.to === last);
  if (!hasShape) return undefined;
  const [start, follow] = [language[0]!.edges[0]!.set, language[last]!.edges[0]!.set];
  // The runtime takes a surrogate pair for two characters if its first half has the flag. That is only
  // right if every second half has the flag too, and if every pair is allowed.
  const takesEveryPair = (set: CharSet): boolean =>
    bmp.union(set).isAll && follow.isSupersetOf(lowSurrogates);
  const isExact = [start, follow].every(
    (set) => set.isDisjointWith(highSurrogates) || takesEveryPair(set),
  );
  return isExact ? { start, follow, acceptsEmpty: language[0]!.accepts } : undefined;
}

/** The tables for some productions. Each takes 64 KB or more, so similar productions share one. */
export function shareLookups(
  productions: ReadonlyMap<string, StartAndRun>,
  namedSets: () => readonly CharSet[],
): Lookup[] {
  const lookups: Flags[] = [];
  for (const entry of productions) {
    const alone = lookupFor([entry]);
    const joinedWith = (other: Flags): Flags => lookupFor([...other.productions, entry]);
    const canJoin = (other: Flags): boolean => {
      const joined = joinedWith(other);
      return isSmall(joined) && isCheapToShare(joined.sets, [other.sets, alone.sets]);
    };
    const shared = lookups.slice(-maxLookupsTried).find(canJoin);
    if (shared) lookups[lookups.lastIndexOf(shared)] = joinedWith(shared);
    else lookups.push(alone);
  }
  return lookups.map(({ sets, ...rest }) => ({
    ...rest,
    layers: layersOf(sets, rest.bits, namedSets),
  }));
}

/** The flag that stands for one of the sets of a table's productions. */
export function flagOf({ bits }: Lookup, set: CharSet): number {
  return 1 << bits.findIndex((other) => other.equals(set));
}

/** All the flags of the code points in the column of one of a table's layers. */
export function flagsOf({ bits }: Lookup, set: CharSet): number {
  return bits.reduce(
    (flags, other, bit) => (set.isSubsetOf(other) ? flags | (1 << bit) : flags),
    0,
  );
}

function lookupFor(entries: readonly (readonly [string, StartAndRun])[]): Flags {
  const all = entries.flatMap(([, { start, follow }]) => [start, follow]);
  const bits = [...new Map(all.map((set) => [keyOfSet(set), set])).values()];
  return { productions: new Map(entries), bits, sets: equivalenceClassesOf(bits) };
}

function isSmall({ bits, sets }: Flags): boolean {
  return bits.length <= maxBits && sets.length <= maxSets;
}
