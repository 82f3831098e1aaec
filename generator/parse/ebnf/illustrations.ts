import type { FoundRule, Rule } from "../rule.js";

/**
 * Drops what only shows the notation, such as `symbol ::= expression`. That is a rule of lower-case
 * words in an unmarked block, which neither uses another rule nor is used by one.
 */
export function withoutIllustrations(rules: readonly FoundRule[]): FoundRule[] {
  const isWords = ({ foundIn, name, rhs, errors }: FoundRule): boolean =>
    foundIn === "sample" && errors.length === 0 && /^[a-z][a-z ]*$/.test(`${name} ${rhs}`);
  if (!rules.some(isWords)) return [...rules];
  const counts = new Map<string, number>();
  const wordsOf = (rule: Rule): string[] => [rule.name, ...(rule.rhs.match(/[\w-]+/g) ?? [])];
  for (const word of rules.flatMap(wordsOf)) counts.set(word, (counts.get(word) ?? 0) + 1);
  const defined = new Set(rules.map((rule) => rule.name));
  const standsAlone = (rule: Rule): boolean =>
    counts.get(rule.name) === 1 &&
    !wordsOf(rule)
      .slice(1)
      .some((word) => defined.has(word));
  return rules.filter((rule) => !isWords(rule) || !standsAlone(rule));
}
