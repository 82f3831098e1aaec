// An extract is the text of some rules, taken out of its file and freed of markup. Each file format
// yields extracts, and the parsers see nothing else.

import type { Located } from "../report/diagnostic.js";
import type { Notation } from "../syntax/tree.js";

/** A run of text, and the offset in the file at which it starts. */
export interface Piece {
  readonly text: string;
  readonly offset: number;
  /**
   * Set if this piece is a space that came from markup. A `layout` space only stands between
   * elements, and is no member of a class. An `ambiguous` one touches a tag, and may or may not be
   * meant.
   */
  readonly space?: "layout" | "ambiguous";
  /** Set if markup was dropped or guessed at here. It is reported on the rule that holds the piece. */
  readonly diagnostic?: Located;
}

/** Text that may hold rules, without its markup. */
export interface Extract {
  readonly notation: Notation;
  /**
   * `rule`: the file marks where it starts and ends, so it holds no headings.
   * `text`: any number of rules.
   * `sample`: a block that holds rules or something else, and does not say which.
   * `code`: a block in a programming language. It is not read.
   */
  readonly kind: "rule" | "text" | "sample" | "code";
  readonly pieces: readonly Piece[];
  /** The constraints that the markup puts beside a `rule`, such as `WFC: Legal Character`. */
  readonly constraints?: readonly string[];
}

export function textOf(pieces: readonly Piece[]): string {
  return pieces.map((piece) => piece.text).join("");
}

/** Gives a function for the pieces that make up a stretch of the joined text. */
export function pieceSlicer(pieces: readonly Piece[]): (start: number, end: number) => Piece[] {
  const find = pieceFinder(pieces);
  return (start, end) => {
    const slice: Piece[] = [];
    for (let at = start; at < end; at += slice.at(-1)!.text.length) {
      const { piece, offset } = find(at);
      slice.push({
        text: piece.text.slice(offset - piece.offset, offset - piece.offset + end - at),
        offset,
      });
    }
    return slice;
  };
}

/** Gives the piece that an index of the joined text is in, and the index's offset in the file. */
export function pieceFinder(
  pieces: readonly Piece[],
): (index: number) => { piece: Piece; offset: number } {
  // The parser asks nearly in order, so each search starts where the last one ended.
  let at = 0;
  let start = 0;
  return (index) => {
    while (index < start) start -= pieces[--at]!.text.length;
    while (at + 1 < pieces.length && index >= start + pieces[at]!.text.length) {
      start += pieces[at++]!.text.length;
    }
    const piece = pieces[at]!;
    return { piece, offset: piece.offset + index - start };
  };
}

export function rangesOf({ pieces }: Extract): [number, number][] {
  return pieces.map(({ offset, text }) => [offset, offset + text.length]);
}

/** Gives a function that says whether an offset is in one of the ranges. Offsets must not go back. */
export function coverageOf(ranges: [number, number][]): (offset: number) => boolean {
  ranges.sort(([a], [b]) => a - b);
  let next = 0;
  return (offset) => {
    while (next < ranges.length && ranges[next]![1] <= offset) next++;
    return next < ranges.length && ranges[next]![0] <= offset;
  };
}
