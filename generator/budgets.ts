import { GaveUp } from "./gave-up.js";

/** How much input and work we take on. The manual states these for users, most in docs/grammar.md. */
export const budgets = {
  /** Bytes in a grammar file. */
  fileBytes: 16 * 1024 * 1024,
  /** Bytes in a line of a file that `check --file` reads. */
  lineBytes: 64 * 1024 * 1024,
  /** Brackets inside brackets, in a production and in its regex. */
  nesting: 200,
  /** Open elements in a document. Far above `nesting`, because old documents leave many tags unclosed. */
  openElements: 2_000,
  /** Characters that the entities in one file's rules expand to. */
  entityCharacters: 1_000_000,
  /** Entities inside entities. Stops those that refer to themselves. */
  entityDepth: 40,
  /** Syntax errors that reading continues after, in one text or block. */
  syntaxErrors: 10_000,
  /** Names, literals, classes, ranges and groups in one production. */
  terms: 250_000,
  /** The number in `[minLength: N]` or `[maxLength: N]`. */
  statedLength: 1_000_000_000,
  /** States in the minimal automaton of a production. */
  states: 10_000,
  /** Cells in the table of a production: its states times its columns. */
  cells: 5_000_000,
  /** States in an automaton that has yet to be minimized. */
  workingStates: 50_000,
  /** Work on the automaton of one production. A step is about one transition that is looked at. */
  steps: 20_000_000,
  /** The steps that each further production may take, once the run has taken `after` in all. */
  lateSteps: [
    { after: 80_000_000, steps: 1_000_000 },
    { after: 180_000_000, steps: 100_000 },
  ],
  /** Under --max-depth: rules inside rules, and the work of finding the copies of one cycle. */
  unrolledDepth: 1_000,
  unrolledWork: 1_000_000,
  /** Pairs of states visited while two productions are compared. */
  statePairs: 500_000,
  /** Work on proving and fixing the regex of one rule. Beyond it, the automaton's regex is taken. */
  regexSteps: 2_000_000,
  /** Character classes in a regex. */
  regexTerms: 20_000,
  /** A regex with more than this may use a look-ahead instead. */
  shortRegexTerms: 200,
  /** Not every tool can read a look-ahead, so it has to save at least this many terms. */
  lookAheadSaving: 1,
  /** Characters in the source of a regex. */
  regexLength: 1_000_000,
} as const;

export function describeBudget(amount: number, unit: string): string {
  return `the limit of ${amount.toLocaleString("en-US")} ${unit}`;
}

export function overBudget(amount: number, unit: string): GaveUp {
  return new GaveUp(describeBudget(amount, unit));
}
