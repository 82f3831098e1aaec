import { CharSet, ENFA } from "refa";
import type { Expression } from "../read/syntax.js";
import { determinize, limited, subtract } from "./dfa.js";
import type { Language } from "./language.js";
import { classOf, languageOfClass, maxCodePoint, setOfRanges, unionOf } from "./language.js";

export interface Scope {
  /** Every production that the expression names. */
  readonly languages: ReadonlyMap<string, Language>;
  /** What a negated class is taken within. */
  readonly universe: CharSet;
}

/** The minimal DFA of an expression. */
export function languageOf(expression: Expression, scope: Scope): Language {
  const set = plainClass(expression, scope);
  if (set) return languageOfClass(set);
  if (expression.kind === "reference") return scope.languages.get(expression.name)!;
  if (expression.kind === "difference") {
    const [first, ...rest] = expression.items;
    let language = languageOf(first!, scope);
    for (const item of rest) language = difference(language, languageOf(item, scope));
    return language;
  }
  return determinize(thompson(expression, scope));
}

function difference(minuend: Language, subtrahend: Language): Language {
  const [left, right] = [classOf(minuend), classOf(subtrahend)];
  return left && right ? languageOfClass(left.without(right)) : subtract(minuend, subtrahend);
}

/** The code points of an expression that is visibly a class. It needs no automaton. */
function plainClass(expression: Expression, scope: Scope): CharSet | undefined {
  switch (expression.kind) {
    case "class": {
      const set = setOfRanges(expression.ranges);
      return expression.negated ? scope.universe.without(set) : set;
    }
    case "literal": {
      const [first, second] = expression.value;
      return first !== undefined && second === undefined ? setOfChar(first) : undefined;
    }
    case "reference":
      return classOf(scope.languages.get(expression.name)!);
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

function setOfChar(char: string): CharSet {
  return CharSet.fromCharacter(maxCodePoint, char.codePointAt(0)!);
}

/** Thompson's construction. A part links `from` to `to`, and adds no edge into `from`. */
function thompson(root: Expression, scope: Scope): ENFA {
  const builder = new ENFA.Builder(limited(() => new ENFA.Node()));
  const charSets = new Map<string, CharSet>();

  const link = (from: ENFA.Node, to: ENFA.Node, via: CharSet | null): void => {
    if (via?.isEmpty) return;
    if (!from.out.has(to)) return from.link(to, via);
    // refa allows one edge between two nodes.
    const detour = builder.createNode();
    from.link(detour, via);
    detour.link(to, null);
  };

  const addSequence = <Item>(
    items: Iterable<Item>,
    [from, to]: [ENFA.Node, ENFA.Node],
    addItem: (item: Item, from: ENFA.Node, to: ENFA.Node) => void,
  ): void => {
    let pending: Item | undefined;
    for (const item of items) {
      if (pending !== undefined) addItem(pending, from, (from = builder.createNode()));
      pending = item;
    }
    if (pending === undefined) link(from, to, null);
    else addItem(pending, from, to);
  };

  const addChar = (char: string, from: ENFA.Node, to: ENFA.Node): void => {
    if (!charSets.has(char)) charSets.set(char, setOfChar(char));
    link(from, to, charSets.get(char)!);
  };

  const addLanguage = (language: Language, from: ENFA.Node, to: ENFA.Node): void => {
    const nodes = language.map(() => builder.createNode());
    link(from, nodes[0]!, null);
    language.forEach(({ accepts, edges }, index) => {
      if (accepts) link(nodes[index]!, to, null);
      for (const edge of edges) link(nodes[index]!, nodes[edge.to]!, edge.set);
    });
  };

  const addChoice = (items: readonly Expression[], from: ENFA.Node, to: ENFA.Node): void => {
    const sets: CharSet[] = [];
    for (const item of items) {
      const set = plainClass(item, scope);
      if (set) sets.push(set);
      else add(item, from, to);
    }
    link(from, to, unionOf(sets));
  };

  const add = (expression: Expression, from: ENFA.Node, to: ENFA.Node): void => {
    if (expression.kind === "literal") return addSequence(expression.value, [from, to], addChar);
    if (expression.kind === "sequence") return addSequence(expression.items, [from, to], add);
    if (expression.kind === "choice") return addChoice(expression.items, from, to);
    if (expression.kind === "repeat") {
      if (expression.mark !== "+") link(from, to, null);
      if (expression.mark === "?") return add(expression.item, from, to);
      const [start, end] = [builder.createNode(), builder.createNode()];
      link(from, start, null);
      add(expression.item, start, end);
      link(end, start, null);
      return link(end, to, null);
    }
    const language = languageOf(expression, scope);
    const set = classOf(language);
    return set ? link(from, to, set) : addLanguage(language, from, to);
  };

  add(root, builder.initial, builder.final);
  return ENFA.fromBuilder(builder, { maxCharacter: maxCodePoint });
}
