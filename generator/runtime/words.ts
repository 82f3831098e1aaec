import type { WordPlace } from "./details.js";
import { quote } from "./quote.js";
import { move, rowOf } from "./table.js";
import { widthOf } from "./text.js";

/** Words of a grammar, and the rows of a table in which they can start. */
export type WordGroup = {
  readonly rows: readonly number[];
  readonly words: readonly string[];
  readonly ignoreCase?: boolean;
};

/**
 * Names the words that may stand where a text fails, or that it has begun there. Words that end
 * alike share their last rows, so this reads the text again to see which of them it fits.
 */
export function expectWords(
  { table, text, index, characters }: WordPlace,
  groups: readonly WordGroup[],
): string {
  let longest = 0;
  for (const { words } of groups)
    for (const word of words) longest = Math.max(longest, word.length);

  const begun = new Set<string>();
  const whole = new Set<string>();
  let state = table.start;
  let start = 0;
  for (;;) {
    if (index - start < longest) {
      const here = groups.filter(({ rows }) => rows.includes(rowOf(table, state)));
      const fitting = here.flatMap((group) => wordsThatContinue(text.slice(start, index), group));
      for (const word of fitting) if (!begun.has(word)) (start < index ? begun : whole).add(word);
    }
    if (start === index) return describeWords([...begun], [...whole], characters);
    const codePoint = text.codePointAt(start)!;
    state = move(table, state, codePoint);
    start += widthOf(codePoint);
  }
}

/** The words that start with `typed`, and are longer. */
function wordsThatContinue(typed: string, { words, ignoreCase }: WordGroup): string[] {
  const fold = (text: string): string =>
    ignoreCase ? text.replace(/[A-Z]/g, (letter) => letter.toLowerCase()) : text;
  const prefix = fold(typed);
  return words.filter((word) => word.length > prefix.length && fold(word).startsWith(prefix));
}

/** Such as `the rest of "order"`, or `"auto" or 0-9`. `others` describes single characters. */
function describeWords(begun: string[], whole: string[], others: string): string {
  const rest = begun.length > 0 ? `the rest of ${listWords(begun)}` : "";
  const words = whole.length > 0 ? listWords(whole) : "";
  // Beside a long list, the usual case is more likely the class.
  const ordered = whole.length > 8 ? [rest, others, words] : [rest, words, others];
  const phrases = ordered.filter((phrase) => phrase !== "");
  // A comma shows where one phrase ends.
  const isPlain = rest === "" && !phrases.some((phrase) => phrase.includes(" or "));
  return phrases.join(isPlain ? " or " : ", or ");
}

/** Up to eight words are listed. Of more, there is a count and the first three. */
function listWords(words: string[]): string {
  const shown = (words.length > 8 ? words.slice(0, 3) : words).map((word) => quote(word));
  const last = shown.pop()!;
  const list = shown.length > 0 ? `${shown.join(", ")} or ${last}` : last;
  return words.length > 8 ? `one of ${words.length} values such as ${list}` : list;
}
