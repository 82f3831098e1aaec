import type { ParsedFile } from "../documents/file.js";
import { type Position, positionFinder } from "../documents/headings.js";
import { codeOf } from "../parse/abnf/detect.js";
import { resolveLooseLines } from "../parse/ebnf/headings.js";
import { bracketedMistake } from "../parse/ebnf/lints.js";
import { syntaxError } from "../parse/parse-rules.js";
import type { FoundRule, Rule } from "../parse/rule.js";
import { flag, type Located, noteAt, words } from "../report/diagnostic.js";
import { throwIfAny } from "../report/errors.js";
import { choiceOf, descendants, type Expression, type Production } from "../syntax/tree.js";
import { differ } from "./structural-equality.js";

/** One rule as a production, with its names as they were written. A name may have several. */
export interface Definition extends Position, Pick<FoundRule, "operator" | "rhs"> {
  readonly production: Production;
  readonly file: ParsedFile;
}

/**
 * Turns a file's rules into definitions, with notes on the text that belongs to none. In a
 * published document, a rule with a syntax error becomes `unreadable`. In a grammar file this
 * throws, unless `keepGoing` is set.
 */
export function definitionsOf(
  file: ParsedFile,
  defined: ReadonlySet<string>,
  keepGoing: boolean,
): { definitions: Definition[]; notes: Located[] } {
  const syntaxErrors: Located[] = [...file.strays];
  const notes = [...file.notes];
  const positionOf = positionFinder(file.headings);
  const all = file.rules.map((found) => {
    const read = (defined.has("i") && found.ifIIsName) || found;
    const rule = withBracketedNames(resolveLooseLines(read, defined), defined);
    const errors = rule.errors.length > 0 ? rule.errors : innerPointers(rule);
    for (const error of errors) syntaxErrors.push(error);
    const production = productionOf({ ...found, ...rule }, errors[0], file);
    return { ...found, ...positionOf(rule.offset), production, file };
  });
  syntaxErrors.sort((a, b) => a.place.offset - b.place.offset);
  if (!file.isPublished && !keepGoing) throwIfAny(syntaxErrors.map(withAdvice));

  // A code block may quote or vary a rule that a table defines, so the table wins.
  const inTables = new Map(
    all.filter((one) => one.foundIn === "rule").map((one) => [one.name, one]),
  );
  const definitions = all.filter(({ name, foundIn, production: place }) => {
    const other = foundIn === "rule" ? undefined : inTables.get(name);
    if (other && differ(place, other.production)) {
      notes.push(noteAt("left out", place, `this ${name} is left out, as a table has another`));
    }
    return !other;
  });
  for (const { place, message, advice } of file.strays) {
    notes.push(noteAt("left out", place, words`left out, up to the next rule: ${message}`, advice));
  }
  return { definitions, notes };
}

function productionOf(
  rule: FoundRule,
  error: Located | undefined,
  { notation, terminals, isBuiltIn, isPublished, importedFrom, about }: ParsedFile,
): Production {
  const { source, offset, name, label, operator, rhs } = rule;
  const expression: Expression = error
    ? { kind: "unreadable", ...error.place, error }
    : expressionOf(rule);
  const joinsElements = /[\w)\]>] +[\w([<*%#]/.test(codeOf(rhs).replaceAll('""', " s "));
  const isTerminal =
    notation === "abnf" ? !(about.impliesSpace && joinsElements) : terminals?.has(name);
  return {
    source,
    offset,
    name,
    notation,
    plainName: name,
    isBuiltIn,
    isPublished,
    importedFrom: importedFrom?.name,
    isGuess: rule.isGuess ?? false,
    label,
    constraints: rule.constraints ?? [],
    expression,
    definition: `${operator} ${rhs}`,
    diagnostics: error ? [] : rule.diagnostics,
    spacing: isTerminal ? "explicit" : terminals || about.impliesSpace ? "implied" : "unknown",
  };
}

function expressionOf({ name, alternatives, lengths }: Rule): Expression {
  const item = choiceOf(alternatives);
  const { source, offset } = item;
  return lengths ? { kind: "limit", source, offset, rule: name, item, ...lengths } : item;
}

/** A rule with the mistakes added that its classes show, now that the productions' names are known. */
function withBracketedNames(rule: Rule, defined: ReadonlySet<string>): Rule {
  const mistakes = rule.bracketed
    .filter(({ names }) => names.every((name) => name !== rule.name && defined.has(name)))
    .map(bracketedMistake);
  return {
    ...rule,
    errors: [...rule.errors, ...mistakes.filter(({ severity }) => severity === "error")],
    diagnostics: [...rule.diagnostics, ...mistakes],
  };
}

function innerPointers(rule: Rule): Located[] {
  const message = "a pointer into another specification must be a whole rule";
  return descendants(expressionOf(rule))
    .filter((node, index) => index > 0 && node.kind === "pointer")
    .map((place) => syntaxError(place, message));
}

/** Syntax from a dialect of EBNF is no typo, so the user may just want the other rules. */
function withAdvice(error: Located): Located {
  const advice = words`${flag("keep-going")} reads the other rules`;
  return error.kind === "dialect" ? { ...error, advice } : error;
}
