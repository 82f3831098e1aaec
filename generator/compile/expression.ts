import type { CharSet } from "refa";
import { determinize, type Goal, type Spend, subtract } from "../automata/dfa.js";
import {
  type Language,
  languageOfClass,
  setOfClass,
  setOfCodePoints,
  setOfRanges,
  unionOf,
} from "../automata/language.js";
import { type AnyLanguage, classOf, exactLanguageOf } from "../automata/limits/limited-language.js";
import { copiesOf, Nfa } from "../automata/nfa.js";
import type { Expression } from "../syntax/tree.js";
import type { Cycle } from "./recursion.js";

export interface Scope {
  /**
   * The languages of the productions that the expression refers to, except those in its own cycle.
   */
  readonly languages: ReadonlyMap<string, AnyLanguage>;
  /** The code points that `[^...]` chooses from. */
  readonly universe: CharSet;
  readonly spend: Spend;
}

/**
 * The minimal DFA of an expression, in which the limits of the rules that it uses are unfolded. For
 * the whole of a rule that may have a limit, see limited.ts.
 */
export function languageOf(expression: Expression, scope: Scope): Language {
  const set = plainClass(expression, scope);
  if (set) return languageOfClass(set);
  if (expression.kind === "reference")
    return exactLanguageOf(scope.languages.get(expression.name)!);
  if (expression.kind === "limit") throw new Error("a limit needs counters");
  if (expression.kind === "difference") {
    const [first, ...rest] = expression.items;
    let language = languageOf(first!, scope);
    for (const item of rest) language = difference(language, languageOf(item, scope), scope);
    return language;
  }
  const nfa = new Nfa();
  const [start, end] = [nfa.addState(), nfa.addState()];
  thompson(nfa, scope)(expression, start, end);
  return determinize(nfa, { start, end }, scope.spend);
}

/**
 * The minimal DFA of a production that is recursive at one end. In `List ::= Item (',' List)?`
 * nothing follows the inner `List`, so it can be an epsilon transition back to the start of the
 * rule. That is why each member of the cycle gets a start state of its own, and all share their end
 * state. If the references come first, it is the reverse: all share their start state, and a
 * reference is an epsilon transition from that member's end state.
 */
export function languageInCycle(name: string, cycle: Cycle, scope: Scope): Language {
  const nfa = new Nfa();
  return determinize(nfa, addCycle(nfa, name, cycle, scope), scope.spend);
}

/** Adds the members of a cycle to an NFA, and gives the two ends of the one called `name`. */
export function addCycle(
  nfa: Nfa,
  name: string,
  { members, end }: Cycle,
  scope: Scope,
  intercept?: Intercept,
): Goal {
  const shared = nfa.addState();
  const states = new Map(members.map((member) => [member.name, nfa.addState()]));
  const add: Add<Expression> = thompson(nfa, scope, (node, from, to) => {
    const state = node.kind === "reference" ? states.get(node.name) : undefined;
    if (state === undefined) return intercept?.(node, from, to, add) ?? false;
    if (end === "last") nfa.addEpsilon(from, state);
    else nfa.addEpsilon(state, to);
    return true;
  });
  const endsOf = (member: string): [number, number] =>
    end === "last" ? [states.get(member)!, shared] : [shared, states.get(member)!];
  for (const member of members) add(member.expression, ...endsOf(member.name));
  const [from, to] = endsOf(name);
  return { start: from, end: to };
}

function difference(minuend: Language, subtrahend: Language, { spend }: Scope): Language {
  const [left, right] = [setOfClass(minuend), setOfClass(subtrahend)];
  return left && right
    ? languageOfClass(left.without(right))
    : subtract(minuend, subtrahend, spend);
}

/** The code points of an expression that is a class, one character, or a choice between such. */
export function plainClass(
  expression: Expression,
  scope: Omit<Scope, "spend">,
): CharSet | undefined {
  switch (expression.kind) {
    case "class":
      return setOfNode(expression, scope.universe);
    case "literal": {
      const [first, second] = expression.value;
      return first !== undefined && second === undefined ? setOfChar(first) : undefined;
    }
    case "reference": {
      const language = scope.languages.get(expression.name);
      return language && classOf(language);
    }
    case "choice": {
      const sets: CharSet[] = [];
      for (const item of expression.items) {
        const set = plainClass(item, scope);
        if (!set) return undefined;
        sets.push(set);
      }
      return unionOf(sets);
    }
    default:
      return undefined;
  }
}

/** A rule may have one class thousands of times, and a property has hundreds of ranges. */
const classSets = new WeakMap<Expression, { universe: CharSet; set: CharSet }>();

function setOfNode(node: Extract<Expression, { kind: "class" }>, universe: CharSet): CharSet {
  if (classSets.get(node)?.universe !== universe) {
    const listed = setOfRanges(node.ranges);
    classSets.set(node, { universe, set: node.negated ? universe.without(listed) : listed });
  }
  return classSets.get(node)!.set;
}

function setOfChar(char: string): CharSet {
  return setOfCodePoints([char.codePointAt(0)!]);
}

type Repeat = Extract<Expression, { kind: "repeat" }>;

type Add<Item> = (item: Item, from: number, to: number) => void;

/** Is offered each term first, and returns true if it has added that one. */
export type Intercept = (
  node: Expression,
  from: number,
  to: number,
  add: Add<Expression>,
) => boolean;

/**
 * Thompson's construction. Gives a function that adds an expression to the NFA, as paths from
 * `from` to `to`. It never adds an edge into `from` or out of `to`, so alternatives can share both.
 */
export function thompson(nfa: Nfa, scope: Scope, intercept?: Intercept): Add<Expression> {
  const charSets = new Map<string, CharSet>();

  const addSequence = <Item>(
    items: Iterable<Item>,
    [from, to]: [number, number],
    addItem: Add<Item>,
  ): void => {
    let pending: Item | undefined;
    for (const item of items) {
      if (pending !== undefined) addItem(pending, from, (from = nfa.addState()));
      pending = item;
    }
    if (pending === undefined) nfa.addEpsilon(from, to);
    else addItem(pending, from, to);
  };

  const addChar: Add<string> = (char, from, to) => {
    if (!charSets.has(char)) charSets.set(char, setOfChar(char));
    nfa.link(from, to, charSets.get(char)!);
  };

  const addChoice: Add<readonly Expression[]> = (items, from, to) => {
    const sets: CharSet[] = [];
    for (const item of items) {
      const set = plainClass(item, scope);
      if (set) sets.push(set);
      else add(item, from, to);
    }
    nfa.link(from, to, unionOf(sets));
  };

  // A huge count ends at the budget for states, since each copy of the item adds one.
  const addRepeat: Add<Repeat> = ({ item, min, max }, from, to) => {
    const copies = copiesOf(min, max);
    for (let copy = 0; copy < copies; copy++) {
      if (copy >= min) nfa.addEpsilon(from, to);
      if (copy < copies - 1) add(item, from, (from = nfa.addState()));
      else if (max < Infinity) add(item, from, to);
      else addLoop(item, from, to);
    }
    if (copies === 0) nfa.addEpsilon(from, to);
  };

  const addLoop: Add<Expression> = (item, from, to) => {
    const [start, end] = [nfa.addState(), nfa.addState()];
    nfa.addEpsilon(from, start);
    add(item, start, end);
    nfa.addEpsilon(end, start);
    nfa.addEpsilon(end, to);
  };

  const add: Add<Expression> = (expression, from, to) => {
    if (intercept?.(expression, from, to, add)) return;
    if (expression.kind === "literal") return addSequence(expression.value, [from, to], addChar);
    if (expression.kind === "sequence") return addSequence(expression.items, [from, to], add);
    if (expression.kind === "choice") return addChoice(expression.items, from, to);
    if (expression.kind === "repeat") return addRepeat(expression, from, to);
    const language = languageOf(expression, scope);
    const set = setOfClass(language);
    return set ? nfa.link(from, to, set) : nfa.embed(language, from, to);
  };
  return add;
}
