// A habit is something that people write because it works in a regex, or in another notation. The
// tables in this folder say how to recognize each one, and what to write instead.

import type { Diagnostic } from "../../../report/diagnostic.js";
import type { Snippet, WrittenRange } from "../classes.js";

/** A piece of a rule that is examined, such as a class with its brackets. */
export interface Subject extends Snippet {
  /** What stands before it in the rule. */
  readonly before?: string;
  /** If it is a class, its characters and ranges. */
  readonly ranges?: readonly WrittenRange[];
}

export interface Habit {
  /** The right side of a rule that has this habit. A test runs it. */
  readonly example: string;
  /**
   * An error if nobody could mean the rule as it stands. A warning if that is unlikely, or if some
   * published rule does. Otherwise a note.
   */
  readonly severity: Diagnostic["severity"];
  /** Set for an error that is only a note in a published document, which keeps its reading there. */
  readonly isNoteIfPublished?: true;
  /** The piece of the subject that shows the habit. */
  readonly find: (subject: Subject) => Snippet | undefined;
  readonly explain: (found: string) => string;
}

export interface Finding {
  readonly habit: Habit;
  readonly at: number;
  readonly message: string;
}

/** The first of some habits that a subject has. */
export function firstHabit(habits: readonly Habit[], subject: Subject): Finding | undefined {
  for (const habit of habits) {
    const found = habit.find(subject);
    if (found) return { habit, at: found.at, message: habit.explain(found.text) };
  }
  return undefined;
}

/** Finds a pattern in the subject, unless there is evidence that the text is meant as it stands. */
export function matching(pattern: RegExp, unless?: RegExp): Habit["find"] {
  return ({ at, text }) => {
    // A line break stands for a space of the markup, which is no member of a class.
    const shown = text.replaceAll("\n", "");
    const found = pattern.exec(shown);
    if (!found || unless?.test(shown)) return undefined;
    return { at: shown === text ? at + found.index : at, text: found[0] };
  };
}

/** Finds `pattern` in the subject, if `before` is in the text before it. */
export function after(before: RegExp, pattern: RegExp): Habit["find"] {
  return (subject) => (before.test(subject.before ?? "") ? matching(pattern)(subject) : undefined);
}
