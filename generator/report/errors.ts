// The errors that the library throws. Their messages are formatted for `generate`. Each also keeps its
// words, so that another command can format them with its own flags.

import { withCaret } from "./caret.js";
import { errorAt, joined, type Located, type Words, words } from "./diagnostic.js";
import { formatPlace, lineAt, locate, type Location, type Place } from "./place.js";
import { sentenceOf, formatWords } from "./text.js";

const maxProblems = 20;

/** This is no field of the errors, because it is not part of their interface. */
const wordsByError = new WeakMap<object, Words>();

/** What one of our errors says, or `undefined` for anything else that was thrown. */
export function wordsOf(error: unknown): Words | undefined {
  return error instanceof Error ? wordsByError.get(error) : undefined;
}

/** TypeScript's `ErrorOptions`, which a project with a `lib` before ES2022 does not have. */
interface Options {
  readonly cause?: unknown;
}

class GeneratorError extends Error {
  constructor(message: Words, options?: Options) {
    super(formatWords(message), options);
    wordsByError.set(this, message);
  }
}

/** A grammar cannot be read, or what was asked for cannot be compiled. */
export class GrammarError extends GeneratorError {
  override readonly name = "GrammarError";
  /**
   * The first 20 things that are wrong. The message says how many more there are. An `excerpt` is
   * the line, and a second line with a caret under the column.
   */
  readonly problems: readonly (Location & { readonly message: string; readonly excerpt: string })[];

  constructor(errors: readonly Pick<Located, "place" | "message" | "advice">[]) {
    const shown = errors.slice(0, maxProblems);
    const entries = shown.map((error) => {
      const heading = { highlight: `${formatPlace(error.place)}:` };
      return words`${heading} ${sentenceOf(error)}\n${excerptAt(error.place)}`;
    });
    const more = errors.length - shown.length;
    super(joined(more > 0 ? [...entries, `and ${more} more`] : entries, "\n"));
    this.problems = shown.map((error) => ({
      ...locate(error.place),
      message: formatWords(sentenceOf(error)),
      excerpt: formatWords(excerptAt(error.place)),
    }));
  }
}

/** An option or argument is wrong, such as an unknown edition or production. */
export class UsageError extends GeneratorError {
  override readonly name = "UsageError";

  constructor(message: Words = "", options?: Options) {
    super(message, options);
  }
}

/** A file cannot be read or written. */
export class FileError extends GeneratorError {
  override readonly name = "FileError";
  readonly path: string;

  constructor(path: string, message: Words, options?: Options) {
    super(words`${path}: ${message}`, options);
    this.path = path;
  }
}

/** The error for a file that cannot be read at all. */
export function fatalErrorAt(place: Place, message: Words, advice?: Words): GrammarError {
  return new GrammarError([errorAt("file", place, message, advice)]);
}

export function throwIfAny(errors: readonly Located[]): void {
  if (errors.length > 0) throw new GrammarError(errors);
}

function excerptAt(place: Place): Words {
  const line = lineAt(place);
  return withCaret(line.text.replaceAll("\t", " "), line.index);
}
