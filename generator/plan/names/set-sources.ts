// Finds the rules that a set of code points was written in, so that its comment can quote them.

import type { CharSet } from "refa";
import { boundsOf } from "../../automata/language.js";
import { classOf } from "../../automata/limits/limited-language.js";
import { compile } from "../../compile/compile.js";
import { describeSet } from "../../compile/describe.js";
import { groupsOf } from "../../syntax/dependencies.js";
import { descendants, type Grammar, type Production, referencesIn } from "../../syntax/tree.js";

const maxQuoted = 3;

/** What the comment on a set quotes, and what it has to say in words instead. */
export interface SetSources {
  readonly sources: readonly Production[];
  readonly meaning: string | undefined;
}

/**
 * The sources of a set that `roots` use, and that may be the class `own`. The rule of that class is
 * not quoted if it goes by way of strings, as `NCName - (Char Char Char*)` does.
 */
export function sourcesOfSet(
  set: CharSet,
  own: Production | undefined,
  roots: readonly string[],
  grammar: Grammar,
): SetSources {
  const rules = rulesWithRangesOf(set, grammar, roots);
  const quotingAll = { sources: [...new Set(own ? [own, ...rules] : rules)], meaning: undefined };
  if (!own || rules.length === 0 || rules.includes(own)) return quotingAll;
  const { languages, classesIn } = compile(grammar, [own.name]);
  const isDirect = referencesIn(own.expression)
    .map(({ name }) => languages.get(name))
    .every((language) => !language || classOf(language));
  if (isDirect) return quotingAll;
  const others = classesIn.get(own.name)!.filter((one) => !one.set.equals(set));
  return { sources: rules, meaning: describeSet(set, others) };
}

/**
 * The rules, among `roots` and those that they use, whose ranges start and end where those of the set
 * do. For NCNameStartChar, which is defined by a subtraction, that is NameStartChar.
 */
function rulesWithRangesOf(set: CharSet, grammar: Grammar, roots: readonly string[]): Production[] {
  const used = groupsOf(grammar, roots).flat();
  const universes = used.flatMap(({ universe }) => universe ?? []);
  const rules = groupsOf(grammar, [...roots, ...universes])
    .flat()
    .map((production) => ({ production, bounds: new Set(boundsIn(production)) }));

  let unexplained = boundsOf(set.ranges);
  const found: Production[] = [];
  while (found.length < maxQuoted) {
    const [best] = rules
      .map((rule) => ({ ...rule, rest: unexplained.filter((bound) => !rule.bounds.has(bound)) }))
      .sort((a, b) => a.rest.length - b.rest.length);
    // A single bound in common is likely a coincidence.
    if (!best || unexplained.length - best.rest.length < 2) break;
    found.push(best.production);
    unexplained = best.rest;
  }
  return found;
}

/** The bounds of the ranges and single characters that a rule writes. */
function boundsIn({ expression }: Production): number[] {
  return descendants(expression).flatMap((node) => {
    if (node.kind === "class" && !node.properties?.[0]) return boundsOf(node.ranges);
    if (node.kind !== "literal" || !/^.$/su.test(node.value)) return [];
    return [node.value.codePointAt(0)!, node.value.codePointAt(0)! + 1];
  });
}
