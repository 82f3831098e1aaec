import { describeLimit, limits } from "../limits.js";
import type { RuleCollector } from "./rules.js";
import { suspicionsOf } from "./suspicions.js";
import { type Alternatives, choiceOf, combine, type Expression, type Range } from "./syntax.js";
import { describeUnexpected, expectedRule } from "./unexpected.js";

/** The actions of notation.peggy for expressions. Indexes are into the parsed text. */
export class NodeBuilder {
  readonly #rules: RuleCollector;
  readonly #text: string;
  /** Whether the text is someone else's, which the user cannot be asked to mend. */
  readonly #published: boolean;
  /** Whether no-break spaces stand round a `::=`, as in text that was pasted from a page. */
  readonly #pasted: boolean;
  readonly #lastCommentEnd: number;
  #rule = { at: 0, name: "", terms: 0 };

  constructor(rules: RuleCollector, published: boolean) {
    this.#rules = rules;
    this.#text = rules.text;
    this.#published = published;
    this.#pasted = /\xA0\s{0,8}::=|::=\s{0,3}\xA0/.test(rules.text);
    this.#lastCommentEnd = rules.text.lastIndexOf("*/");
  }

  startRule(at: number, name: string): void {
    this.#rule = { at, name, terms: 0 };
  }

  group(start: number, alternatives: Alternatives, closed: boolean, end: number): Expression {
    if (!closed) {
      if (this.#strayCharacter(end)) this.unexpected(end);
      this.#rules.halt(start, 'this "(" is never closed');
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
    return { kind: "reference", ...this.#rules.placeOf(at), name };
  }

  pointer(at: number, url: string): Expression {
    return { kind: "pointer", ...this.#rules.placeOf(at), url };
  }

  literal(at: number, text: string): Expression {
    this.#inspect(at, text, "layout");
    return { kind: "literal", ...this.#rules.placeOf(at), value: text.slice(1, -1) };
  }

  characters(at: number, negated: boolean, ranges: readonly Range[]): Expression {
    if (ranges.length === 0) this.#rules.complain(at, "this class is empty");
    return { kind: "class", ...this.#rules.placeOf(at), negated, ranges };
  }

  range(at: number, text: string, min: number, max: number): Range {
    this.#countTerm();
    if (min > max && min <= 0x10ffff) {
      this.#rules.complain(at, `the range ${text} is reversed: it ends before it starts`);
    }
    return { min, max };
  }

  /** `#00C0-#00D6`. As characters it would hold the reversed range `0-#`, and so has no meaning. */
  bareRange(at: number, text: string, first: string, last: string): Range {
    const meant = `#x${first}-#x${last}`;
    if (this.#published)
      this.#rules.note(at, `${text} is no range as it stands, and is read with #x`, "bare range");
    else this.#rules.complain(at, `${text} is no range; for code points, write ${meant}`);
    return this.range(at, meant, this.hex(at, first), this.hex(at, last));
  }

  hex(at: number, digits: string): number {
    const value = Number.parseInt(digits, 16);
    if (value > 0x10ffff) {
      this.#rules.complain(at, `#x${digits.slice(0, 20)} is past U+10FFFF, the last code point`);
    }
    return value;
  }

  checkClass(at: number, text: string): void {
    this.#inspect(at, text, "doubtful");
    const dash = text.search(/(?<=[A-Za-z0-9])[\u2010-\u2015\u2212](?=[A-Za-z0-9#])/);
    if (dash < 0) return;
    const advice = 'write "-" for a range, or its #x number';
    this.#rules.complain(at + dash, `this dash is not a hyphen; ${advice}`);
  }

  checkDepth(at: number, depth: number): void {
    if (depth <= limits.nesting) return;
    const limit = describeLimit(limits.nesting, "levels of nesting");
    this.#rules.halt(at, `these brackets pass ${limit}`);
  }

  /** A browser shows a line break in markup as a space, unless a style sheet says otherwise. */
  checkLineComment(at: number, text: string): void {
    if (!this.#rules.marked) return;
    const end = this.#rules.offsetOf(at + text.trimEnd().length - 1);
    if (this.#rules.source.text.slice(this.#rules.offsetOf(at), end).includes("\n")) {
      this.#rules.halt(at, "cannot tell where this comment ends, as the markup breaks its line");
    }
  }

  /** Whether a comment that opens at this index is ever closed. Spares a search for each one. */
  commentCloses(at: number): boolean {
    return this.#lastCommentEnd >= at;
  }

  /** Whether only spaces, or spaces after a comment, come before `at` on its line. */
  atLineStart(at: number): boolean {
    let index = at;
    while (index > 0 && /[^\S\n]|\u200B/.test(this.#text[index - 1]!)) index--;
    if (index === 0 || this.#text[index - 1] === "\n") return true;
    return index < at && this.#text.endsWith("*/", index) && this.#text[at] === "[";
  }

  unclosed(at: number, what: string): never {
    this.#rules.halt(at, `this ${what} is never closed`);
  }

  notARule(at: number): never {
    this.#rules.halt(at, expectedRule);
  }

  labelOrClass(at: number): never {
    this.#rules.halt(at, "this could be a label or a class; start the next rule on a new line");
  }

  missing(at: number): never {
    if (this.#strayCharacter(at)) this.unexpected(at);
    const end = this.#text.slice(0, at).trimEnd().length;
    this.#rules.halt(end, "expected a name, a literal, a class, #xN or a group here");
  }

  unexpected(at: number): never {
    const { message, dialect } = describeUnexpected(this.#text.slice(at, at + 200));
    this.#rules.halt(at, message, dialect);
  }

  /** Whether what stands at `at` is neither the end, an operator, nor the start of a rule. */
  #strayCharacter(at: number): boolean {
    return /^(?!<[\w-]+>|<\?TOKENS|@terminals|@pass)[^\w[|)]/.test(this.#text.slice(at, at + 200));
  }

  #countTerm(): void {
    if (++this.#rule.terms <= limits.terms) return;
    const limit = describeLimit(limits.terms, "terms");
    this.#rules.halt(this.#rule.at, `${this.#rule.name} passes ${limit}`);
  }

  /** Looks a class or literal over for what its author may not have meant. */
  #inspect(at: number, text: string, doubtfulSpace: "layout" | "doubtful"): void {
    const kept = this.#rules.withoutGaps(at, text);
    for (const { index, message, kind } of suspicionsOf(kept)) {
      this.#rules.note(kept === text ? at + index : at, message, kind);
    }
    for (const { 0: space, index } of text.matchAll(/[ \xA0]/g)) {
      if (space === "\xA0" && this.#pasted) {
        const message = "this no-break space may be a pasted space, as others in the file are";
        return this.#rules.complain(at + index, `${message}; write #x20 or #xA0`);
      }
      if (this.#rules.spaceAt(at + index) === doubtfulSpace) {
        this.#rules.note(at + index, "this space counts, though it may only set the markup apart");
      }
    }
  }
}
