import { types } from "node:util";
import { Comparison, type Difference } from "../audit/comparison.js";
import { probesOf, telltalesOf, textsAtLimits } from "../audit/probes.js";
import { maxCodePoint } from "../automata/language.js";
import { tableStatesOf } from "../automata/limits/limited-language.js";
import type { GrammarOptions } from "../files/read/load.js";
import { type Diagnostic, note } from "../report/diagnostic.js";
import { UsageError } from "../report/errors.js";
import { formatNotes } from "../report/text.js";
import { accepts } from "../runtime/table.js";
import { typeName } from "../runtime/text.js";
import { loadProduction } from "./grammar.js";
import { runnableOf } from "./runnable.js";

export interface AuditOptions extends GrammarOptions {
  readonly production: string;
  /** A truthy result accepts a text. A falsy result rejects it, and so does a throw. */
  readonly validator: RegExp | ((text: string) => unknown);
}

export interface AuditResult {
  readonly differences: readonly Difference[];
  /** How many texts were tried. */
  readonly texts: number;
  /** Whether every code point was tried in every state of the production's automaton. */
  readonly exhaustive: boolean;
  readonly notes: readonly string[];
}

/** Each of these states takes over two million texts. XML's names have fewer states. */
const maxExhaustiveStates = 12;

/** Compares someone's own regex or function with a production. This is a test, and not a proof. */
export function audit(options: AuditOptions): Promise<AuditResult> {
  return runAudit(options, () => undefined);
}

/** `onProgress` is called many times a second, with the share of the work that is done. */
export async function runAudit(
  options: AuditOptions,
  onProgress: (share: number) => void,
): Promise<AuditResult> {
  const validator = judgeOf(options.validator);
  const { production, compilation, notes } = await loadProduction(options);
  const { table, read } = runnableOf(compilation, production);
  const isValid = (text: string): boolean => {
    const { index, state } = read(text);
    return index === text.length && accepts(table, state);
  };
  const states = tableStatesOf(compilation.languages.get(production)!);
  const [probes, telltales] = [probesOf(states), telltalesOf(states)];
  const { texts, untried } = textsAtLimits(compilation, production);

  const comparison = new Comparison(validator, isValid, telltales);
  const sampled = Math.max(0, probes.length - maxExhaustiveStates);
  const steps = (probes.length - sampled) * (maxCodePoint + 1) + sampled * telltales.length;
  let done = 0;
  const onStep = (): void => {
    if (++done % 1024 === 0) onProgress(done / steps);
  };
  const { stackTraceLimit } = Error;
  try {
    // A parser throws for millions of these texts, and most of that time would go into stack traces.
    Error.stackTraceLimit = 0;
    for (const text of texts) comparison.tryText(text);
    probes.forEach((probe, index) =>
      comparison.tryProbe(probe, index < maxExhaustiveStates, onStep),
    );
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }

  if (sampled > 0) {
    const message = `every code point was tried in the first ${maxExhaustiveStates} of ${probes.length} states, and in the others only ASCII and the ends of each range`;
    notes.push(note("audit", message));
  }
  if (untried.length > 0)
    notes.push(note("audit", `the limit of ${untried.join(" and ")} is too high to be tried`));
  const { differences, tried } = comparison;
  return {
    differences,
    texts: tried,
    exhaustive: sampled === 0,
    notes: formatNotes([...notes, ...misuseNote(comparison)]),
  };
}

/** The options may come from plain JavaScript, so the type of `validator` is checked here. */
function judgeOf(validator: unknown): (text: string) => boolean {
  if (types.isRegExp(validator)) {
    const regex = new RegExp(validator);
    return (text) => {
      // Under the flags `g` and `y`, `test` would go on from its last match.
      regex.lastIndex = 0;
      return regex.test(text);
    };
  }
  if (typeof validator !== "function") {
    const found = typeName(validator);
    throw new UsageError(
      `the validator has to be a RegExp or a function, and its type is ${found}`,
    );
  }
  return (text) => {
    let result: unknown;
    try {
      result = (validator as (text: string) => unknown)(text);
    } catch {
      return false;
    }
    if (!types.isPromise(result)) return Boolean(result);
    // Otherwise its rejection would end the process before our error is seen.
    result.catch(() => undefined);
    throw new UsageError("the validator returns a promise; audit needs its answer at once");
  };
}

function misuseNote({ accepted, tried, differences }: Comparison): Diagnostic[] {
  if (differences.length === 0 || (accepted > 0 && accepted < tried)) return [];
  const message = `the validator accepts ${accepted === 0 ? "none" : "all"} of the texts, so it was probably called wrongly`;
  const advice =
    "it gets one string, and has to return a truthy value for a valid one; wrap a function that takes a code point or returns nothing";
  return [note("audit", message, advice)];
}
