// Names for the sets of code points that a module has constants for.

import type { CharSet } from "refa";
import { bmp, highSurrogates, keyOfSet } from "../../automata/language.js";
import { classOf } from "../../automata/limits/limited-language.js";
import { compile } from "../../compile/compile.js";
import { describeSet, type NamedClass } from "../../compile/describe.js";
import { unitSubsetsOf } from "../../regex/write/classes.js";
import { type Grammar, namesToAskFor, plainNameOf } from "../../syntax/tree.js";

/** A class or a property, with the form that its name takes in an identifier. */
export interface Stemmed extends NamedClass {
  readonly stem: string;
}

export interface Label {
  /** The start of the constant's identifier. */
  readonly label: string;
  /** What the set holds, for its comment. */
  readonly description: string;
}

/** Without the `u` flag a class is cut into subsets: single code units, surrogate pairs and lone high surrogates. */
export interface UnitSubset {
  readonly set: CharSet;
  readonly whole: CharSet;
}

/** The first of `wholes` that a set is such a subset of, unless it is a whole below U+10000 itself. */
export function unitSubsetOf(set: CharSet, wholes: readonly CharSet[]): UnitSubset | undefined {
  const whole = wholes.find((one) => unitSubsetsOf(one).some((subset) => subset.equals(set)));
  return set.isSubsetOf(bmp) && (whole ?? set).equals(set)
    ? undefined
    : { set, whole: whole ?? set };
}

/** Only code units make a class. A pair is two classes, and a lone surrogate needs a look-ahead. */
export function suffixOfSubset({ set }: UnitSubset): string {
  if (set.isSubsetOf(highSurrogates)) return "Surrogates";
  return set.isSubsetOf(bmp) ? "Class" : "Pairs";
}

export function labelOfSubset({ set }: UnitSubset, { label, description }: Label): Label {
  if (set.isSubsetOf(highSurrogates))
    return {
      label: `${label}LoneHigh`,
      description: `${description} that are lone high surrogates`,
    };
  if (set.isSubsetOf(bmp))
    return { label: `${label}Bmp`, description: `${description} below U+10000` };
  // Many classes have the same single range up there, so it is not described as one of them.
  const what = set.ranges.length === 1 ? describeSet(set, []) : `${description} above U+FFFF`;
  return { label: `${label}Astral`, description: `${what}, as surrogate pairs` };
}

/**
 * A set is called after its class, after two classes that it is the difference of, or else after
 * `user`, the stem of a production that uses it. `byKey` has all the classes of the grammar by
 * `keyOfSet`, and `near` those that its users are built from.
 */
export function labelOfSet(
  set: CharSet,
  byKey: ReadonlyMap<string, Stemmed>,
  near: readonly Stemmed[],
  user: string,
): Label {
  const own = near.find((one) => one.set.equals(set)) ?? byKey.get(keyOfSet(set));
  if (own) return { label: own.stem, description: `The code points of ${own.name}` };
  for (const outer of near) {
    const inner = set.isSubsetOf(outer.set) && byKey.get(keyOfSet(outer.set.without(set)));
    if (!inner) continue;
    return {
      label: `${outer.stem}But${inner.stem}`,
      description: `${outer.name} other than ${inner.name}`,
    };
  }
  return { label: user, description: describeSet(set, near) };
}

/** All classes of the grammar. A set of code points is named after the class that has it. */
export function classesOfGrammar(grammar: Grammar): NamedClass[] {
  const portable = [...grammar.values()].filter(({ isPortable }) => isPortable);
  const names = [...namesToAskFor(grammar), ...portable.map(({ name }) => name)].filter(
    (name) => grammar.get(name)!.maxDepth === undefined,
  );
  const { languages } = compile(grammar, names);
  return names.flatMap((name) => {
    const language = languages.get(name);
    const set = language && classOf(language);
    return set ? { name: plainNameOf(grammar, name), set } : [];
  });
}
