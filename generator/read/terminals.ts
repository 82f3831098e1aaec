/** Such as "Terminals", "A.2.1 Terminal Symbols", "Productions for terminals" and "Lexical rules". */
const announcement =
  /^(?:(?:Appendix )?[A-Z]?[\d.]* )?(?:(?:productions|rules) for )?(?:terminals|tokens|(?:terminal|lexical) (?:symbols|tokens|rules|productions|grammar))$/i;

/**
 * Whether a heading or a comment says that the terminals start below it. The rules above such a line
 * join tokens, and take it for granted that space may stand between those.
 */
export function announcesTerminals(text: string): boolean {
  return announcement.test(text.replace(/[^\w.]+/g, " ").trim());
}
