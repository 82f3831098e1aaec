// The automaton of one production. It is built when it is first needed, and then shared.

import type { Spend } from "../automata/dfa.js";
import type { AnyLanguage } from "../automata/limits/limited-language.js";
import { budgets, overBudget } from "../budgets.js";
import { type GaveUp, outcomeOf } from "../gave-up.js";
import { type Expression, negatedClassIn, type Production, referencesIn } from "../syntax/tree.js";
import type { Scope } from "./expression.js";
import { anyLanguageInCycle, anyLanguageOf } from "./limited.js";
import type { Cycle } from "./recursion.js";

export interface Outcome {
  readonly language: AnyLanguage | GaveUp;
  /** The steps that were taken. */
  readonly cost: number;
}

interface Attempt extends Outcome {
  /** All that the outcome depends on, apart from the expression and the steps that were allowed. */
  readonly inputs: readonly unknown[];
  readonly ranOutOfSteps: boolean;
}

/** A pass such as --utf8 makes a new grammar, but keeps the expressions that it does not change. */
const attempts = new WeakMap<Expression, Attempt>();

/**
 * `spent` is the work of the run so far. A file of rules with exponential automata would take
 * minutes if each could use all of its steps, so later rules get fewer.
 */
export function automatonOf(
  production: Production,
  cycle: Cycle | undefined,
  scope: Omit<Scope, "spend">,
  spent: number,
): Outcome {
  const late = budgets.lateSteps.findLast(({ after }) => spent >= after);
  const steps = late?.steps ?? budgets.steps;
  const inputs = (cycle?.members ?? [production]).flatMap((one) => [
    one.expression,
    negatedClassIn(one.expression) && scope.universe,
    ...referencesIn(one.expression).map(({ name }) => scope.languages.get(name)),
  ]);
  let attempt = attempts.get(production.expression);
  const isUsable =
    attempt?.inputs.length === inputs.length &&
    attempt.inputs.every((input, index) => input === inputs[index]) &&
    !(attempt.ranOutOfSteps && attempt.cost <= steps);
  if (!attempt || !isUsable) {
    attempt = { ...build(production, cycle, scope, steps), inputs };
    attempts.set(production.expression, attempt);
  }
  // A cached automaton is only used if it could have been built within the present budget.
  if (attempt.cost <= steps) return attempt;
  const unit = late
    ? "steps for each rule, once earlier ones have used up the run's"
    : "steps to build its automaton";
  return { language: overBudget(steps, unit), cost: steps };
}

function build(
  { name, expression }: Production,
  cycle: Cycle | undefined,
  scope: Omit<Scope, "spend">,
  steps: number,
): Omit<Attempt, "inputs"> {
  let cost = 0;
  const spend: Spend = (count) => {
    if ((cost += count) > steps) throw overBudget(steps, "steps");
  };
  const language = outcomeOf(() =>
    cycle
      ? anyLanguageInCycle(name, cycle, { ...scope, spend })
      : anyLanguageOf(expression, { ...scope, spend }),
  );
  return { language, cost, ranOutOfSteps: cost > steps };
}
