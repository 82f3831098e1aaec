import type { BuiltIns } from "../documents/documents.js";
import type { Edition } from "../editions.js";
import type { Located } from "../report/diagnostic.js";
import type { Grammar } from "../syntax/tree.js";
import type { Choice } from "./choice.js";
import type { ImportedEdition } from "./imported-editions.js";
import type { Replacement } from "./replacements.js";

/** A resolved grammar, and what is known about where its productions came from. */
export interface Sources {
  readonly grammar: Grammar;
  /** The names that have several definitions. */
  readonly choices: readonly Choice[];
  readonly replacements: readonly Replacement[];
  readonly edition: Edition | undefined;
  readonly imports: readonly ImportedEdition[];
  /** The productions that the user's files define. */
  readonly fromFiles: readonly string[];
  /** The productions that the files or the edition define: no imported one, and no core rule. */
  readonly written: ReadonlySet<string>;
  /** Notes on the files as a whole. Each production has its own diagnostics. */
  readonly notes: readonly Located[];
  /** Whether a warning about a rule, or a production that is left out, is an error. */
  readonly strict: boolean;
  /** Lets a message say which edition defines a missing name. */
  readonly builtIns: BuiltIns;
}
