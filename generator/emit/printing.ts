import type { Plan } from "../plan/plan.js";

/** A plan that is being printed. */
export interface Printing extends Plan {
  /** Gives a name from runtime/ back, and records that the module needs a copy of it. */
  readonly runtime: (name: string) => string;
}
