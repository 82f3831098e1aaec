// All that the generator tells its user is a diagnostic. It stays data until text.ts prints it.

import type { Place } from "./place.js";

export interface Diagnostic {
  /** What it is about, such as `"syntax"`. Code tells diagnostics apart by this, never by their words. */
  readonly kind: string;
  /** A note is only printed. A warning is printed too, but is an error under `--strict`. */
  readonly severity: "note" | "warning" | "error";
  /** Where it is reported, unless it is about a whole run. Further places are in its words. */
  readonly place?: Place | undefined;
  readonly message: Words;
  /** What the user can do about it. */
  readonly advice?: Words | undefined;
}

/** A diagnostic about one point in a file. */
export type Located = Diagnostic & { readonly place: Place };

/** A flag of `generate`, which other commands may have to write another way. */
export interface Flag {
  readonly flag: string;
}

/** Text that a terminal shows in colour. */
export interface Highlight {
  readonly highlight: string;
}

/** A string is printed as it is, so it may quote a grammar. The other pieces are formatted when printed. */
export type Words = string | Place | Flag | Highlight | readonly Words[];

/** Words from a template: words`${name} is also at ${place}; give ${flag("only")}`. */
export function words(texts: TemplateStringsArray, ...pieces: readonly Words[]): Words {
  return texts.map((text, index) => [text, pieces[index] ?? ""]);
}

export function flag(name: string): Flag {
  return { flag: name };
}

export function joined(pieces: readonly Words[], separator: string): Words {
  return pieces.map((piece, index) => (index === 0 ? piece : [separator, piece]));
}

const maxNamesShown = 5;

/** The first few of some names, such as `a, b, c, d, e and 2 more`. */
export function shortList(names: readonly string[]): string {
  const more = names.length - maxNamesShown;
  return names.slice(0, maxNamesShown).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

/** Those of some clauses that there are, with semicolons between them. */
export function clauses(...all: readonly (Words | undefined)[]): Words | undefined {
  const present = all.filter((clause) => clause !== undefined);
  return present.length > 0 ? joined(present, "; ") : undefined;
}

type Maker = (kind: string, place: Place, message: Words, advice?: Words) => Located;

function makerOf(severity: Diagnostic["severity"]): Maker {
  return (kind, { source, offset }, message, advice) => {
    return { kind, severity, place: { source, offset }, message, advice };
  };
}

export const noteAt = makerOf("note");
export const warningAt = makerOf("warning");
export const errorAt = makerOf("error");

/** A note about a whole run. */
export function note(kind: string, message: Words, advice?: Words): Diagnostic {
  return { kind, severity: "note", message, advice };
}
