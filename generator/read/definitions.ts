import { type Complaint, throwIfAny } from "../report/errors.js";
import { settleLooseLines } from "./ebnf/headings.js";
import type { ParsedFile } from "./file.js";
import { type Position, positionFinder } from "./headings.js";
import { differ } from "./likeness.js";
import type { Doubt, Expression, Fault, FoundRule, Production, Rule } from "./syntax.js";
import { choiceOf, descendants } from "./syntax.js";

/** One rule as a production, with its names as they were written. A name may have several. */
export interface Definition extends Position, Pick<FoundRule, "sign" | "spelling" | "isGuess"> {
  readonly production: Production;
  readonly file: ParsedFile;
}

/**
 * Turns a file's rules into definitions, with notes on the text that belongs to none. On a page, a
 * rule with a syntax error becomes `unreadable`. In a text file it throws, unless `keepGoing` is set.
 */
export function definitionsOf(
  file: ParsedFile,
  defined: ReadonlySet<string>,
  keepGoing: boolean,
): { definitions: Definition[]; notes: Complaint[] } {
  const syntaxErrors: Fault[] = [...file.strays];
  const notes = [...file.notes];
  const positionOf = positionFinder(file.headings);
  const all = file.rules.map((found) => {
    const rule = settleLooseLines(found, defined);
    const faults = rule.faults.length > 0 ? rule.faults : innerPointers(rule);
    for (const fault of faults) syntaxErrors.push(fault);
    const production = productionOf(rule, faults[0], file, defined);
    return { ...found, ...positionOf(rule.offset), production, file };
  });
  syntaxErrors.sort((a, b) => a.place.offset - b.place.offset);
  if (file.form === "text" && !keepGoing) throwIfAny(syntaxErrors.map(withAdvice));

  // A block on a page may quote or vary what a table defines.
  const inTables = new Map(
    all.filter((one) => one.foundIn === "rule").map((one) => [one.name, one]),
  );
  const definitions = all.filter(({ name, foundIn, production: place }) => {
    const other = foundIn === "rule" ? undefined : inTables.get(name);
    if (other && differ(place, other.production)) {
      notes.push({ place, message: `this ${name} is left out, as a table has another` });
    }
    return !other;
  });
  for (const { place, message } of file.strays) {
    notes.push({ place, message: `left out, up to the next rule: ${message}` });
  }
  return { definitions, notes };
}

function productionOf(
  rule: Rule,
  fault: Fault | undefined,
  { notation, terminals, isBuiltIn }: ParsedFile,
  defined: ReadonlySet<string>,
): Production {
  const { source, offset, name, label, sign, spelling } = rule;
  const expression: Expression = fault
    ? { kind: "unreadable", source, offset: fault.place.offset, message: fault.message }
    : choiceOf(rule.alternatives);
  const stands = ({ ifDefined = [] }: Doubt): boolean =>
    !fault && ifDefined.every((other) => other !== name && defined.has(other));
  const isTerminal = notation === "abnf" || terminals?.has(name);
  return {
    source,
    offset,
    name,
    inAnyCase: notation === "abnf",
    isBuiltIn,
    label,
    expression,
    definition: `${sign} ${spelling}`,
    doubts: rule.doubts.filter(stands),
    spacing: isTerminal ? "explicit" : terminals ? "implied" : "unknown",
  };
}

function innerPointers({ alternatives }: Rule): Fault[] {
  const message = "a pointer into another specification must be a whole rule";
  return descendants(choiceOf(alternatives))
    .filter((node, index) => index > 0 && node.kind === "pointer")
    .map((place) => ({ place, message }));
}

function withAdvice({ place, message, dialect }: Fault): Complaint {
  return { place, message: dialect ? `${message}; --keep-going reads the other rules` : message };
}
