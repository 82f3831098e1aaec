import type { Linked } from "../resolve/link.js";
import type { Grammar } from "../syntax/tree.js";

/** The options that say how a grammar is read. A module's header records them. */
export interface ReadingOptions {
  /** Continues after a syntax error in a grammar file, as is always done in a published document. */
  readonly keepGoing?: boolean | undefined;
  /** Makes it an error if a needed rule has a warning, or if a production is left out. */
  readonly strict?: boolean | undefined;
  /** Compiles a recursive production, for texts in which it is nested at most this deep. */
  readonly maxDepth?: number | undefined;
  /** Makes a rule that describes the bytes of UTF-8 match the characters that they encode. */
  readonly utf8?: boolean | undefined;
}

/** Rewrites a grammar. `linked` is what name resolution gave, before any pass. */
export type Pass = (grammar: Grammar, options: ReadingOptions, linked: Linked) => Grammar;
