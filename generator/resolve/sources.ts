import type { BuiltIns } from "../documents/documents.js";
import type { Edition } from "../editions.js";
import type { Located } from "../report/diagnostic.js";
import type { Grammar } from "../syntax/tree.js";
import type { Choice } from "./choice.js";

/** A resolved grammar, and what is known about where its productions came from. */
export interface Sources {
  readonly grammar: Grammar;
  /** The names that have several definitions. */
  readonly choices: readonly Choice[];
  readonly edition: Edition | undefined;
  /** The productions that the user's files define. */
  readonly fromFiles: readonly string[];
  /** The productions that the files or the edition define. This excludes the core rules of ABNF. */
  readonly written: ReadonlySet<string>;
  /** Notes on the files as a whole. Each production has its own diagnostics. */
  readonly notes: readonly Located[];
  /** Whether a warning about a rule, or a production that is left out, is an error. */
  readonly strict: boolean;
  /** Lets a message say which edition defines a missing name. */
  readonly builtIns: BuiltIns;
}
