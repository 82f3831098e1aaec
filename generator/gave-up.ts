/**
 * Thrown by work that ends without a result: it used up a budget, it met an engine's cap, or its
 * method does not apply to the input. The caller tries another way, or reports it for a production.
 */
export class GaveUp extends Error {
  /** What follows "exceeds" in a message, such as "the limit of 10,000 states". */
  readonly exceeded: string;

  constructor(exceeded: string) {
    super();
    this.exceeded = exceeded;
    // These errors are cached. V8's trace would keep all the abandoned work alive with them.
    this.stack = exceeded;
  }
}

/** The result of some work, or why it gave up. */
export function outcomeOf<Result>(work: () => Result): Result | GaveUp {
  try {
    return work();
  } catch (error) {
    if (error instanceof GaveUp) return error;
    throw error;
  }
}

/** The inverse of `outcomeOf`: returns the result, or throws. */
export function resultOf<Result>(outcome: Result | GaveUp): Result {
  if (outcome instanceof GaveUp) throw outcome;
  return outcome;
}

/** The result of some work, or `undefined` if it gives up. */
export function attempt<Result>(work: () => Result): Result | undefined {
  const outcome = outcomeOf(work);
  return outcome instanceof GaveUp ? undefined : outcome;
}

/** Why a check gives up, or `undefined` if it passes. */
export function failureOf(check: () => unknown): GaveUp | undefined {
  const outcome = outcomeOf(check);
  return outcome instanceof GaveUp ? outcome : undefined;
}

/** The result of the first way that does not give up. If all of them do, throws the error of the last. */
export function firstThatWorks<Result>(...ways: readonly (() => Result)[]): Result {
  for (const way of ways.slice(0, -1)) {
    const outcome = outcomeOf(way);
    if (!(outcome instanceof GaveUp)) return outcome;
  }
  return ways.at(-1)!();
}

/** The results of the ways that do not give up. If all of them do, throws the error of the first. */
export function allThatWork<Result>(ways: readonly (() => Result)[]): Result[] {
  const outcomes = ways.map(outcomeOf);
  const results = outcomes.filter((one): one is Result => !(one instanceof GaveUp));
  return results.length > 0 ? results : outcomes.map(resultOf);
}
