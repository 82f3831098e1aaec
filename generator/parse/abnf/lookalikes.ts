// An RFC's text, and a block that names no language, hold code and prose as well as rules. Some of
// that reads as ABNF, as `result = ""` does. This tells the rules from the rest.

import { append } from "../../lists.js";
import type { FoundRule } from "../rule.js";
import { codeOf, hasAbnfSyntax, looksLikeElements, namesIn } from "./detect.js";

export interface Block {
  readonly rules: readonly FoundRule[];
  /** Whether it has the syntax of another notation, and none of ABNF. */
  readonly isForeign: boolean;
}

/**
 * The rules of a document, in order. Those that merely look like rules are marked as guesses. They count
 * only in an RFC or beside real rules, and never beside a real rule of the same name.
 */
export function withoutLookalikes(found: readonly Block[], isRfc: boolean): FoundRule[] {
  const blocks = found.map((block) => ({
    ...block,
    rules: block.rules.filter((rule) => !isDivision(rule)),
  }));
  const all = blocks.flatMap(({ rules }) => rules);
  const byName = new Map<string, FoundRule[]>();
  for (const rule of all) append(byName, keyOf(rule), rule);

  // `length = the number of octets` is a sentence, and `filter=title eq "a"` an example.
  const isNoRule = (rule: FoundRule): boolean =>
    rule.foundIn === "sample" &&
    (/^[\w-]+ [\w -]+$/.test(rule.rhs) || (isUnspaced(rule) && !hasAbnfSyntax(codeOf(rule.rhs)))) &&
    (rule.errors.length > 0 || namesIn(rule).some((name) => !byName.has(name)));
  const looksLikeRule = (rule: FoundRule): boolean => {
    const code = codeOf(rule.rhs);
    // `M = mandatory` is the legend of a table.
    const isLegend = /^[A-Z]$/.test(rule.name);
    return (
      hasAbnfSyntax(code) || (looksLikeElements(code, byName) && rule.rhs !== '""' && !isLegend)
    );
  };

  const counted = new Set<FoundRule>();
  const defined = new Set<string>();
  const count = (rule: FoundRule): void => {
    counted.add(rule);
    defined.add(keyOf(rule));
  };
  const countWhatIsNeeded = (): void => {
    const needed = new Set([...counted].flatMap(namesIn));
    for (const name of needed) {
      for (const rule of defined.has(name) ? [] : (byName.get(name) ?? [])) {
        count(rule);
        for (const used of rule.errors.length === 0 ? namesIn(rule) : []) needed.add(used);
      }
    }
  };

  // If one rule of a block is surely ABNF, the whole block counts. A rule of any other block counts
  // if it uses rules that count, or if a rule that counts needs it.
  for (const { rules, isForeign } of blocks)
    if (!isForeign && rules.some(isSurelyAbnf)) rules.forEach(count);
  for (const rule of all.filter(({ errors }) => errors.length === 0)) {
    const names = namesIn(rule);
    if (names.every((name) => byName.has(name)) && names.some((name) => defined.has(name)))
      count(rule);
  }
  countWhatIsNeeded();

  const real = new Set(counted);
  const realNames = new Set([...real].filter((rule) => !isNoRule(rule)).map(keyOf));
  for (const { rules } of isRfc || real.size > 0 ? blocks : []) {
    const guesses = rules.filter((rule) => !realNames.has(keyOf(rule)) && looksLikeRule(rule));
    if (guesses.some((rule) => !isUnspaced(rule) || rule.rhs.includes("|"))) guesses.forEach(count);
  }
  countWhatIsNeeded();
  return all
    .filter((rule) => counted.has(rule) && !(isNoRule(rule) && realNames.has(keyOf(rule))))
    .map((rule) => (real.has(rule) ? rule : { ...rule, isGuess: true }));
}

/** An example has no space before its operator, as in `charset=utf-8`. */
function isUnspaced({ source, offset, name }: FoundRule): boolean {
  return source.text[offset + name.length] === "=";
}

/** Whether a line with `/=` is a statement of a program, such as `size /= count;` or `n /= 2`. */
function isDivision({ source, offset, foundIn, rhs, errors }: FoundRule): boolean {
  const line = source.text.slice(offset, offset + 200).split("\n", 1)[0]!;
  if (foundIn !== "sample" || !/^[\w-]+\s*\/=[^"]*$/.test(line)) return false;
  const code = codeOf(rhs);
  const mayBeRule = errors.length === 0 || looksLikeElements(code, new Set());
  return !hasAbnfSyntax(code) && (!mayBeRule || /^[^;]*\S;/.test(line));
}

function isSurelyAbnf({ foundIn, operator, rhs, errors }: FoundRule): boolean {
  if (foundIn !== "sample") return true;
  if (errors.length > 0) return false;
  const code = codeOf(rhs);
  if (code === "<>") return /\b(?:RFC|see\b|defined\b)/i.test(rhs);
  // A programming language would have an operator between a string and a name.
  const joinsStringAndName = /"" +[A-Za-z([]|[\w)\]] +""/.test(code);
  return operator === "=/" || joinsStringAndName || code.includes("#") || hasAbnfSyntax(code);
}

function keyOf({ name }: FoundRule): string {
  return name.toLowerCase();
}
