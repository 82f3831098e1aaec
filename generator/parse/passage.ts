import type { Place, Source } from "../report/place.js";
import { type Extract, type Piece, pieceFinder, textOf } from "./extract.js";

/** An extract as one text, which knows where in the file each of its characters stands. */
export class Passage {
  readonly source: Source;
  readonly extract: Extract;
  readonly text: string;
  readonly #find: ReturnType<typeof pieceFinder>;

  constructor(source: Source, extract: Extract) {
    this.source = source;
    this.extract = extract;
    this.text = textOf(extract.pieces);
    this.#find = pieceFinder(extract.pieces);
  }

  offsetOf(index: number): number {
    return this.#find(index).offset;
  }

  readonly placeOf = (index: number): Place => {
    return { source: this.source, offset: this.offsetOf(index) };
  };

  /** If the character at this index is a space that markup put there, which kind it is. */
  spaceAt(index: number): Piece["space"] {
    return this.text[index] === " " ? this.#find(index).piece.space : undefined;
  }
}
