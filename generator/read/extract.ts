import { Parser } from "htmlparser2";
import { describeLimit, limits } from "../limits.js";
import { errorAt } from "../report/errors.js";
import type { Source } from "../report/place.js";

/** A run of text from a page, and the offset in the page at which it starts. */
export interface Piece {
  readonly text: string;
  readonly offset: number;
}

/** The text of one production, without its markup. */
export type Extract = readonly Piece[];

export type Attributes = Readonly<Record<string, string>>;

export interface Visitor {
  /** Whether to pass over an element and all that is in it. */
  skips(name: string, attributes: Attributes): boolean;
  open(name: string, attributes: Attributes, offset: number): void;
  close(name: string): void;
  text(piece: Piece): void;
}

/** Streams a page through a visitor. No tree is built, so memory follows what the visitor keeps. */
export function visitMarkup(source: Source, mode: "html" | "xml", visitor: Visitor): void {
  let depth = 0;
  let skippedAt = Infinity;
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        if (++depth > limits.openElements) {
          const limit = describeLimit(limits.openElements, "levels of nesting");
          throw errorAt({ source, offset: parser.startIndex }, `these elements pass ${limit}`);
        }
        if (depth > skippedAt) return;
        if (visitor.skips(name, attributes)) skippedAt = depth;
        else visitor.open(name, attributes, parser.startIndex);
      },
      onclosetag(name) {
        if (depth < skippedAt) visitor.close(name);
        if (depth-- === skippedAt) skippedAt = Infinity;
      },
      ontext(text) {
        if (depth < skippedAt) visitor.text({ text, offset: parser.startIndex });
      },
    },
    // XML has entities of its own, which xmlspec.ts expands along with the predefined ones.
    { xmlMode: mode === "xml", decodeEntities: mode === "html", recognizeSelfClosing: true },
  );
  parser.end(source.text);
}

/**
 * Adds text as a browser shows it: each run of white space becomes one space. So a formatter that
 * breaks a line inside a literal changes nothing.
 */
export function appendText(pieces: Piece[], { text, offset }: Piece): void {
  let copied = 0;
  const keep = (piece: string, index: number): void => {
    const skip = piece.startsWith(" ") && pieces.at(-1)?.text.endsWith(" ") ? 1 : 0;
    if (piece.length > skip)
      pieces.push({ text: piece.slice(skip), offset: offset + index + skip });
  };
  for (const { 0: run, index } of text.matchAll(/[ \t\n]{2,}|[\t\n]/g)) {
    keep(`${text.slice(copied, index)} `, copied);
    copied = index + run.length;
  }
  keep(text.slice(copied), copied);
}
