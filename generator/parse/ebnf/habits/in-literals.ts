// The habits that show in a literal, which is examined with its quotes.

import { explainEscape, leaveOut, numeric } from "./escapes.js";
import { type Habit, matching } from "./habit.js";

const splitIt = "split the literal in two if it is meant";

export const habitsInLiterals: readonly Habit[] = [
  {
    example: "'#x20'",
    severity: "error",
    find: matching(/(?<=^.)#x[\da-fA-F]+(?=.$)/),
    explain: (found) =>
      `in quotes ${found} is plain text; for the code point, drop the quotes, or ${splitIt}`,
  },
  {
    example: "'U+0020'",
    severity: "error",
    find: matching(/\bU\+[\da-fA-F]{4,6}\b|(?<=^.)(?:0x|%x)[\da-fA-F]{2,6}(?=.$)/),
    explain: (found) =>
      `${found} is ${found.length} characters; for the code point, write #x${found.slice(2)} without quotes, or ${splitIt}`,
  },
  {
    // This is no error, because a grammar of JSON really means a backslash and a letter.
    example: String.raw`'\n'`,
    severity: "warning",
    find: matching(new RegExp(String.raw`${numeric}|\\[\\nrt]`)),
    explain: explainEscape,
  },
  {
    example: "'[a-z]+'",
    severity: "note",
    // These show that a regex was put in quotes: `[a-z]`, `\d`, `.*`, `{3}` and `draft|paid`.
    find: matching(
      /\[[^\]]{0,99}\w-\w[^\]]{0,99}\]|\[[^\]]{1,99}\][*+]|\\[dws](?![a-z])|\\p\{\w+\}|(?<!\\)\.[*+]|\w\{\d+,?\d*\}|\w\|\w|(?<=^.)\^.+\$(?=.$)/i,
    ),
    explain: (found) =>
      `text in quotes is no regex, so ${found} is just those characters; write it outside the quotes, or ${splitIt}`,
  },
  {
    example: String.raw`'\.'`,
    severity: "note",
    find: matching(/\\[$()*+\-./?[\]^{|}]/),
    explain: (found) => `a backslash escapes nothing, so ${found} is 2 characters; ${leaveOut}`,
  },
];
