// The tokens of an EBNF text, as far as they are needed to tell where its rules start and end.

export interface Token {
  readonly kind: "literal" | "class" | "word" | "punctuation";
  readonly end: number;
}

/** A comment, or a note on a constraint such as `[WFC: ...]`. */
export interface Comment {
  readonly start: number;
  readonly end: number;
  readonly endsWithLine: boolean;
}

const space = /[\s\u200B]+/y;
const spaceInLine = /(?:[^\S\n]|\u200B)[^\S\n]*/y;
/**
 * A note such as `[WFC: ...]`. If its `]` is missing, the match must not run on into the next rule.
 */
const constraint = /\[[^\S\n]*(?:WFC|VC|NSC):(?:(?!\n[^\]]{0,200}::=)[^\]]){1,200}\]/iy;
const lineComment = /(?:\/\/|#(?=[\s\u200B#!*=-]|$))[^\n]*/y;
/**
 * A `#` at the margin starts a comment. But `#20` and `#PCDATA` are mistakes, which have to be
 * reported.
 */
const commentAtMargin = /#(?![xXU]|[0-9a-fA-F]+(?![0-9a-zA-Z])|[A-Z]{3})[^\n]*/y;
const literal = /'[^'\n]*'|"[^"\n]*"/y;
const word = /#x[0-9a-fA-F]+|\w[\w-]*/y;

/** A name, bare or in angle brackets. */
export const namePattern = String.raw`[A-Za-z_](?:[\w-]*\w)?|<[A-Za-z_](?:[\w -]*\w)?>`;

/** What a production is called: `<room number>` is `room-number`. */
export function nameOf(written: string): string {
  return written.replace(/^<|>$/g, "").replace(/ +/g, "-");
}

/** The constraints that a note or a comment states, such as `WFC: Legal Character`. */
export function constraintsIn(text: string): string[] {
  const all = text.matchAll(/(?:\[|^\/\*)\s*(WFC|VC|NSC):([^\]]{1,200}?)(?:\]|\*\/)/gi);
  return Array.from(
    all,
    ([, kind, name]) => `${kind!.toUpperCase()}: ${name!.trim().replace(/\s+/g, " ")}`,
  );
}

/** Finds tokens at any index of a text. It keeps no position of its own. */
export class Tokens {
  readonly text: string;
  /** Whether lines mean anything. In a rule that markup sets apart, they are only its layout. */
  readonly #hasLines: boolean;
  readonly #lastCommentEnd: number;
  /** A stretch in which no class closes. It spares a search for each `[` of a long line. */
  #unclosed = { from: 0, to: 0 };

  constructor(text: string, hasLines: boolean) {
    this.text = text;
    this.#hasLines = hasLines;
    this.#lastCommentEnd = text.lastIndexOf("*/");
  }

  /** The end of a sticky regex's match at an index. */
  match(regex: RegExp, index: number): number | undefined {
    regex.lastIndex = index;
    return regex.test(this.text) ? regex.lastIndex : undefined;
  }

  /** The index after any space and comments. `seen` is told of each comment. */
  skip(index: number, seen?: (comment: Comment) => void): number {
    return this.#skipOver(space, index, seen);
  }

  /** The same, but it stops at a line break that is outside a comment. */
  skipInLine(index: number): number {
    return this.#skipOver(spaceInLine, index);
  }

  /** The token at an index. A quote or a bracket that is never closed is a token of one character. */
  at(index: number): Token {
    const first = this.text[index];
    const kind = first === "[" ? "class" : first === "'" || first === '"' ? "literal" : "word";
    const end =
      kind === "class"
        ? this.#endOfClass(index)
        : this.match(kind === "word" ? word : literal, index);
    if (end === undefined) return { kind: "punctuation", end: index + 1 };
    // A hyphen at the end of a word is a difference.
    return { kind, end: kind === "word" && this.text[end - 1] === "-" ? end - 1 : end };
  }

  /** Whether nothing but space comes before this index on its line. */
  startsLine(index: number): boolean {
    const before = this.endOfPrevious(index);
    return before === 0 || this.text[before - 1] === "\n";
  }

  /** The index before any space that stands before this one on its line. */
  endOfPrevious(index: number): number {
    while (index > 0 && /[^\S\n]|\u200B/.test(this.text[index - 1]!)) index--;
    return index;
  }

  #skipOver(blank: RegExp, start: number, seen?: (comment: Comment) => void): number {
    for (let index = start; ;) {
      const afterSpace = this.match(blank, index);
      const comment = afterSpace === undefined ? this.#commentAt(index) : undefined;
      if (comment) seen?.(comment);
      const next = afterSpace ?? comment?.end;
      if (next === undefined) return index;
      index = next;
    }
  }

  #commentAt(start: number): Comment | undefined {
    const first = this.text[start];
    if (first !== "/" && first !== "#" && first !== "[") return undefined;
    const isBlock = this.text.startsWith("/*", start) && this.#lastCommentEnd >= start + 2;
    const closed = isBlock ? this.text.indexOf("*/", start + 2) + 2 : this.match(constraint, start);
    if (closed !== undefined) return { start, end: closed, endsWithLine: false };
    const atMargin = first === "#" && this.#hasLines && this.startsLine(start);
    const end =
      this.match(lineComment, start) ?? (atMargin ? this.match(commentAtMargin, start) : undefined);
    return end === undefined ? undefined : { start, end, endsWithLine: true };
  }

  #endOfClass(start: number): number | undefined {
    if (this.#unclosed.from <= start && start < this.#unclosed.to) return undefined;
    const end = this.match(/[^\]\n]*/y, start)!;
    if (this.text[end] === "]") return end + 1;
    this.#unclosed = { from: start, to: end };
    return undefined;
  }
}
