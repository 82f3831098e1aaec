import { type Complaint, throwIfAny } from "../report/errors.js";
import { formatPlace } from "../report/place.js";
import { settleLooseLines } from "./ebnf/headings.js";
import type { ParsedFile } from "./file.js";
import { differ } from "./likeness.js";
import type { Doubt, Expression, Fault, Grammar, Production, Rule } from "./syntax.js";
import { choiceOf, descendants } from "./syntax.js";

/** The productions of one file. */
export interface Layer {
  readonly grammar: Grammar;
  /** More alternatives for a production of this file or an earlier one, as `=/` gives them. */
  readonly additions: readonly Production[];
  /** Notes on text that belongs to no rule. */
  readonly notes: readonly Complaint[];
}

/**
 * Turns a file's rules into productions. On a page, a rule with a syntax error becomes
 * `unreadable`. In a text file it throws, unless `keepGoing` is set.
 */
export function layerOf(file: ParsedFile, defined: ReadonlySet<string>, keepGoing: boolean): Layer {
  const grammar = new Map<string, Production>();
  const additions: Production[] = [];
  const syntaxErrors: Fault[] = [...file.strays];
  const clashes: Fault[] = [];
  const notes = [...file.notes];
  const inTables = new Set(file.rules.filter((r) => r.foundIn === "rule").map(({ name }) => name));
  const quoted: Production[] = [];
  // An RFC has its rules in its body, and again in an appendix.
  const lastCounts = file.notation === "abnf" && file.form === "page";

  for (const found of file.rules) {
    const rule = settleLooseLines(found, defined);
    const faults = rule.faults.length > 0 ? rule.faults : innerPointers(rule);
    const production = productionOf(rule, faults[0], file, defined);
    const { name } = production;
    const first = grammar.get(name);
    for (const fault of faults) syntaxErrors.push(fault);
    if (rule.sign === "=/") additions.push(production);
    // A block on a page may quote or vary what a table defines.
    else if (found.foundIn !== "rule" && inTables.has(name)) quoted.push(production);
    else if (!first) grammar.set(name, production);
    else if (lastCounts) grammar.set(name, laterOf(first, production));
    else if (isReadable(first) && !isReadable(production)) grammar.set(name, production);
    else if (isReadable(first) && differ(first, production)) {
      const message = `${name} is defined a second time, and differently`;
      clashes.push(
        { place: production, message },
        { place: first, message: `this is the first definition of ${name}` },
      );
      const fault = { place: production, message: `${message} from ${formatPlace(first)}` };
      grammar.set(name, productionOf(rule, fault, file, defined));
    }
  }

  syntaxErrors.sort((a, b) => a.place.offset - b.place.offset);
  if (file.form === "text" && !keepGoing) throwIfAny([...syntaxErrors, ...clashes].map(withAdvice));
  for (const place of quoted.filter((other) => differ(other, grammar.get(other.name)!))) {
    notes.push({ place, message: `this ${place.name} is left out, as a table has another` });
  }
  for (const { place, message } of file.strays) {
    notes.push({ place, message: `left out, up to the next rule: ${message}` });
  }
  return { grammar, additions, notes };
}

function productionOf(
  rule: Rule,
  fault: Fault | undefined,
  { notation, terminals }: ParsedFile,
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
    label,
    expression,
    definition: `${sign} ${spelling}`,
    doubts: rule.doubts.filter(stands),
    spacing: isTerminal ? "explicit" : terminals ? "implied" : "unknown",
  };
}

/** Of two definitions, the later one if it can be read, with a doubt if the earlier one differs. */
function laterOf(earlier: Production, later: Production): Production {
  const isPointer = ({ expression }: Production): boolean => expression.kind === "pointer";
  if (!isReadable(later)) return earlier;
  if (!isReadable(earlier) || (isPointer(earlier) && isPointer(later))) return later;
  if (!differ(earlier, later)) return { ...later, doubts: earlier.doubts };
  const message = `${later.name} is defined differently at ${formatPlace(earlier)}; this later one counts`;
  return { ...later, doubts: [...later.doubts, { place: later, message }] };
}

function innerPointers({ alternatives }: Rule): Fault[] {
  const message = "a pointer into another specification must be a whole rule";
  return descendants(choiceOf(alternatives))
    .filter((node, index) => index > 0 && node.kind === "pointer")
    .map((place) => ({ place, message }));
}

function isReadable({ expression }: Production): boolean {
  return expression.kind !== "unreadable";
}

function withAdvice({ place, message, dialect }: Fault): Complaint {
  return { place, message: dialect ? `${message}; --keep-going reads the other rules` : message };
}
