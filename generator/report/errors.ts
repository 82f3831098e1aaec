import { withCaret } from "./caret.js";
import { formatLocation, lineAt, formatPlace, locate, type Location, type Place } from "./place.js";

/** One thing wrong with a grammar. */
export interface Problem extends Location {
  readonly message: string;
  /** The line, and a second line with a caret under the column. */
  readonly excerpt: string;
}

/** A problem whose line and column have not been counted yet. */
export interface Complaint {
  readonly place: Place;
  readonly message: string;
}

const mostProblems = 20;

/** A grammar cannot be read, or what was asked for cannot be compiled. */
export class GrammarError extends Error {
  override readonly name = "GrammarError";
  /** The first 20 problems. The message says how many more there are. */
  readonly problems: readonly Problem[];

  constructor(complaints: readonly Complaint[]) {
    const problems = complaints.slice(0, mostProblems).map(toProblem);
    const lines = problems.map((p) => `${formatLocation(p)}: ${p.message}\n${p.excerpt}`);
    const more = complaints.length - problems.length;
    super([...lines, ...(more > 0 ? [`and ${more} more`] : [])].join("\n"));
    this.problems = problems;
  }
}

/** An option or argument is wrong, such as an unknown edition or production. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

/** A file cannot be read or written. */
export class FileError extends Error {
  override readonly name = "FileError";
  readonly path: string;

  constructor(path: string, message: string, options?: ErrorOptions) {
    super(`${path}: ${message}`, options);
    this.path = path;
  }
}

export function errorAt(place: Place, message: string): GrammarError {
  return new GrammarError([{ place, message }]);
}

/** A complaint on one line, as a note has it. */
export function formatComplaint({ place, message }: Complaint): string {
  return `${formatPlace(place)}: ${message}`;
}

export function throwIfAny(complaints: readonly Complaint[]): void {
  if (complaints.length > 0) throw new GrammarError(complaints);
}

function toProblem({ place, message }: Complaint): Problem {
  const line = lineAt(place);
  const excerpt = withCaret(line.text.replaceAll("\t", " "), line.index);
  return { ...locate(place), message, excerpt };
}
