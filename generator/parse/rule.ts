// A rule as a parser finds it, before its names are resolved.

import type { Bounds } from "../automata/lengths.js";
import type { Located } from "../report/diagnostic.js";
import type { Place } from "../report/place.js";
import type { Alternatives } from "../syntax/tree.js";
import type { Extract } from "./extract.js";

/** A line of bare words below a rule: a heading, or the rest of that rule. */
export interface LooseLine extends Place {
  readonly text: string;
  /** Whether it starts further right than the rule. */
  readonly indented: boolean;
  /** Whether a blank line is above it. */
  readonly setOff: boolean;
}

/** A class such as `[sign]`, whose author may have meant an option if its names are productions. */
export interface Bracketed extends Place {
  readonly names: readonly string[];
}

/** A rule as the parser found it, before anything is known about the other rules. */
export interface Rule extends Place {
  readonly name: string;
  readonly label: string | undefined;
  /** `=/` adds alternatives to a rule of ABNF. A rule with `:=` has an error. */
  readonly operator: "::=" | "=" | "=/" | ":=";
  /** The alternatives stay apart, so that a loose line can still be added to the last one. */
  readonly alternatives: Alternatives;
  /** What its limits on the length allow, if it has any. */
  readonly lengths?: Bounds | undefined;
  /** The right side as it was written, on one line and without comments. */
  readonly rhs: string;
  readonly looseLines: readonly LooseLine[];
  readonly constraints?: readonly string[];
  /** With any of these, the expression is incomplete. */
  readonly errors: readonly Located[];
  /** Its warnings and notes. */
  readonly diagnostics: readonly Located[];
  readonly bracketed: readonly Bracketed[];
  /** The rule as it is read if the grammar has a production `i`, so that `'a'i` is `'a' i`. */
  readonly ifIIsName?: Rule | undefined;
}

/** A rule, and the kind of extract that it was found in. */
export interface FoundRule extends Rule {
  readonly foundIn: Extract["kind"];
  /** Whether it only looks like a rule, and may be code or an example. */
  readonly isGuess?: boolean;
}
