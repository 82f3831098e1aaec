import type { Automaton } from "../runtime/automaton.js";
import { PortableNameAutomaton, PortableNCNameAutomaton } from "./portable-productions.js";
import { NameAutomaton, NCNameAutomaton } from "./string-productions.js";

/** Chooses an automaton by a helper's option `portable`, which is on by default. */
export function byPortability(
  portable: boolean | undefined,
  choices: { portable: Automaton; valid: Automaton },
): Automaton {
  return portable === false ? choices.valid : choices.portable;
}

export function ncNameAutomatonFor(portable: boolean | undefined): Automaton {
  return byPortability(portable, { portable: PortableNCNameAutomaton, valid: NCNameAutomaton });
}

export function nameAutomatonFor(portable: boolean | undefined): Automaton {
  return byPortability(portable, { portable: PortableNameAutomaton, valid: NameAutomaton });
}

/** Whether a name has to be avoided because a parser would take it for a namespace declaration. */
export function declaresNamespace(text: string, portable: boolean | undefined): boolean {
  return portable !== false && text === "xmlns";
}
