// An RFC's text, and a block that names no language, hold code and prose as well as rules. Some of
// that reads as ABNF, as `result = ""` does. This tells the rules from the rest.

import { append } from "../../lists.js";
import { type FoundRule, referencesIn } from "../syntax.js";
import { codeOf, hasOwnSign } from "./signs.js";

/** The rules that belong to the grammar, in order, given the candidates of each block. */
export function withoutLookalikes(blocks: readonly (readonly FoundRule[])[]): FoundRule[] {
  const all = blocks.flat();
  const byName = new Map<string, FoundRule[]>();
  for (const rule of all) append(byName, keyOf(rule.name), rule);

  // If one rule of a block is surely ABNF, the whole block counts.
  const counted = new Set(blocks.filter((block) => block.some(isSurelyAbnf)).flat());
  const defined = new Set(Array.from(counted, ({ name }) => keyOf(name)));
  const count = (rule: FoundRule): void => {
    counted.add(rule);
    defined.add(keyOf(rule.name));
  };

  // A rule of any other block counts if it uses rules that count, or if a rule that counts needs
  // it.
  for (const rule of all) {
    const names = namesIn(rule);
    if (
      names.length > 0 &&
      names.every((name) => byName.has(name)) &&
      names.some((n) => defined.has(n))
    ) {
      count(rule);
    }
  }
  for (const rule of counted) {
    for (const name of namesIn(rule)) if (!defined.has(name)) byName.get(name)?.forEach(count);
  }

  // `length = the number of octets` is a sentence, and must not replace a real rule.
  const isSentence = (rule: FoundRule): boolean =>
    rule.foundIn === "sample" &&
    /^[\w-]+ [\w -]+$/.test(rule.spelling) &&
    namesIn(rule).some((name) => !byName.has(name));
  const hasRealRule = ({ name }: FoundRule): boolean =>
    byName.get(keyOf(name))!.some((other) => counted.has(other) && !isSentence(other));
  return all.filter((rule) => counted.has(rule) && !(isSentence(rule) && hasRealRule(rule)));
}

function isSurelyAbnf({ foundIn, sign, spelling, faults, alternatives }: FoundRule): boolean {
  if (foundIn !== "sample") return true;
  const code = codeOf(spelling);
  if (faults.length > 0) return faults[0]!.dialect === true && /^\d*#\d*\s*[A-Za-z(]/.test(code);
  if (alternatives[0]![0]!.kind === "pointer") return /\b(?:RFC|see\b|defined\b)/i.test(spelling);
  // A programming language would have an operator between a string and a name.
  const joinsStringAndName = /"" +[A-Za-z([]|[\w)\]] +""/.test(code);
  return sign === "=/" || joinsStringAndName || hasOwnSign(code);
}

function namesIn({ alternatives }: FoundRule): string[] {
  return alternatives.flat().flatMap((item) => referencesIn(item).map(({ name }) => keyOf(name)));
}

function keyOf(name: string): string {
  return name.toLowerCase();
}
