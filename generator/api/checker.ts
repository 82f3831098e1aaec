import type { Explanation } from "../runtime/explanation.js";

/** One production, ready to check names against. */
export interface Checker {
  readonly explain: (text: string) => Explanation | undefined;
  /** A valid name to use instead, for the productions that the toolkit can repair. */
  readonly suggest: ((text: string) => string | undefined) | undefined;
  readonly notes: readonly string[];
}
