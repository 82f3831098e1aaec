// What both notations do once they know where their rules are: parse each, and gather the errors.

import { budgets, describeBudget, overBudget } from "../budgets.js";
import { GaveUp } from "../gave-up.js";
import { errorAt, type Located, noteAt, warningAt } from "../report/diagnostic.js";
import { fatalErrorAt } from "../report/errors.js";
import type { Place } from "../report/place.js";
import { describeCodePoint } from "../runtime/quote.js";
import type { Alternatives, Expression } from "../syntax/tree.js";
import { badBytesIn } from "./bad-bytes.js";
import type { Piece } from "./extract.js";
import type { Passage } from "./passage.js";
import type { Bracketed, Rule } from "./rule.js";
import type { TerminalsMark } from "./terminals.js";

/** Where one rule stands in a passage. */
export interface Span {
  readonly name: string;
  /** The indexes of its name and of its body. */
  readonly at: number;
  readonly bodyAt: number;
  /** Its right side, with a space for each character of a comment, so that indexes stay right. */
  readonly body: string;
  /** An error that was seen before parsing, such as an open quote. The body stops short of it. */
  readonly error?: Located | undefined;
}

/** What was found in one extract. */
export interface Parsed {
  readonly rules: readonly Rule[];
  /** Syntax errors that are in no rule. */
  readonly strays: readonly Located[];
  readonly marks: readonly TerminalsMark[];
}

/** Collects the diagnostics and nodes of one rule while it is parsed. Indexes are into its body. */
export class Findings {
  readonly #passage: Passage;
  readonly errors: Located[] = [];
  readonly diagnostics: Located[] = [];
  readonly bracketed: Bracketed[] = [];
  readonly #bodyAt: number;
  readonly #nodes = new Map<unknown, Map<string, Expression>>();
  #terms = 0;
  #levels = 0;

  constructor(passage: Passage, bodyAt: number) {
    this.#passage = passage;
    this.#bodyAt = bodyAt;
  }

  /** Records an error after which parsing can go on. */
  error(at: number, message: string, advice?: string): void {
    this.errors.push(syntaxError(this.placeOf(at), message, advice));
  }

  /** Records what the author may not have meant. A rule may have hundreds, so one of a kind is kept. */
  report(severity: "note" | "warning", kind: string, at: number, message: string): void {
    if (this.diagnostics.some((other) => other.kind === kind)) return;
    const make = severity === "note" ? noteAt : warningAt;
    this.diagnostics.push(make(kind, this.placeOf(at), message));
  }

  warn(kind: string, at: number, message: string): void {
    this.report("warning", kind, at, message);
  }

  /**
   * The node for a term. A term that occurs several times in a rule gets one node, made at its
   * first occurrence, because a node for each would take a hundred times the size of a long rule.
   * Two terms are the same if they have the same `text` and the same inner node, such as the `a` of
   * `a*`.
   */
  node(text: string, make: () => Expression, inner?: Expression): Expression {
    if (!this.#nodes.has(inner)) this.#nodes.set(inner, new Map());
    const known = this.#nodes.get(inner)!;
    if (!known.has(text)) known.set(text, make());
    return known.get(text)!;
  }

  placeOf(at: number): Place {
    return this.#passage.placeOf(this.#bodyAt + at);
  }

  spaceAt(at: number): Piece["space"] {
    return this.#passage.spaceAt(this.#bodyAt + at);
  }

  countTerm(weight = 1): void {
    if ((this.#terms += weight) > budgets.terms) throw overBudget(budgets.terms, "terms");
  }

  /** Counts a level of nesting that has no brackets, and so has not been counted with them. */
  countLevel(): void {
    if (++this.#levels > budgets.nesting)
      throw overBudget(budgets.nesting, "repetitions of a repetition");
  }
}

/** Gives the place of an index of some text. */
export type Locator = (at: number) => Place;

export function syntaxError(place: Place, message: string, advice?: string): Located {
  return errorAt("syntax", place, message, advice);
}

/** What differs between the notations in the parsing of a rule. */
export interface Parser {
  readonly parse: (body: string, findings: Findings) => Alternatives;
  /** The body with spaces in place of any prose, if the notation has that inside a rule. */
  readonly withoutProse?: (body: string) => string;
  /** Says why parsing stopped at an index of the body. */
  readonly explain: (body: string, at: number, placeOf: Locator) => Located;
}

/** The alternatives of a rule, or none if it has a syntax error, which is then among the errors. */
export function parseSpan(span: Span, findings: Findings, parser: Parser): Alternatives {
  const { name, at, bodyAt, body } = span;
  const placeOf: Locator = (index) => findings.placeOf(index);
  const badBytes = badBytesIn(parser.withoutProse?.(body) ?? body, placeOf);
  if (badBytes) {
    findings.errors.push(badBytes);
    return [];
  }
  let first = span.error;
  try {
    const alternatives = parser.parse(body, findings);
    if (!first) return alternatives;
  } catch (error) {
    if (error instanceof GaveUp) {
      first = syntaxError(placeOf(at - bodyAt), `${name} exceeds ${error.exceeded}`);
    } else {
      const stop = stopOf(error);
      // If the body was cut short at an error, the parser stops at its end, and that error is the
      // one to report.
      if (!first || (stop < body.trimEnd().length && placeOf(stop).offset < first.place.offset))
        first = parser.explain(body, stop, placeOf);
    }
  }
  findings.errors.push(first);
  return [];
}

/** Where a parser of Peggy's could go no further. */
function stopOf(error: unknown): number {
  if (!(error instanceof SyntaxError && "location" in error)) throw error;
  // Each parser has its own class of error, and they all have this field.
  return (error.location as { start: { offset: number } }).start.offset;
}

/** The message for a text whose first character is out of place, with a hint on what may be meant. */
export function unexpectedStart(rest: string, hint: string | undefined): string {
  const found = `unexpected ${describeCodePoint(rest.codePointAt(0)!)}`;
  return hint === undefined ? found : `${found}: ${hint}`;
}

export const wrongOperator = `expected a rule with ABNF's "=" or the W3C's "::=", and not ":="`;

/** A later file overrides single rules, but a file that has only `:=` is refused before that. */
export const operatorAdvice = {
  rule: 'rewrite the rule with "=" in a file of your own, and give that file after this one',
  file: 'rewrite the rules with "=" in a file of your own, and give that file in place of this one',
  ownFile: 'write "=" if the rule is ABNF, and "::=" if it is EBNF',
};

/** For a note on a guess at what a published document means. */
export const rewriteAdvice = "if that is wrong, write the rule out in a file of your own";

export const tooDeep = `these brackets exceed ${describeBudget(budgets.nesting, "levels of nesting")}`;

/** Gives a function that is told of each syntax error, and throws once a passage has too many. */
export function errorCounter(): (error: Located) => void {
  let count = 0;
  return ({ place }) => {
    if (++count < budgets.syntaxErrors) return;
    throw fatalErrorAt(
      place,
      `the file exceeds ${describeBudget(budgets.syntaxErrors, "syntax errors")}`,
    );
  };
}

/** Gives each rule the diagnostics of the markup in it. `starts` has where each rule starts. */
export function withMarkupDiagnostics(
  rules: readonly Rule[],
  starts: readonly number[],
  { extract }: Passage,
): Rule[] {
  const result = rules.map((rule) => ({
    ...rule,
    errors: [...rule.errors],
    diagnostics: [...rule.diagnostics],
  }));
  let [index, next] = [0, 0];
  for (const { text, diagnostic } of extract.pieces) {
    while ((starts[next] ?? Infinity) <= index) next++;
    const rule = result[Math.max(next - 1, 0)];
    index += text.length;
    if (!diagnostic || !rule) continue;
    // What was lost is the likely cause of any syntax error, and so comes first.
    if (diagnostic.severity === "error") rule.errors.unshift(diagnostic);
    else rule.diagnostics.push(diagnostic);
  }
  return result;
}
