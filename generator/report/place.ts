import { widthOf } from "../runtime/text.js";

/** The text of one file, with LF for every line break. */
export interface Source {
  readonly name: string;
  readonly text: string;
  /** Set if a U+FFFD in the text may stand for bytes that could not be decoded. */
  readonly badBytes?: {
    readonly encoding: string;
    /** The offsets at which the file really has a U+FFFD. */
    readonly written: ReadonlySet<number>;
  };
}

/** A point in a source. `locate` gives its file, line and column. */
export interface Place {
  readonly source: Source;
  readonly offset: number;
}

/** Lines and columns count from 1, and columns count code points. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** The line that a place is on, and the place's index in it. */
export function lineAt({ source: { text }, offset }: Place): { text: string; index: number } {
  const start = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  const end = text.indexOf("\n", offset);
  return { text: text.slice(start, end < 0 ? undefined : end), index: offset - start };
}

/** The last answer for each source. Places mostly come in order, so counting resumes from it. */
const latest = new WeakMap<Source, { offset: number; line: number; column: number }>();

export function locate({ source, offset }: Place): Location {
  const known = latest.get(source);
  const at = known && known.offset <= offset ? known : { offset: 0, line: 1, column: 1 };
  while (at.offset < offset) {
    const codePoint = source.text.codePointAt(at.offset) ?? 0;
    at.offset += widthOf(codePoint);
    if (codePoint === 0x0a) at.line++;
    at.column = codePoint === 0x0a ? 1 : at.column + 1;
  }
  latest.set(source, at);
  return { file: source.name, line: at.line, column: at.column };
}

/** The name of a place's file without its folder, which is the same on every machine. */
export function fileNameOf({ source }: Place): string {
  return source.name.replace(/^.*[\\/]/s, "");
}

/** `file:line:column` for a place. */
export function formatPlace(place: Place): string {
  const { file, line, column } = locate(place);
  return `${file}:${line}:${column}`;
}
