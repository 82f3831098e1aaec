// The habits that show in the operators between terms.

import { type Habit, matching } from "./habit.js";

/** The subject is the marks after one term, and then the character that follows them. */
export const habitsInMarks: readonly Habit[] = [
  {
    example: "'a'++'.'",
    severity: "error",
    find: matching(/(?:\+\+|\*\*)(?=[['"#(<\\A-Za-z_])/),
    explain: (found) =>
      `A${found}B is a list in Invisible XML, and two repetitions here; for a list write A ${found} B, and for a repetition A${found[0]!} B`,
  },
  {
    example: "[0-9]++ 'x'",
    severity: "note",
    find: matching(/\+\+|\*\*/),
    explain: (found) =>
      `${found} is two repetitions here; for a list, put a space on each side of it and a separator after it, or else write ${found[0]!} once`,
  },
  {
    example: "[a-z]+?",
    severity: "note",
    find: matching(/(?:[?*+]|\{[\d,]+\})[?+]/),
    explain(found) {
      const [first, second] = [found.slice(0, -1), found.at(-1)!];
      const meaning =
        first.length > 1 ? `(A${first})${second}` : first === second ? `A${first}` : "A*";
      return `there is no ${second === "?" ? "lazy" : "possessive"} repetition, so A${found} means ${meaning}; leave out the last ${second}, or write ${meaning} if that is meant`;
    },
  },
];

/** The subject is a `-` between a repetition and a single term, with a character on each side. */
export const habitsInDifferences: readonly Habit[] = [
  {
    example: "[0-9]{3}-[0-9]{4}",
    severity: "note",
    find: matching(/(?<=\S)-(?=\S)/),
    explain: () =>
      "this - subtracts, and matches no hyphen; write '-' for one, or put spaces around the - if it is meant",
  },
];
