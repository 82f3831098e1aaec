// What both notations do once they know where their rules are: parse each, and gather the faults.

import { describeLimit, LimitExceeded, limits } from "../limits.js";
import { errorAt } from "../report/errors.js";
import type { Place } from "../report/place.js";
import { describeCodePoint } from "../runtime/quote.js";
import type { Piece } from "./extract.js";
import type { Passage } from "./passage.js";
import type { Alternatives, Doubt, Expression, Fault, Rule } from "./syntax.js";
import type { TerminalsMark } from "./terminals.js";

/** What is wrong at an index of a passage. */
export interface Mistake {
  readonly at: number;
  readonly message: string;
  /** Whether the text is right in a dialect of the notation, and so no typo. */
  readonly dialect?: boolean;
}

/** Where one rule stands in a passage. */
export interface Span {
  readonly name: string;
  /** The indexes of its name and of its body. */
  readonly at: number;
  readonly bodyAt: number;
  /** Its right side, with a space for each character of a comment, so that indexes stay right. */
  readonly body: string;
  /** A mistake that was seen before parsing, such as an open quote. The body stops short of it. */
  readonly mistake?: Mistake | undefined;
}

/** What was found in one extract. */
export interface Parsed {
  readonly rules: readonly Rule[];
  /** Syntax errors that are in no rule. */
  readonly strays: readonly Fault[];
  readonly marks: readonly TerminalsMark[];
}

/**
 * Collects the faults, doubts and nodes of one rule while it is parsed. Indexes are into its body.
 */
export class Findings {
  readonly #passage: Passage;
  readonly faults: Fault[] = [];
  readonly doubts: Doubt[] = [];
  readonly #bodyAt: number;
  readonly #kindsOfDoubt = new Set<unknown>();
  readonly #nodes = new Map<unknown, Map<string, Expression>>();
  #terms = 0;

  constructor(passage: Passage, bodyAt: number) {
    this.#passage = passage;
    this.#bodyAt = bodyAt;
  }

  /** Records a mistake after which parsing can go on. */
  fault(at: number, message: string, dialect = false): void {
    this.faults.push({ place: this.placeOf(at), message, dialect });
  }

  /** Records what the author may not have meant. A rule may have hundreds, so one of a kind is kept. */
  doubt(doubt: Doubt, kind: unknown = doubt.message): void {
    if (!this.#kindsOfDoubt.has(kind)) this.doubts.push(doubt);
    this.#kindsOfDoubt.add(kind);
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

  countTerm(): void {
    if (++this.#terms > limits.terms) throw new LimitExceeded(limits.terms, "terms");
  }
}

/** What differs between the notations in the parsing of a rule. */
export interface Parser {
  readonly parse: (body: string, findings: Findings) => Alternatives;
  /** Says why parsing stopped at an index of the body. */
  readonly explain: (body: string, at: number) => Mistake;
}

/** The alternatives of a rule, or none if it has a syntax error, which is then among the faults. */
export function parseSpan(span: Span, findings: Findings, parser: Parser): Alternatives {
  const { name, at, bodyAt, body, mistake } = span;
  let alternatives: Alternatives = [];
  let first = mistake && { ...mistake, at: mistake.at - bodyAt };
  try {
    alternatives = parser.parse(body, findings);
  } catch (error) {
    if (error instanceof LimitExceeded) {
      first = { at: at - bodyAt, message: `${name} passes ${error.message}` };
    } else {
      const stop = stopOf(error);
      // If the body was cut short at a mistake, the parser stops at its end, and that mistake is
      // the one to report.
      if (!first || stop < Math.min(first.at, body.trimEnd().length))
        first = parser.explain(body, stop);
    }
  }
  if (!first) return alternatives;
  findings.fault(first.at, first.message, first.dialect);
  return [];
}

/** Where a parser of Peggy's could go no further. */
function stopOf(error: unknown): number {
  if (!(error instanceof SyntaxError && "location" in error)) throw error;
  // Each parser has its own class of error, and they all have this field.
  return (error.location as { start: { offset: number } }).start.offset;
}

/** Hints on what may have been meant, each with a regex for the text that it is about. */
export type Advice = readonly (readonly [RegExp, string])[];

/** The message for a text whose first character is out of place, with the first hint that fits. */
export function unexpectedStart(rest: string, advice: Advice): string {
  const found = `unexpected ${describeCodePoint(rest.codePointAt(0)!)}`;
  const hint = advice.find(([pattern]) => pattern.test(rest))?.[1];
  return hint === undefined ? found : `${found}: ${hint}`;
}

export function faultOf(passage: Passage, { at, ...fault }: Mistake): Fault {
  return { place: passage.placeOf(at), ...fault };
}

export const wrongSign = `expected a rule with ABNF's "=" or the W3C's "::=", and not ":="`;

export const tooDeep = `these brackets pass ${describeLimit(limits.nesting, "levels of nesting")}`;

/** Gives a function that is told of each syntax error, and throws once a passage has too many. */
export function errorCounter(): (fault: Fault) => void {
  let count = 0;
  return ({ place }) => {
    if (++count < limits.syntaxErrors) return;
    throw errorAt(place, `the file passes ${describeLimit(limits.syntaxErrors, "syntax errors")}`);
  };
}

/**
 * Attaches each remark from the markup to the rule that it stands in. `starts` has where each rule
 * starts.
 */
export function withRemarks(
  rules: readonly Rule[],
  starts: readonly number[],
  { source, extract }: Passage,
): Rule[] {
  const result = rules.map((rule) => ({
    ...rule,
    faults: [...rule.faults],
    doubts: [...rule.doubts],
  }));
  let [index, next] = [0, 0];
  for (const { text, offset, remark } of extract.pieces) {
    while ((starts[next] ?? Infinity) <= index) next++;
    const rule = result[Math.max(next - 1, 0)];
    index += text.length;
    if (!remark || !rule) continue;
    const complaint = { place: { source, offset }, message: remark.message };
    // What was lost is the likely cause of any syntax error, and so comes first.
    if (remark.fatal) rule.faults.unshift(complaint);
    else rule.doubts.push(complaint);
  }
  return result;
}
