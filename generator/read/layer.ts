import { type Complaint, throwIfAny } from "../report/errors.js";
import { formatPlace } from "../report/place.js";
import type { ParsedFile } from "./file.js";
import { settleLooseLines } from "./ebnf/headings.js";
import type { Doubt, Expression, Fault, Grammar, Production, Rule } from "./syntax.js";
import { choiceOf, descendants } from "./syntax.js";

/** The productions of one file. */
export interface Layer {
  readonly grammar: Grammar;
  /** About what is in no rule. */
  readonly notes: readonly Complaint[];
}

/** A fault makes its rule unreadable. In the user's own file it is an error, unless `keepGoing`. */
export function layerOf(file: ParsedFile, defined: ReadonlySet<string>, keepGoing: boolean): Layer {
  const grammar = new Map<string, Production>();
  const errors: Fault[] = [...file.strays];
  const notes = [...file.notes];
  const inTables = new Set(file.rules.filter((r) => r.foundIn === "rule").map(({ name }) => name));
  const quoted: Production[] = [];

  for (const found of file.rules) {
    const rule = settleLooseLines(found, defined);
    const faults = rule.faults.length > 0 ? rule.faults : innerPointers(rule);
    const production = productionOf(rule, faults[0], file, defined);
    const { name } = production;
    const first = grammar.get(name);
    for (const fault of faults) errors.push(fault);
    // A block on a page may quote or vary what a table defines.
    if (found.foundIn !== "rule" && inTables.has(name)) quoted.push(production);
    else if (!first || (isReadable(first) && !isReadable(production)))
      grammar.set(name, production);
    else if (isReadable(first) && differ(first, production)) {
      const message = `${name} is defined a second time, and differently`;
      errors.push(
        { place: production, message },
        { place: first, message: `this is the first definition of ${name}` },
      );
      const fault = { place: production, message: `${message} from ${formatPlace(first)}` };
      grammar.set(name, productionOf(rule, fault, file, defined));
    }
  }

  if (file.form === "text" && !keepGoing) throwIfAny(errors.map(withAdvice));
  for (const place of quoted.filter((other) => differ(other, grammar.get(other.name)!))) {
    notes.push({ place, message: `this ${place.name} is left out, as a table has another` });
  }
  for (const { place, message } of file.strays) {
    notes.push({ place, message: `left out, up to the next rule: ${message}` });
  }
  return { grammar, notes };
}

function productionOf(
  rule: Rule,
  fault: Fault | undefined,
  { terminals }: ParsedFile,
  defined: ReadonlySet<string>,
): Production {
  const { source, offset, name, label, sign, spelling } = rule;
  const expression: Expression = fault
    ? { kind: "unreadable", source, offset: fault.place.offset, message: fault.message }
    : choiceOf(rule.alternatives);
  const stands = ({ ifDefined = [] }: Doubt): boolean =>
    !fault && ifDefined.every((other) => other !== name && defined.has(other));
  const doubts = rule.doubts.filter(stands);
  const spacing = !terminals ? "unknown" : terminals.has(name) ? "explicit" : "implied";
  return {
    source,
    offset,
    name,
    label,
    expression,
    definition: `${sign} ${spelling}`,
    doubts,
    spacing,
  };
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

/** Whether two rules differ in more than spacing, quotes, comments and notes. */
function differ(first: Production, second: Production): boolean {
  const shapeOf = ({ expression }: Production): string =>
    JSON.stringify(expression, (key, value: unknown) =>
      key === "source" || key === "offset" ? undefined : value,
    );
  return shapeOf(first) !== shapeOf(second);
}

function withAdvice({ place, message, dialect }: Fault): Complaint {
  return { place, message: dialect ? `${message}; --keep-going reads the other rules` : message };
}
