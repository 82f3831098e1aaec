// Random grammars that put a look-ahead in the places where one is most likely to be wrong.

import { budgets } from "../../dist/budgets.js";
import { seeded } from "./random.js";
import { withLimits } from "./random-limits.js";

/** Runs `work` with a generator that looks ahead wherever it can, even in a small rule. */
export async function withLookAheads(work) {
  const usual = { ...budgets };
  Object.assign(budgets, { shortRegexTerms: 0, lookAheadSaving: -Infinity });
  try {
    return await work();
  } finally {
    Object.assign(budgets, usual);
  }
}

export const looksAhead = (source) => /\(\?[=!](?!\[\\s\\S\]\))/.test(source);

const sequence = (...items) => items.reduce((left, right) => ({ kind: "sequence", left, right }));
const minus = (left, right) => ({ kind: "difference", left, right });
const optional = (item) => ({ kind: "?", item });
const classOf = (members) => ({ kind: "class", ranges: members.map((one) => [one, one]) });
const anyText = { kind: "*", item: { kind: "class", ranges: [], property: "\\p{Any}" } };

/**
 * Rules `{ name, body }` over four characters, in groups of four. The first of a group has a limit or
 * a subtraction, and each of the others uses an earlier one. Most have a named part.
 */
export function lookAheadRules(seed, count, chars) {
  const random = seeded(seed);
  const { between, chance, pick } = random;
  const [a, b, dash, other] = chars;
  const char = () => classOf([pick(chars)]);
  const run = (kind) => ({
    kind,
    item: classOf([pick(chars), ...chars.filter(() => chance(0.5))]),
  });
  const everything = () => ({ kind: "+", item: classOf(chars) });
  const word = () =>
    sequence(...Array.from({ length: between(1, 3) }, () => classOf([pick([a, b])])));
  const part = (name, item) => ({ kind: "part", name, item });

  const innermost = () => {
    const letters = { kind: "+", item: classOf(pick([[a], [a, b]])) };
    const list = { kind: "++", left: letters, right: classOf([dash]) };
    const item = chance(0.3) ? sequence(list, classOf([other])) : list;
    return chance(0.7)
      ? withLimits(random, item, between(1, 2))
      : minus(item, {
          kind: "choice",
          left: sequence(word(), pick([word(), anyText])),
          right: word(),
        });
  };
  const around = (used) =>
    pick([
      () => minus(everything(), sequence(used, anyText)),
      () => minus(everything(), sequence(used, char(), anyText)),
      () => minus(everything(), sequence(optional(char()), used)),
      () => minus(used, sequence(word(), anyText)),
      () => sequence(used, classOf([other]), run("*")),
      () => sequence(used, char(), run("*")),
      () => sequence(used, optional(classOf([other])), run("+")),
      () => sequence(run("*"), classOf([other]), used),
      () => ({ kind: "++", left: used, right: classOf([pick([other, other, dash])]) }),
      () => ({ kind: "*", item: sequence(used, classOf([other])) }),
    ])();

  const rules = [];
  for (let n = 0; n < count; n++) {
    const name = `R${n}`;
    if (n % 4 === 0) {
      rules.push({ name, body: innermost() });
      continue;
    }
    const item = around({ kind: "use", rule: rules[n - between(1, n % 4)] });
    const named = chance(0.8) ? part("all", item) : item;
    rules.push({ name, body: chance(0.4) ? withLimits(random, named, 2) : named });
  }
  return rules;
}
