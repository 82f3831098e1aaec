/**
 * The index of the innermost bracket that is still open at the end of a text. `quoted` matches the
 * tokens in which a bracket does not count.
 */
export function openBracketIn(text: string, quoted: RegExp): number | undefined {
  const open: number[] = [];
  const tokens = new RegExp(`${quoted.source}|[()[\\]]`, "g");
  for (const { 0: token, index } of text.matchAll(tokens)) {
    if (token === "(" || token === "[") open.push(index);
    else if (token === ")" || token === "]") open.pop();
  }
  return open.at(-1);
}
