import { isLimited } from "../automata/limits/limited-language.js";
import { compile } from "../compile/compile.js";
import { requireProduction } from "../diagnose/choices.js";
import { requireCompiled, review } from "../diagnose/diagnose.js";
import type { GrammarOptions } from "../files/read/load.js";
import { portableOf, withPortable } from "../plan/exports/portable.js";
import { type Diagnostic, note } from "../report/diagnostic.js";
import { UsageError } from "../report/errors.js";
import { formatNotes } from "../report/text.js";
import { detailedMismatch } from "../runtime/details.js";
import { withDepth } from "../runtime/explanation.js";
import { repair } from "../toolkit/repair.js";
import type { Checker } from "./checker.js";
import { loadGrammar } from "./grammar.js";
import { runnableOf } from "./runnable.js";

/** The productions that the toolkit repairs, and what each side of a colon has to match. */
const repairedAs = new Map([
  ["Name", "Name"],
  ["NCName", "NCName"],
  ["Nmtoken", "Nmtoken"],
  ["QName", "NCName"],
]);

/**
 * The checker for a production that no built module has.
 * `maybeProduction` is an argument that the user may have meant as the production.
 */
export async function compileChecker(
  chosen: string | undefined,
  options: GrammarOptions,
  maybeProduction: string | undefined,
): Promise<Checker> {
  const sources = await loadGrammar(options);
  const { grammar, edition, fromFiles } = sources;
  if (chosen === undefined && !grammar.has("Name")) {
    const names = [...fromFiles, ...(edition?.productions ?? [])];
    const choice = names.slice(0, 10).join(", ") + (names.length > 10 ? ", ..." : "");
    throw new UsageError(`this grammar has no Name; give --production, with one of ${choice}`);
  }
  const { name: production, notes: onName } = requireProduction(chosen ?? "Name", sources);
  const { importedFrom, maxDepth } = grammar.get(production)!;
  const scope = sources.imports.find((one) => one.edition.name === importedFrom);
  const wanted = repairedAs.get(production) ?? production;
  // An imported QName is made of the imported NCName, even if the user has another.
  const sideName = scope?.names.get(wanted) ?? wanted;
  const compilation = compile(
    grammar,
    [production, sideName].filter((name) => grammar.has(name)),
  );
  requireCompiled(compilation, [production], sources);
  const found: Diagnostic[] = [...onName, ...review(compilation, sources, { run: [production] })];
  if (maybeProduction !== undefined && grammar.has(maybeProduction)) {
    const advice = `to check against it, write --production ${maybeProduction}`;
    found.push(
      note("argument", `${maybeProduction} is checked as a Name, like the other arguments`, advice),
    );
  }
  const notes = formatNotes(found);

  const whole = runnableOf(compilation, production);
  const explain: Checker["explain"] = (text) => {
    const mismatch = detailedMismatch(whole, text);
    return maxDepth === undefined ? mismatch : withDepth(maxDepth, mismatch);
  };
  const isPlain = (name: string): boolean => {
    const language = compilation.languages.get(name);
    return language !== undefined && !isLimited(language);
  };
  if (!repairedAs.has(production) || !isPlain(production) || !isPlain(sideName)) {
    return { explain, suggest: undefined, notes };
  }
  const portable = withPortable([production, sideName], sources).grammar;
  const [repaired, side] = [production, sideName].map((name) => portableOf(name, portable));
  const ofRepair = compile(portable, [repaired!, side!]);
  const repairedAutomaton = runnableOf(ofRepair, repaired!);
  const sideAutomaton = side === repaired ? repairedAutomaton : runnableOf(ofRepair, side!);
  const suggest = (text: string): string | undefined => {
    try {
      return repair(text, {}, repairedAutomaton, sideAutomaton);
    } catch (error) {
      // In this grammar `_` cannot repair the text.
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  };
  return { explain, suggest, notes };
}
