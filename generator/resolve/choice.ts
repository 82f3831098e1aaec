// A decision that may have to be reported, in the names that the linked grammar has.

import type { Place } from "../report/place.js";
import { type Candidates, isReadable } from "./candidates.js";
import { chosenFor, type Decision, type Loser } from "./choose.js";
import type { Definition } from "./definitions.js";

/** One of the definitions in a choice. */
export interface Option extends Omit<Loser, "definition"> {
  /** Its name in the grammar. */
  readonly name: string;
  /** The RFC that has it, and whether `name = <see RFC N>` would mean this one. */
  readonly rfc: string | undefined;
  readonly canBeChosen: boolean;
}

/** A name with several definitions. That only matters if their languages differ, which is not known yet. */
export interface Choice extends Pick<Decision, "citedInstead"> {
  /**
   * `error`, `clash`: a text file, or a page of EBNF, has both. Neither may define a name twice.
   * `used`: the rule `user` has the name. `asked`: the user asks for it.
   * `namesake`: the others are spelt differently, and the user's word could mean them too.
   */
  readonly kind: "error" | "clash" | "used" | "asked" | "namesake";
  readonly user: string;
  readonly place: Place;
  readonly taken: Option;
  /** Those that no reason has ruled out for good. */
  readonly others: readonly Option[];
  /** The definition that a line such as `name = <see RFC 5954>` in a file of the user's names. */
  readonly chosen?: string | undefined;
}

/** Without a bound, a page that defines one name in every section would take quadratic time. */
const mostOthers = 20;

/** The choice at a site, unless all of it is settled. `keyOf` gives a definition's name in the grammar. */
export function openChoice(
  site: Pick<Choice, "kind" | "user" | "place">,
  { taken, losers, citedInstead }: Decision,
  candidates: Candidates,
  keyOf: (definition: Definition) => string,
): Choice | undefined {
  const isOpen = ({ definition, reason }: Loser): boolean => {
    const { file } = definition;
    if (file === taken.file) return definition !== taken;
    if (file.notation === "ebnf" && taken.file.notation === "ebnf") return false;
    // To change a built-in production is settled, but gets a note.
    const isMend = site.kind === "used" && file.isBuiltIn && taken.file.notation === "abnf";
    return reason === undefined || reason === "updated" || (reason === "user's own" && isMend);
  };
  const optionOf = ({ definition, ...verdict }: Loser): Option => {
    const { number, title } = definition.file.about;
    const named = number !== undefined && candidates.inRfc(definition.production.name, [number]);
    return {
      ...verdict,
      name: keyOf(definition),
      rfc: title,
      canBeChosen: named === definition && isReadable(definition),
    };
  };
  const open = losers.filter(isOpen).slice(0, mostOthers);
  if (open.length === 0 && !citedInstead) return undefined;
  const chosen = [taken, ...open.map(({ definition }) => definition)]
    .map(({ production }) => chosenFor(candidates, production.name))
    .find(Boolean);
  const [own, others] = [optionOf({ definition: taken }), open.map(optionOf)];
  return { ...site, taken: own, others, citedInstead, chosen: chosen && keyOf(chosen) };
}
