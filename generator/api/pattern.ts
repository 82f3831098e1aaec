import type { CharSet } from "refa";
import { allButSurrogates, allCodePoints } from "../automata/language.js";
import { classOf } from "../automata/limits/limited-language.js";
import { compile } from "../compile/compile.js";
import { gaveUpError } from "../compile/errors.js";
import { adviceOnPattern } from "../emit/targets/advice.js";
import { type Pattern, patternOf } from "../emit/targets/pattern.js";
import { type Target, type TargetName, targets } from "../emit/targets/targets.js";
import type { GrammarOptions } from "../files/read/load.js";
import { GaveUp, outcomeOf } from "../gave-up.js";
import { type Diagnostic, note } from "../report/diagnostic.js";
import { GrammarError, UsageError } from "../report/errors.js";
import { formatNotes } from "../report/text.js";
import { loadGrammar, loadProduction } from "./grammar.js";

export interface PatternOptions extends GrammarOptions {
  readonly production: string;
  /** Any other string is refused. The type allows one, so that a name can come from a user. */
  readonly target: TargetName | (string & {});
}

export interface PatternResult {
  /** An anchored regex on one line, or for `openapi` a whole schema. Only that one may leave ASCII. */
  readonly pattern: string;
  /** Notes on the grammar, and what the caller has to add, such as a flag. */
  readonly notes: readonly string[];
}

/** A regex for another language that matches exactly the strings of a production. */
export async function pattern(options: PatternOptions): Promise<PatternResult> {
  const target = targetNamed(options.target);
  const { production, compilation, notes } = await loadProduction(options);

  const universe = await universeOf(target);
  const result = outcomeOf(() => patternOf(compilation, production, universe, target));
  if (result instanceof GaveUp) {
    const advice = adviceOnPattern(compilation, production, universe, target);
    throw new GrammarError([gaveUpError(compilation.grammar.get(production)!, result, advice)]);
  }
  const risks = result.risks.map(({ exceeded }) =>
    note("risk", `this pattern exceeds ${exceeded}`),
  );
  const advice = target.note === undefined ? [] : [note("usage", target.note)];
  return {
    pattern: result.text,
    notes: formatNotes([
      ...notes,
      ...risks,
      ...flagNote(result, target),
      ...notNote(result),
      ...advice,
    ]),
  };
}

function flagNote({ needsUFlag }: Pattern, { mayLackUFlag }: Target): Diagnostic[] {
  const message =
    "in JavaScript this pattern needs the u flag, so Ajv 6 refuses it or gives wrong answers";
  const advice =
    "use Ajv 8, or for a validator without that flag, the pattern of --for js-no-flags";
  return needsUFlag && mayLackUFlag ? [note("u flag", message, advice)] : [];
}

function notNote({ subtractsUnderNot }: Pattern): Diagnostic[] {
  const message =
    'what this production subtracts is under "not", which generators such as orval and @hey-api/openapi-ts ignore';
  const advice = "check the value on the server, since their code accepts the subtracted texts";
  return subtractsUnderNot ? [note("not", message, advice)] : [];
}

function targetNamed(name: string): Target {
  // A name that is a key of the table is one of its names.
  if (Object.hasOwn(targets, name)) return targets[name as TargetName];
  throw new UsageError(
    `there is no target ${name}; choose from ${Object.keys(targets).join(", ")}`,
  );
}

async function universeOf({ holds }: Target): Promise<CharSet> {
  if (holds === "all") return allCodePoints;
  if (holds === "no surrogates") return allButSurrogates;
  if (holds === "no NUL or surrogates") return allButSurrogates.without({ min: 0, max: 0 });
  const { grammar } = await loadGrammar({ edition: "xml-1.0-5e" });
  return classOf(compile(grammar, ["Char"]).languages.get("Char")!)!;
}
