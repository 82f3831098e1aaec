// Where a production's words can start, and which of its classes it can read where. Its automaton
// knows only characters, so this follows the rules through the automaton, with the set of states that
// each term can be reached in.

import type { CharSet } from "refa";
import { dropsAlternative } from "../automata/limits/add-counters.js";
import { budgetOf } from "../automata/dfa.js";
import { type Language, noCodePoints, setOfCodePoints } from "../automata/language.js";
import { classOf, isLimited, tableStatesOf } from "../automata/limits/limited-language.js";
import { budgets, overBudget } from "../budgets.js";
import { attempt } from "../gave-up.js";
import { memoize } from "../memo.js";
import { inBothCases } from "../parse/letter-case.js";
import { referrersOf } from "../syntax/dependencies.js";
import { descendants, type Expression, literalTextOf, unsubtractedIn } from "../syntax/tree.js";
import type { Compilation } from "./compile.js";
import { isLarge, type NamedClass } from "./describe.js";
import { upperBoundOfTerm } from "./limited.js";

/** A literal of two or more characters, or one that is an alternative to such a literal. */
export interface Word {
  readonly text: string;
  readonly ignoreCase: boolean;
}

/** A word that can be matched from the state `start`. */
export interface Occurrence {
  readonly word: Word;
  readonly start: number;
  /** What it reads: each of its characters, and the state in which it does. */
  readonly steps: readonly (readonly [state: number, codePoint: number])[];
}

export interface Words {
  readonly occurrences: readonly Occurrence[];
  /** For each state, the characters that can be read there by something other than a word. */
  readonly singles: readonly CharSet[];
  /** For each state, the named classes of the terms that read those characters. */
  readonly classes: readonly ReadonlySet<NamedClass>[];
}

type States = ReadonlySet<number>;

/** A production with more to follow than this gets messages about characters alone. */
const maxSteps = 1_000_000;

/** Gives nothing if there is nothing to locate, or if that takes too long. */
export function locateWords(compilation: Compilation, name: string): Words | undefined {
  const language = compilation.languages.get(name)!;
  // If a counter can rule out an alternative, the state depends on counts too, and following the rules
  // character by character would miss that.
  const splits = isLimited(language) && language.dfa.states.some(dropsAlternative);
  if (splits || !isWorthFollowing(compilation, name)) return undefined;
  return attempt(() => findWords(compilation, name));
}

/** Whether a production has words, or several classes that a message could name. */
function isWorthFollowing(compilation: Compilation, name: string): boolean {
  if (productionsWithWords(compilation).has(name)) return true;
  const isString = !classOf(compilation.languages.get(name)!);
  return isString && compilation.classesIn.get(name)!.filter(isLarge).length > 1;
}

const productionsWithWords = memoize(({ grammar, languages }: Compilation): ReadonlySet<string> => {
  const names = [...languages.keys()];
  const direct = names
    .map((name) => grammar.get(name)!)
    .filter(({ expression }) => descendants(expression).some(isLongLiteral));
  return new Set(referrersOf(direct, grammar, names));
});

function isLongLiteral(node: Expression): boolean {
  return Array.from(wordOf(node)?.text ?? "").length > 1;
}

/** A literal, or visible ASCII characters that are given by number, as in `%x4D.6F.6E`. */
function wordOf(node: Expression): Word | undefined {
  const text = literalTextOf(node);
  if (text !== undefined) return { text, ignoreCase: node.kind !== "literal" };
  if (node.kind !== "sequence") return undefined;
  const chars = node.items.map((item) => {
    const [range, ...more] = item.kind === "class" && !item.negated ? item.ranges : [];
    return range && !more[0] && range.min === range.max ? String.fromCodePoint(range.min) : " ";
  });
  return /^[!-~]+$/.test(chars.join("")) ? { text: chars.join(""), ignoreCase: false } : undefined;
}

function findWords(compilation: Compilation, name: string): Words {
  const { grammar, languages, universes, classesIn } = compilation;
  const language = tableStatesOf(languages.get(name)!);
  const spend = budgetOf(maxSteps);
  const occurrences: Occurrence[] = [];
  const singles = language.map(() => noCodePoints);
  const classes = language.map(() => new Set<NamedClass>());
  /** The productions that are being followed, with the states before and after each so far. */
  const open = new Map<string, { before: Set<number>; after: Set<number>; recurs: boolean }>();

  const hasWords = (node: Expression): boolean =>
    descendants(node).some((one) =>
      one.kind === "reference"
        ? productionsWithWords(compilation).has(one.name)
        : isLongLiteral(one),
    );

  const classesOfTerm = (node: Expression, rule: string): readonly NamedClass[] =>
    unsubtractedIn(node).flatMap((one): readonly NamedClass[] => {
      if (one.kind === "reference") return classesIn.get(one.name)!;
      if (one.kind !== "class") return [];
      const char = one.negated ? classesIn.get(grammar.get(rule)!.universe ?? "") : undefined;
      return [...(char ?? []), ...(one.properties ?? [])];
    });

  /** The states after a term that has no words. */
  const readCharacters = (term: Language, named: readonly NamedClass[], from: States): States => {
    const pairs = new Set(Array.from(from, (state) => state * term.length));
    const after = new Set<number>();
    for (const pair of pairs) {
      const [state, { accepts, edges }] = [
        Math.floor(pair / term.length),
        term[pair % term.length]!,
      ];
      if (accepts) after.add(state);
      spend(1 + edges.length * language[state]!.edges.length);
      for (const own of edges) {
        for (const { set, to } of language[state]!.edges) {
          if (set.isDisjointWith(own.set)) continue;
          singles[state] = singles[state]!.union(set.intersect(own.set));
          for (const one of named) classes[state]!.add(one);
          pairs.add(to * term.length + own.to);
        }
      }
    }
    return after;
  };

  /** The states after a word, or nothing if one of its spellings cannot be read. */
  const readWord = (word: Word, start: number): States | undefined => {
    const steps: [number, number][] = [];
    let states: States = new Set([start]);
    for (const char of word.text) {
      const set = setOfCodePoints([char.codePointAt(0)!]);
      const next = new Set<number>();
      for (const codePoint of (word.ignoreCase ? inBothCases(set) : set).characters()) {
        for (const state of states) {
          spend(1);
          const edge = language[state]!.edges.find((one) => one.set.has(codePoint));
          if (!edge) return undefined;
          steps.push([state, codePoint]);
          next.add(edge.to);
        }
      }
      states = next;
    }
    occurrences.push({ word, start, steps });
    return states;
  };

  const readRule = (rule: string, from: States): States => {
    const outer = open.get(rule);
    if (outer) {
      for (const state of from) outer.before.add(state);
      outer.recurs = true;
      return new Set(outer.after);
    }
    if (open.size > budgets.nesting) throw overBudget(budgets.nesting, "rules inside rules");
    const own = { before: new Set(from), after: new Set<number>(), recurs: false };
    open.set(rule, own);
    // A recursive rule is read until it reaches no new state.
    for (let size = -1; size < own.before.size + own.after.size;) {
      size = own.before.size + own.after.size;
      const { expression } = grammar.get(rule)!;
      for (const state of read(expression, new Set(own.before), rule)) own.after.add(state);
      if (!own.recurs) break;
    }
    open.delete(rule);
    return own.after;
  };

  const read = (node: Expression, from: States, rule: string, isAmongWords = false): States => {
    if (from.size === 0) return from;
    spend(from.size);
    const asCharacters = (states: States): States =>
      readCharacters(
        upperBoundOfTerm(node, { languages, universe: universes.get(rule)!, spend }),
        classesOfTerm(node, rule),
        states,
      );
    const word = wordOf(node);
    if (word?.text && (isAmongWords || isLongLiteral(node))) {
      const after = (state: number): States =>
        readWord(word, state) ?? (word.ignoreCase ? asCharacters(new Set([state])) : new Set());
      return new Set([...from].flatMap((state) => [...after(state)]));
    }
    switch (node.kind) {
      case "reference":
        return isWorthFollowing(compilation, node.name)
          ? readRule(node.name, from)
          : asCharacters(from);
      case "difference":
        return hasWords(node.items[0]!) ? read(node.items[0]!, from, rule) : asCharacters(from);
      case "limit":
        return read(node.item, from, rule);
      case "sequence":
        return node.items.reduce((states, item) => read(item, states, rule), from);
      case "choice": {
        const hasLong = node.items.some(isLongLiteral);
        return new Set(node.items.flatMap((item) => [...read(item, from, rule, hasLong)]));
      }
      case "repeat": {
        let states = from;
        for (let count = 0; count < node.min; count++) states = read(node.item, states, rule);
        const after = new Set(states);
        for (let count = node.min; count < node.max && states.size > 0; count++) {
          states = new Set([...read(node.item, states, rule)].filter((one) => !after.has(one)));
          for (const state of states) after.add(state);
        }
        return after;
      }
      default:
        return asCharacters(from);
    }
  };

  readRule(name, new Set([0]));
  return { occurrences, singles, classes };
}
