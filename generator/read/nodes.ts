import { describeLimit, limits } from "../limits.js";
import { type Complaint, GrammarError, throwIfAny } from "../report/errors.js";
import type { Place, Source } from "../report/place.js";
import type { Alternatives, Expression, LooseLine, Range, Rule } from "./syntax.js";
import { choiceOf, combine } from "./syntax.js";
import { describeUnexpected, expectedRule } from "./unexpected.js";

/** Literals and classes, which stay as they are, or a run of what means nothing. */
const keptOrBlank =
  /(?:[\s\u200B]+|\/\*[^]*?\*\/|\[\s*(?:WFC|VC|NSC):[^\]]+\]){1,50}|('[^']*'|"[^"]*"|\[[^\]]*\])/gi;

/** The actions of notation.peggy. Offsets are into the parsed text; `toOffset` finds the file's. */
export class NodeBuilder {
  readonly #text: string;
  readonly #source: Source;
  readonly #toOffset: (offset: number) => number;
  readonly #complaints: Complaint[] = [];
  #noBreakSpaceInLiteral: number | undefined;
  #noBreakSpaceAsSpace = false;
  #rule = { at: 0, name: "", terms: 0 };

  constructor(text: string, source: Source, toOffset: (offset: number) => number) {
    this.#text = text;
    this.#source = source;
    this.#toOffset = toOffset;
  }

  /** Throws for all that was wrong but did not stop the parser. */
  finish(): void {
    if (this.#noBreakSpaceInLiteral !== undefined && this.#noBreakSpaceAsSpace) {
      this.#complain(
        this.#noBreakSpaceInLiteral,
        "this no-break space may be a pasted space, as others in the file are; write #x20 or #xA0",
      );
    }
    throwIfAny(this.#complaints);
  }

  startRule(at: number, name: string): void {
    this.#rule = { at, name, terms: 0 };
  }

  rule(
    head: { label: string | undefined; name: string; offset: number },
    body: { alternatives: Alternatives; text: string },
    looseLines: readonly LooseLine[],
  ): Rule {
    const spelling = body.text.replace(keptOrBlank, (_, kept?: string) => kept ?? " ");
    const afterName = head.offset + head.name.length;
    this.#noBreakSpaceAsSpace ||= this.#text.slice(afterName, afterName + 8).includes("\xA0");
    const { alternatives } = body;
    return { ...head, ...this.#place(head.offset), alternatives, spelling, looseLines };
  }

  looseLine(at: number, text: string): LooseLine {
    return { ...this.#place(at), text: text.trimEnd() };
  }

  group(start: number, alternatives: Alternatives, closed: boolean, end: number): Expression {
    if (!closed) {
      if (this.#strayCharacter(end)) this.unexpected(end);
      this.#fail(start, 'this "(" is never closed');
    }
    return choiceOf(alternatives);
  }

  difference(head: Expression, tail: readonly Expression[]): Expression {
    return tail.length === 0 ? head : combine("difference", [head, ...tail]);
  }

  /** Marks in a row collapse into one, so that they add no depth: `a+?` is `a*`. */
  repeat(item: Expression, marks: readonly ("?" | "*" | "+")[]): Expression {
    this.#countTerm();
    const [first] = marks;
    if (first === undefined) return item;
    const mark = marks.every((other) => other === first) ? first : "*";
    return { kind: "repeat", source: item.source, offset: item.offset, item, mark };
  }

  reference(at: number, name: string): Expression {
    return { kind: "reference", source: this.#source, offset: this.#toOffset(at), name };
  }

  pointer(at: number, url: string): Expression {
    return { kind: "pointer", source: this.#source, offset: this.#toOffset(at), url };
  }

  literal(at: number, value: string): Expression {
    this.#noteNoBreakSpace(at + 1, value);
    return { kind: "literal", source: this.#source, offset: this.#toOffset(at), value };
  }

  characters(at: number, negated: boolean, ranges: readonly Range[]): Expression {
    if (ranges.length === 0) this.#complain(at, "this class is empty");
    return { kind: "class", source: this.#source, offset: this.#toOffset(at), negated, ranges };
  }

  range(at: number, text: string, min: number, max: number): Range {
    this.#countTerm();
    if (min > max && min <= 0x10ffff) {
      this.#complain(at, `the range ${text} is reversed: it ends before it starts`);
    }
    return { min, max };
  }

  hex(at: number, digits: string): number {
    const value = Number.parseInt(digits, 16);
    if (value > 0x10ffff) {
      this.#complain(at, `#x${digits.slice(0, 20)} is past U+10FFFF, the last code point`);
    }
    return value;
  }

  checkClass(at: number, text: string): void {
    this.#noteNoBreakSpace(at, text);
    const dash = text.search(/(?<=[A-Za-z0-9])[\u2010-\u2015\u2212](?=[A-Za-z0-9#])/);
    if (dash >= 0) {
      this.#complain(
        at + dash,
        'this dash is not a hyphen; write "-" for a range, or its #x number',
      );
    }
  }

  checkDepth(at: number, depth: number): void {
    if (depth <= limits.nesting) return;
    const limit = describeLimit(limits.nesting, "levels of nesting");
    this.#fail(at, `these brackets pass ${limit}`);
  }

  /** Whether only spaces, or spaces after a comment, come before `at` on its line. */
  atLineStart(at: number): boolean {
    let index = at;
    while (index > 0 && /[^\S\n]|\u200B/.test(this.#text[index - 1]!)) index--;
    if (index === 0 || this.#text[index - 1] === "\n") return true;
    return index < at && this.#text.endsWith("*/", index) && this.#text[at] === "[";
  }

  unclosed(at: number, what: string): never {
    this.#fail(at, `this ${what} is never closed`);
  }

  notARule(at: number): never {
    this.#fail(at, expectedRule);
  }

  labelOrClass(at: number): never {
    this.#fail(at, "this could be a label or a class; start the next rule on a new line");
  }

  missing(at: number): never {
    if (this.#strayCharacter(at)) this.unexpected(at);
    const end = this.#text.slice(0, at).trimEnd().length;
    this.#fail(end, "expected a name, a literal, a class, #xN or a group here");
  }

  unexpected(at: number): never {
    this.#fail(at, describeUnexpected(this.#text.slice(at, at + 200)));
  }

  /** Whether what stands at `at` is neither the end, an operator, nor the start of a rule. */
  #strayCharacter(at: number): boolean {
    return /[^\w[|)]/.test(this.#text.charAt(at));
  }

  #countTerm(): void {
    if (++this.#rule.terms <= limits.terms) return;
    const limit = describeLimit(limits.terms, "terms");
    this.#fail(this.#rule.at, `${this.#rule.name} passes ${limit}`);
  }

  #noteNoBreakSpace(at: number, text: string): void {
    const index = text.indexOf("\xA0");
    if (index >= 0) this.#noBreakSpaceInLiteral ??= at + index;
  }

  #place(at: number): Place {
    return { source: this.#source, offset: this.#toOffset(at) };
  }

  #complain(at: number, message: string): void {
    this.#complaints.push({ place: this.#place(at), message });
  }

  #fail(at: number, message: string): never {
    this.#complain(at, message);
    throw new GrammarError(this.#complaints);
  }
}
