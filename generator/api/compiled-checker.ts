import type { CharSet } from "refa";
import { notesOn, requireCompiled } from "../api/diagnose.js";
import { load, requireProduction } from "../api/load.js";
import { type Compilation, compile } from "../compile/compile.js";
import { keyOfSet } from "../compile/language.js";
import { tableOf } from "../compile/table.js";
import type { Automaton } from "../runtime/automaton.js";
import { firstFault } from "../runtime/explanation.js";
import { type CodePointSet, setOf } from "../runtime/set.js";
import { repair } from "../toolkit/repair.js";
import type { Checker, CheckerOptions } from "./checker.js";
import { printNotes } from "./output.js";

/** The productions that the toolkit repairs, and what each side of a colon has to match. */
const repairedAs = new Map([
  ["Name", "Name"],
  ["NCName", "NCName"],
  ["Nmtoken", "Nmtoken"],
  ["QName", "NCName"],
]);

/** Runs a production on the runtime that a module would carry, without writing a module. */
export async function compileChecker({
  production,
  edition,
  files,
  keepGoing,
}: CheckerOptions): Promise<Checker> {
  const { grammar, notes } = await load({ edition, files, keepGoing });
  printNotes(notes);
  requireProduction(production, [grammar]);
  const partName = repairedAs.get(production) ?? production;
  const compilation = compile(
    grammar,
    [production, partName].filter((name) => grammar.has(name)),
  );
  requireCompiled(compilation, [production]);
  printNotes(notesOn(compilation, [production]));

  const whole = automatonOf(compilation, production);
  const explain: Checker["explain"] = (text) => firstFault(whole, text);
  if (!repairedAs.has(production) || !compilation.languages.has(partName)) {
    return { explain, suggest: undefined };
  }
  const part = partName === production ? whole : automatonOf(compilation, partName);
  const suggest = (text: string): string | undefined => {
    try {
      return repair(text, {}, whole, part);
    } catch (error) {
      // In this grammar `_` cannot mend the text.
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  };
  return { explain, suggest };
}

function automatonOf(compilation: Compilation, production: string): Automaton {
  const sets = new Map<string, CodePointSet>();
  const build = (set: CharSet): CodePointSet => {
    const key = keyOfSet(set);
    if (!sets.has(key)) sets.set(key, setOf(set.ranges.flatMap(({ min, max }) => [min, max])));
    return sets.get(key)!;
  };
  const states = tableOf(compilation, production).map((row) => ({
    ...row,
    edges: row.edges.map(({ on, to }) => ({ on: typeof on === "number" ? on : build(on), to })),
  }));
  return { production, states };
}
