// Random grammars with limits on the length. Their numbers are small, so that they bind.

import { spell } from "./naive.js";
import { seeded } from "./random.js";

export const chars = ["a", "b", "-", "\u{10000}"];

/** Makes random terms over `over`, which may use the rules that are in `rules` by then. */
export function termMaker(random, rules, over = chars) {
  const { between, chance, pick } = random;
  const oneClass = () => {
    const members = [pick(over), ...over.filter(() => chance(0.4))];
    return { kind: "class", ranges: [...new Set(members)].map((one) => [one, one]) };
  };
  const literal = () => {
    const value = Array.from({ length: between(1, 2) }, () => pick(over)).join("");
    return /[\n\r]/.test(value) ? oneClass() : { kind: "literal", value };
  };
  const leaf = () => {
    if (rules.length > 0 && chance(0.5)) return { kind: "use", rule: pick(rules) };
    return chance(0.5) ? { kind: pick(["+", "*"]), item: oneClass() } : pick([oneClass, literal])();
  };
  const term = (depth) => {
    const kind = pick(["leaf", "sequence", "sequence", "choice", "difference", "++", "?", "+"]);
    if (depth === 0 || kind === "leaf") return leaf();
    if (kind === "?" || kind === "+") return { kind, item: term(depth - 1) };
    return { kind, left: term(depth - 1), right: kind === "++" ? literal() : term(depth - 1) };
  };
  return term;
}

export function withLimits({ between, chance }, item, scale = 1) {
  const min = chance(0.35) ? between(1, 3) : 0;
  const max = min > 0 && chance(0.3) ? Infinity : min + between(min ? 0 : 1, 3);
  return { kind: "limit", item, min: min * scale, max: max * scale };
}

/** Rules `{ name, body }`, in groups of four that use each other. */
export function limitedRules(seed, count, over = chars, scale = 1) {
  const random = seeded(seed);
  const [all, group] = [[], []];
  const term = termMaker(random, group, over);
  for (let n = 0; n < count; n++) {
    if (n % 4 === 0) group.length = 0;
    const item = term(random.between(group.length > 0 ? 1 : 0, 2));
    const rule = {
      name: `R${n}`,
      body: group.length === 0 || random.chance(0.5) ? withLimits(random, item, scale) : item,
    };
    group.push(rule);
    all.push(rule);
  }
  return all;
}

export const grammarOf = (rules) =>
  `@terminals\n${rules.map(({ name, body }) => `${name} ::= ${spell(body)}`).join("\n")}`;

/** A text that a term would match without its limits and subtractions, with runs of up to `most`. */
export function sampleOf(node, random, most) {
  const sample = (item) => sampleOf(item, random, most);
  const times = (min, max, make) => Array.from({ length: random.between(min, max) }, make).flat();
  const { kind, item, left, right } = node;
  if (kind === "class") return [random.pick(node.ranges)[0]];
  if (kind === "literal") return [...node.value];
  if (kind === "use") return sample(node.rule.body);
  if (kind === "limit" || kind === "difference") return sample(item ?? left);
  if (kind === "sequence") return [...sample(left), ...sample(right)];
  if (kind === "choice") return sample(random.pick([left, right]));
  if (kind === "++")
    return [...sample(left), ...times(0, 2, () => [...sample(right), ...sample(left)])];
  const max = kind === "?" ? 1 : item.kind === "class" ? 2 * most : 3;
  return times(kind === "+" ? 1 : 0, max, () => sample(item));
}
