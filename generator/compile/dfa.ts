import { type CharSet, DFA, ENFA } from "refa";
import { LimitExceeded, limits } from "../limits.js";
import { keyOfSet, type Language, maxCodePoint, type State } from "./language.js";

const options = { maxCharacter: maxCodePoint };
/** What a range costs in steps. refa splits the alphabet at every range, in more than one pass. */
const stepsPerRange = 100;
/** What a transition costs on top when it is taken: its target is sorted into a subset, and kept. */
const stepsPerTaken = 3;

/** Wraps a maker of refa nodes so that it stops at the limit on working states. */
export function limited<Node>(create: () => Node): { createNode: () => Node } {
  let count = 0;
  return {
    createNode() {
      if (++count <= limits.workingStates) return create();
      const working = limits.workingStates.toLocaleString("en-US");
      throw new LimitExceeded(limits.states, `states (${working} before minimizing)`);
    },
  };
}

/** The subset construction. A few states can still be large subsets, so steps are counted too. */
export function determinize(nfa: ENFA): Language {
  const transitions = nfa.transitionIterator();
  const known = new Map<ENFA.ReadonlyNode, ReadonlyMap<ENFA.ReadonlyNode, CharSet>>();
  const sets = new Set<CharSet>();
  const distinct = new Set<string>();
  let steps = 0;

  const getOut = (node: ENFA.ReadonlyNode): ReadonlyMap<ENFA.ReadonlyNode, CharSet> => {
    let out = known.get(node);
    if (!out) {
      known.set(node, (out = transitions.getOut(node)));
      steps += 5 * node.reachableViaEpsilon("out").size + 5 * out.size;
      for (const set of out.values()) {
        if (sets.has(set)) continue;
        const key = keyOfSet(set);
        steps += set.ranges.length * (distinct.has(key) ? 1 : stepsPerRange);
        sets.add(set);
        distinct.add(key);
      }
    }
    // The fewer sets there are, the more of these transitions are taken and not just looked at.
    steps += 1 + out.size * (1 + stepsPerTaken / Math.max(distinct.size, 1));
    if (steps > limits.steps) {
      const budget = limits.steps.toLocaleString("en-US");
      throw new LimitExceeded(limits.states, `states (or ${budget} steps to build them)`);
    }
    return out;
  };
  const counted = { ...transitions, getOut, stableOut: true };
  return minimize(DFA.fromTransitionIterator(counted, options, dfaNodes()));
}

export function subtract(minuend: Language, subtrahend: Language): Language {
  const complement = toDfa(subtrahend);
  complement.complement();
  return minimize(DFA.fromIntersection(toDfa(minuend), complement, dfaNodes()));
}

/** The language with every string spelt backwards. */
export function reverse(language: Language): Language {
  const builder = new ENFA.Builder(ENFA.nodeFactory);
  const nodes = language.map(() => builder.createNode());
  builder.makeFinal(nodes[0]!);
  language.forEach(({ accepts, edges }, index) => {
    if (accepts) builder.initial.link(nodes[index]!, null);
    for (const { set, to } of edges) nodes[to]!.link(nodes[index]!, set);
  });
  return determinize(ENFA.fromBuilder(builder, options));
}

function dfaNodes(): { createNode: () => DFA.Node } {
  return limited(() => new DFA.Node());
}

function toDfa(language: Language): DFA {
  const builder = new DFA.Builder(DFA.nodeFactory);
  const nodes = language.map((_, index) => (index === 0 ? builder.initial : builder.createNode()));
  language.forEach(({ accepts, edges }, index) => {
    if (accepts) builder.makeFinal(nodes[index]!);
    for (const { set, to } of edges) builder.linkNodes(nodes[index]!, nodes[to]!, set);
  });
  return DFA.fromBuilder(builder, options);
}

function minimize(dfa: DFA): Language {
  dfa.minimize();
  const numbers = new Map<DFA.Node, number>([[dfa.initial, 0]]);
  const states: State[] = [];
  // A Map's iterator also visits what is added on the way, so this is the breadth-first walk.
  for (const node of numbers.keys()) {
    const out = [...node.out.invert(maxCodePoint)];
    out.sort(([, a], [, b]) => a.ranges[0]!.min - b.ranges[0]!.min);
    const edges = out.map(([target, set]) => {
      if (!numbers.has(target)) numbers.set(target, numbers.size);
      return { set, to: numbers.get(target)! };
    });
    states.push({ accepts: dfa.finals.has(node), edges });
  }
  if (states.length > limits.states) throw new LimitExceeded(limits.states, "states");
  return states;
}
