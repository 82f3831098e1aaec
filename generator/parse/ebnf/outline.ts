// Finds where each rule of an EBNF text starts and ends. The notation has no terminator at the end of a
// rule: it runs on to the next `Name ::=`, less any headings above that.

import type { Located } from "../../report/diagnostic.js";
import { type Span, syntaxError } from "../parse-rules.js";
import type { Passage } from "../passage.js";
import { announcesTerminals } from "../terminals.js";
import { Body, unclosedAt } from "./body.js";
import {
  type BadHead,
  badHeadAt,
  directiveAt,
  type Head,
  headAt,
  markedHeadAt,
  namesParts,
  wordsAt,
} from "./heads.js";
import { type Comment, Tokens } from "./tokens.js";
import { expectedRule, unexpectedAt } from "./unexpected.js";

/** A line of bare words. */
export interface Line {
  readonly at: number;
  readonly end: number;
}

export type Segment =
  | (Span & {
      /** `pass` is the expression after `@pass`, which is checked and then dropped. */
      readonly kind: "rule" | "pass";
      readonly label: string | undefined;
      /** The lines of bare words below it, which may be headings or more of the rule. */
      readonly looseLines: readonly Line[];
      readonly ambiguousLabelAt: number | undefined;
      readonly constraints?: readonly string[];
    })
  | { readonly kind: "stray"; readonly error: Located }
  | { readonly kind: "terminals"; readonly at: number; readonly isDirective: boolean };

/** The segments of a passage, in order. */
export function segmentsOf(
  passage: Passage,
  isRex: boolean,
  readsParts: boolean,
): Iterable<Segment> {
  return new Outliner(passage, isRex, readsParts).segments();
}

class Outliner {
  readonly #passage: Passage;
  readonly #isRex: boolean;
  readonly #readsParts: boolean;
  readonly #tokens: Tokens;
  /** Whether markup sets the passage apart as a rule, so that it has no headings. */
  readonly #isMarked: boolean;
  /** Where the next token starts. */
  #index = 0;
  #seenRule = false;
  #labelsStandAlone = true;
  /** Lines before this index are known not to be headings. That keeps looking ahead linear. */
  #insideRuleUntil = 0;
  /** The indexes of comments that announce the terminals, and have not been given out yet. */
  readonly #announcements: number[] = [];

  constructor(passage: Passage, isRex: boolean, readsParts: boolean) {
    this.#isRex = isRex;
    this.#readsParts = readsParts;
    this.#passage = passage;
    this.#isMarked = passage.extract.kind === "rule";
    this.#tokens = new Tokens(passage.text, !this.#isMarked);
  }

  *segments(): Generator<Segment> {
    this.#moveTo(0);
    if (this.#isMarked) {
      const head = markedHeadAt(this.#tokens, this.#index);
      if (!head) {
        yield {
          kind: "stray",
          error: syntaxError(this.#passage.placeOf(this.#index), expectedRule),
        };
        return;
      }
      yield this.#readRule(head);
    }
    while (this.#index < this.#passage.text.length) {
      const segment = this.#readPart();
      if (segment) yield segment;
      for (const at of this.#announcements.splice(0))
        yield { kind: "terminals", at, isDirective: false };
    }
  }

  #readPart(): Segment | undefined {
    const [tokens, at] = [this.#tokens, this.#index];
    const head = headAt(tokens, at, this.#labelsStandAlone);
    if (head) return this.#readRule(head);

    const directiveEnd = directiveAt(tokens, at);
    if (directiveEnd !== undefined && tokens.text.startsWith("@pass", at)) {
      return this.#readBody("pass", { name: "@pass", nameAt: at, end: directiveEnd });
    }
    if (directiveEnd !== undefined) {
      this.#moveTo(directiveEnd);
      return { kind: "terminals", at, isDirective: true };
    }

    const badHead = this.#badHeadAt(at);
    const wordsEnd = badHead ? undefined : this.#wordsAt(at);
    if (wordsEnd !== undefined) {
      this.#noteAnnouncement(at, wordsEnd);
      this.#moveTo(wordsEnd);
      return undefined;
    }

    // All else is an error, and reading goes on at the next rule.
    const unclosed = tokens.text.startsWith("/*", at) ? unclosedAt(tokens.text, at) : undefined;
    const [{ placeOf }, wrongAt] = [this.#passage, unclosed ? at : (badHead?.operatorAt ?? at)];
    const error = unclosed
      ? syntaxError(placeOf(at), unclosed)
      : unexpectedAt(tokens.text, wrongAt, placeOf, this.#isRex);
    do this.#moveTo(tokens.at(this.#index).end);
    while (!this.#endsRule(this.#index, wrongAt));
    if (!badHead?.named) return { kind: "stray", error };
    const { name, nameAt } = badHead.named;
    const nothing = { label: undefined, body: "", looseLines: [], ambiguousLabelAt: undefined };
    return { kind: "rule", name, at: nameAt, bodyAt: wrongAt, error, ...nothing };
  }

  #readRule(head: Head): Segment {
    this.#seenRule = true;
    this.#labelsStandAlone = head.labelIsAlone;
    return this.#readBody("rule", head);
  }

  #readBody(
    kind: "rule" | "pass",
    head: Pick<Head, "name" | "nameAt" | "end"> & Partial<Head>,
  ): Segment {
    const body = new Body(this.#passage, this.#tokens, head.end);
    let looseLines: Line[] = [];
    this.#moveTo(head.end, body);
    while (!this.#endsRule(this.#index)) {
      if (body.isComplete && (looseLines = this.#readLooseLines()).length > 0) break;
      const token = this.#tokens.at(this.#index);
      body.addToken(this.#index, token);
      this.#moveTo(token.end, body);
    }
    const { name, nameAt: at, end: bodyAt, label } = head;
    const { text, error, ambiguousLabelAt, constraints } = body;
    const span = { name, at, bodyAt, body: text, error };
    return { kind, ...span, label, looseLines, ambiguousLabelAt, constraints };
  }

  /** Reads lines of bare words, if nothing else stands between here and the next rule. */
  #readLooseLines(): Line[] {
    if (this.#index < this.#insideRuleUntil) return [];
    const lines: Line[] = [];
    let at = this.#index;
    while (!this.#endsRule(at)) {
      const end = this.#wordsAt(at);
      if (end === undefined) {
        this.#insideRuleUntil = at;
        return [];
      }
      lines.push({ at, end });
      at = this.#tokens.skip(end);
    }
    for (const line of lines) {
      this.#noteAnnouncement(line.at, line.end);
      this.#moveTo(line.end);
    }
    return lines;
  }

  /**
   * A line such as `A := b`, which tries to start a rule. Above the first rule it is taken for a
   * title.
   */
  #badHeadAt(at: number): BadHead | undefined {
    return this.#seenRule ? badHeadAt(this.#tokens, at, this.#labelsStandAlone) : undefined;
  }

  #wordsAt(at: number): number | undefined {
    if (this.#isMarked) return undefined;
    if (!this.#seenRule) return wordsAt(this.#tokens, at, "title");
    const isParts =
      this.#readsParts && this.#tokens.text[at - 1] !== "\n" && namesParts(this.#tokens, at);
    return this.#tokens.startsLine(at) && !isParts
      ? wordsAt(this.#tokens, at, "heading")
      : undefined;
  }

  /**
   * Whether a rule, a directive or a heading starts at an index. Indexes up to `notBefore` are
   * known not to.
   */
  #endsRule(at: number, notBefore = -1): boolean {
    const tokens = this.#tokens;
    if (at >= tokens.text.length) return true;
    if (at <= notBefore || !/[\w[<@]/.test(tokens.text[at]!)) return false;
    const head = headAt(tokens, at, this.#labelsStandAlone) ?? directiveAt(tokens, at);
    return (head ?? this.#badHeadAt(at)) !== undefined;
  }

  /** Goes on to the first token from an index on. The comments on the way go to `body`. */
  #moveTo(index: number, body?: Body): void {
    this.#index = this.#tokens.skip(index, (comment: Comment) => {
      body?.addComment(comment);
      if (this.#tokens.startsLine(comment.start))
        this.#noteAnnouncement(comment.start, comment.end);
    });
  }

  #noteAnnouncement(at: number, end: number): void {
    if (this.#isMarked) return;
    if (announcesTerminals(this.#tokens.text.slice(at, end))) this.#announcements.push(at);
  }
}
