/** The limits on input. The manual states each of these for users, most in docs/grammar.md. */
export const limits = {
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
  length: 1_000_000_000,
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
  /** Characters in the source of a regex. */
  regexLength: 1_000_000,
} as const;

export function describeLimit(limit: number, unit: string): string {
  return `the limit of ${limit.toLocaleString("en-US")} ${unit}`;
}

/** Thrown where a limit is exceeded. A caller that knows the production adds its name and its place. */
export class LimitExceeded extends Error {
  /** Such as "the limit of 10,000 states". */
  readonly limit: string;

  /** A limit with no number is given in words. */
  constructor(limit: number | string, unit = "") {
    super();
    this.limit = typeof limit === "string" ? `the limit of ${limit}` : describeLimit(limit, unit);
    // These are kept as results. V8's trace would keep all the work that was given up alive too.
    this.stack = this.limit;
  }
}

/** The result of some work, or the limit that it exceeded. */
export function withinLimits<Result>(work: () => Result): Result | LimitExceeded {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitExceeded) return error;
    throw error;
  }
}

/** The inverse: the result, or else it throws the limit. */
export function unlessExceeded<Result>(outcome: Result | LimitExceeded): Result {
  if (outcome instanceof LimitExceeded) throw outcome;
  return outcome;
}
