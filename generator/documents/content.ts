// What every file format gives: the text of the rules, and what the file says around them.

import type { Extract } from "../parse/extract.js";
import type { Place } from "../report/place.js";
import type { Heading } from "./headings.js";

/** A file that ReSpec or Bikeshed inserts into the document when it is published. */
export interface Include extends Place {
  readonly path: string;
}

export interface Extracted {
  readonly extracts: readonly Extract[];
  readonly includes: readonly Include[];
  readonly headings: readonly Heading[];
}

export interface Content extends Extracted {
  /**
   * True for a published document, which the user cannot be asked to fix. False for a grammar file,
   * which holds nothing but rules and is assumed to be the user's own.
   */
  readonly isPublished: boolean;
  /** Whether it is an RFC or an Internet-Draft. Its ABNF always counts as published. */
  readonly isRfc?: boolean;
}
