import { budgets } from "../../budgets.js";
import type { Located } from "../../report/diagnostic.js";
import { syntaxError, tooDeep } from "../parse-rules.js";
import type { Passage } from "../passage.js";
import { headFollows, plainLabel } from "./heads.js";
import { type Comment, constraintsIn, type Token, type Tokens } from "./tokens.js";

const afterListOperator = /(?<=\s(?:\+\+|\*\*))\s/y;

/** Collects the right side of a rule, token by token, into the text that the parser gets. */
export class Body {
  /** The first error that can be seen without parsing, such as an open quote. The text ends there. */
  error: Located | undefined;
  /** The index of a class that may be meant as the next rule's label. */
  ambiguousLabelAt: number | undefined;
  readonly constraints: string[] = [];
  readonly #passage: Passage;
  readonly #tokens: Tokens;
  readonly #pieces: string[] = [];
  readonly #start: number;
  /** How far `#pieces` reach, and where the latest token ends. */
  #copied: number;
  #end: number;
  #depth = 0;
  #needsTerm = true;

  constructor(passage: Passage, tokens: Tokens, start: number) {
    this.#passage = passage;
    this.#tokens = tokens;
    this.#start = this.#copied = this.#end = start;
  }

  /** Whether the tokens so far could be a whole expression. */
  get isComplete(): boolean {
    return this.#depth <= 0 && !this.#needsTerm;
  }

  get text(): string {
    const rest = this.#passage.text.slice(this.#copied, this.#end);
    return (this.#pieces.join("") + rest).slice(0, this.#end - this.#start);
  }

  addComment({ start, end, endsWithLine }: Comment): void {
    if (this.error) return;
    this.#replace(start, " ".repeat(end - start));
    // A comment on a line of its own may be about the next rule.
    if (this.#passage.text[start] === "[" || !this.#tokens.startsLine(start)) {
      this.constraints.push(
        ...constraintsIn(this.#passage.text.slice(start, Math.min(end, start + 1000))),
      );
    }
    if (!endsWithLine || this.#passage.extract.kind !== "rule") return;
    // A browser shows a line break in markup as a space, unless a style sheet says otherwise.
    const { source, text } = this.#passage;
    const last = start + text.slice(start, end).trimEnd().length - 1;
    const inFile = source.text.slice(this.#passage.offsetOf(start), this.#passage.offsetOf(last));
    if (!inFile.includes("\n")) return;
    const message = "cannot tell where this comment ends, as the markup breaks its line";
    this.error = syntaxError(this.#passage.placeOf(start), message);
  }

  addToken(at: number, { kind, end }: Token): void {
    if (this.error) return;
    const char = kind === "punctuation" ? this.#passage.text[at]! : "";
    this.#depth += char === "(" ? 1 : char === ")" ? -1 : 0;
    this.#needsTerm =
      char === "|" || char === "-" || this.#tokens.match(afterListOperator, end) !== undefined;
    const message = kind === "class" ? this.#addClass(at, end) : this.#errorIn(char, at);
    if (message === undefined) this.#end = end;
    else this.error = syntaxError(this.#passage.placeOf(at), message);
  }

  #errorIn(char: string, at: number): string | undefined {
    return this.#depth > budgets.nesting
      ? tooDeep
      : char
        ? unclosedAt(this.#passage.text, at)
        : undefined;
  }

  /** Gives a message if the class cannot be told from a label. */
  #addClass(at: number, end: number): string | undefined {
    if (headFollows(this.#tokens, end)) {
      if (this.#tokens.match(plainLabel, at)) {
        return "this could be a label or a class; start the next rule on a new line";
      }
      if (this.#tokens.startsLine(at)) this.ambiguousLabelAt = at;
    }
    for (let index = at; index < end; index++) {
      if (this.#passage.spaceAt(index) === "layout") this.#replace(index, "\n");
    }
    return undefined;
  }

  #replace(start: number, replacement: string): void {
    this.#pieces.push(this.#passage.text.slice(this.#copied, start), replacement);
    this.#copied = start + replacement.length;
  }
}

/** The message for a quote, a bracket or a comment that is opened here and never closed. */
export function unclosedAt(text: string, at: number): string | undefined {
  const char = text[at];
  if (char === "'" || char === '"') return "this literal is never closed";
  if (char === "[") return "this class is never closed";
  return text.startsWith("/*", at) ? "this comment is never closed" : undefined;
}
