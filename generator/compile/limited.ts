// From an expression to its language, with counters if a limit on the length is part of it.

import { countingDfaOf } from "../automata/limits/add-counters.js";
import { determinize } from "../automata/dfa.js";
import { type Language, setOfClass } from "../automata/language.js";
import {
  type AnyLanguage,
  isLimited,
  type Outline,
  upperBoundOf,
} from "../automata/limits/limited-language.js";
import { lengthBoundsOf, outlineKey, outlineOfLanguage } from "../automata/limits/outlines.js";
import { type Region, RegionNfa, Unfolding } from "../automata/limits/regions.js";
import {
  type Expression,
  hasParts,
  type Limit,
  referencesIn,
  unsubtractedIn,
} from "../syntax/tree.js";
import {
  addCycle,
  type Intercept,
  languageInCycle,
  languageOf,
  type Scope,
  thompson,
} from "./expression.js";
import type { Cycle } from "./recursion.js";

/** Whether a limit is part of an expression. On the right of a `-`, a limit is always unfolded. */
function hasLimits(node: Expression, languages: Scope["languages"]): boolean {
  return unsubtractedIn(node).some(
    (term) =>
      term.kind === "limit" ||
      (term.kind === "reference" && isLimited(languages.get(term.name) ?? [])),
  );
}

export function anyLanguageOf(expression: Expression, scope: Scope): AnyLanguage {
  if (expression.kind === "reference") return scope.languages.get(expression.name)!;
  if (!hasLimits(expression, scope.languages)) return languageOf(expression, scope);
  return limitedLanguageOf(regionNfaOf(expression, scope), outlineOf(expression, scope), scope);
}

/** The same for a production that is recursive at one end. */
export function anyLanguageInCycle(name: string, cycle: Cycle, scope: Scope): AnyLanguage {
  const { members } = cycle;
  if (!members.some(({ expression }) => hasLimits(expression, scope.languages)))
    return languageInCycle(name, cycle, scope);
  const nfa = new RegionNfa();
  const { start, end } = addCycle(nfa, name, cycle, scope, regionsIn(nfa, scope));
  nfa.addEpsilon(nfa.start, start);
  nfa.addEpsilon(end, nfa.end);
  // The order of a cycle's members depends on which was asked for first.
  const names = members.map((member) => member.name).sort();
  const keyOfMember = (member: string): string =>
    outlineOf(members.find((one) => one.name === member)!.expression, scope, names).key;
  const key = outlineKey("recursion", names.indexOf(name), ...names.map(keyOfMember));
  return limitedLanguageOf(nfa, { kind: "recursion", key }, scope);
}

/** The language of an expression without its limits. */
export function upperBoundOfTerm(expression: Expression, scope: Scope): Language {
  return expression.kind === "reference" || !hasLimits(expression, scope.languages)
    ? upperBoundOf(anyLanguageOf(expression, scope))
    : upperBoundOfNfa(regionNfaOf(expression, scope), scope);
}

function limitedLanguageOf(nfa: RegionNfa, outline: Outline, scope: Scope): AnyLanguage {
  const upperBound = upperBoundOfNfa(nfa, scope);
  if (setOfClass(upperBound)?.isEmpty) return upperBound;
  const language = { dfa: countingDfaOf(nfa, scope.spend), nfa, upperBound, outline };
  // Fills the cache now, from the bottom up. Later, a long chain of rules would need a deep stack.
  lengthBoundsOf(language);
  return language;
}

function upperBoundOfNfa(nfa: RegionNfa, { spend }: Scope): Language {
  const unfolding = new Unfolding(nfa, ({ kind }) => kind === "exclusion");
  return determinize(unfolding.complete().nfa, unfolding, spend);
}

/** With `withParts`, each named part is a region too. */
export function regionNfaOf(expression: Expression, scope: Scope, withParts = false): RegionNfa {
  const nfa = new RegionNfa();
  thompson(nfa, scope, regionsIn(nfa, scope, withParts))(expression, nfa.start, nfa.end);
  return nfa;
}

/** Adds the terms that Thompson's construction would unfold: limits, and what is built on one. */
function regionsIn(nfa: RegionNfa, scope: Scope, withParts = false): Intercept {
  const hasRegions = (node: Expression): boolean =>
    hasLimits(node, scope.languages) || (withParts && hasParts(node));
  return (node, from, to, add) => {
    const addInside = (regions: readonly Region[], item: Expression): true => {
      nfa.addRegions(regions, [from, to], (start, end) => {
        // A minimal DFA keeps two attempts at a rule in one state wherever possible, which lets
        // them share a counter.
        if (hasRegions(item)) add(item, start, end);
        else nfa.embed(languageOf(item, scope), start, end);
      });
      return true;
    };
    if (withParts && node.parts) {
      const regions = node.parts.map((name) => ({ kind: "part", name }) as const);
      return addInside(regions, { ...node, parts: undefined });
    }
    if (node.kind === "limit") return addInside(regionsOfLimit(node), node.item);
    if (withParts && node.kind === "choice" && hasParts(node)) {
      // Thompson's construction would join named classes into one.
      for (const item of node.items) add(item, from, to);
      return true;
    }
    if (node.kind === "difference" && hasRegions(node)) {
      const [first, ...rest] = node.items;
      const excluded = rest.map((item) => languageOf(item, scope));
      return addInside(
        excluded.map((language) => ({ kind: "exclusion", language })),
        first!,
      );
    }
    const used = node.kind === "reference" ? scope.languages.get(node.name) : undefined;
    if (!used || !isLimited(used)) return false;
    nfa.embedNfa(used.nfa, from, to);
    return true;
  };
}

function regionsOfLimit({ rule, min, max }: Limit): Region[] {
  const limits = [
    ...(max < Infinity ? [{ rule, kind: "max", length: max } as const] : []),
    ...(min > 0 ? [{ rule, kind: "min", length: min } as const] : []),
  ];
  return limits.map((limit) => ({ kind: "limit", limit }));
}

/** `members` are the names in the expression's own cycle. */
function outlineOf(node: Expression, scope: Scope, members: readonly string[] = []): Outline {
  const isPlain = (term: Expression): boolean =>
    !hasLimits(term, scope.languages) &&
    !referencesIn(term).some(({ name }) => members.includes(name));
  const inner = (item: Expression): Outline => outlineOf(item, scope, members);
  if (node.kind === "reference" && members.includes(node.name))
    return { kind: "recursion", key: outlineKey("member", members.indexOf(node.name)) };
  if (isPlain(node) || !("item" in node || "items" in node))
    return outlineOfLanguage(anyLanguageOf(node, scope));
  if ("item" in node) {
    const [{ kind, min, max }, item] = [node, inner(node.item)];
    return { kind, item, min, max, key: outlineKey(kind, min, max, item.key) };
  }
  const [{ kind }, items] = [node, node.items.map(inner)];
  return { kind, items, key: outlineKey(kind, ...items.map(({ key }) => key)) };
}
