// Many grammars have two levels. Their terminals write out every character, while the rules above
// those join tokens, and take it for granted that space may stand between them.

import type { Rule } from "./rule.js";

/** Where a file says that its terminals start. */
export interface TerminalsMark {
  readonly offset: number;
  /** Whether it is `@terminals` or `<?TOKENS?>`, and not just a heading or a comment. */
  readonly isDirective: boolean;
}

/** Such as "Terminals", "A.2.1 Terminal Symbols", "Productions for terminals" and "Lexical rules". */
const announcement =
  /^(?:(?:Appendix )?[A-Z]?[\d.]* )?(?:(?:productions|rules) for )?(?:terminals|(?:terminal|lexical) (?:symbols|tokens|rules|productions|grammar))$/i;

/** Whether a heading or a comment says that the terminals start below it. */
export function announcesTerminals(text: string): boolean {
  return text.length < 300 && announcement.test(text.replace(/[^\w.]+/g, " ").trim());
}

/**
 * The names of a file's terminals, if it marks them. A heading above the first rule does not count,
 * as it may well belong to the prose.
 */
export function terminalsOf(
  rules: readonly Rule[],
  marks: readonly TerminalsMark[],
): Set<string> | undefined {
  const inOrder = marks.toSorted((a, b) => a.offset - b.offset);
  const mark = inOrder.find(({ offset, isDirective }) => isDirective || offset > rules[0]!.offset);
  // A document may also quote a terminal further up, so any one definition below the mark is enough.
  return (
    mark && new Set(rules.filter(({ offset }) => offset > mark.offset).map(({ name }) => name))
  );
}
