import type { Plan } from "../plan/plan.js";
import type { Production } from "../syntax/tree.js";

/** A plan that is being printed. */
export interface Printing extends Plan {
  /** The rules that some comment in the module quotes. A comment that quotes another adds it. */
  readonly quoted: Set<Production>;
  /** Records that the module needs a declaration from runtime/, and returns its name. */
  readonly runtime: (name: string) => string;
}
