/** What one run takes on. docs/grammar.md states each of these for users. */
export const limits = {
  /** Bytes in a grammar file. */
  fileBytes: 16 * 1024 * 1024,
  /** Brackets inside brackets, in a production and in its regex. */
  nesting: 200,
  /** Open elements in a page. Far above `nesting`, because old pages leave many tags unclosed. */
  openElements: 2_000,
  /** Entities expanded in one run of text in xmlspec source. Stops those that refer to themselves. */
  entities: 100,
  /** Names, literals, classes, ranges and groups in one production. */
  terms: 250_000,
  /** States in the minimal automaton of a production. */
  states: 10_000,
  /** States in an automaton that has yet to be minimized. */
  workingStates: 50_000,
  /** Transitions looked at while one automaton is made deterministic. */
  steps: 3_000_000,
  /** Pairs of states visited while two productions are compared. */
  statePairs: 500_000,
  /** Character classes in a regex. */
  regexTerms: 20_000,
  /** Characters in the source of a regex. */
  regexLength: 1_000_000,
} as const;

export function describeLimit(limit: number, unit: string): string {
  return `the limit of ${limit.toLocaleString("en-US")} ${unit}`;
}

/** Thrown where a limit is met. Whoever knows the production turns it into a located error. */
export class LimitExceeded extends Error {
  constructor(limit: number, unit: string) {
    super(describeLimit(limit, unit));
  }
}
