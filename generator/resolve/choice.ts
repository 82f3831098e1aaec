// A decision between definitions that may have to be reported, in the names of the linked grammar.

import type { Place } from "../report/place.js";
import { type Candidates, isReadable } from "./candidates.js";
import type { Decision, Shadowed } from "./choose.js";
import type { Definition } from "./definitions.js";
import { overrideOf } from "./overrides.js";

/** One of the definitions in a choice. */
export interface Option extends Omit<Shadowed, "definition"> {
  /** Its name in the grammar. */
  readonly name: string;
  /** The RFC that defines it, and whether the override `name = <see RFC N>` would select it. */
  readonly rfc: string | undefined;
  readonly canBeChosen: boolean;
}

/**
 * A name with several definitions. That only matters if their languages differ, which is not known
 * until they are compiled.
 */
export interface Choice extends Pick<Decision, "citedInstead"> {
  /**
   * - `error`: one grammar file defines the name twice.
   * - `clash`: one published document in EBNF defines it twice.
   * - `used`: the rule `referrer` refers to the name.
   * - `asked`: the name is requested, as by `--only`.
   * - `similar name`: other productions have the same exports, as `mailbox` and `Mailbox` do.
   * - `used import`, `asked import`: as `used` and `asked`, but between imported editions.
   */
  readonly kind:
    "error" | "clash" | "used" | "asked" | "similar name" | "used import" | "asked import";
  readonly referrer: string;
  readonly place: Place;
  readonly taken: Option;
  /** The other definitions, apart from those that are ruled out whatever their languages are. */
  readonly others: readonly Option[];
  /** Whether the RFCs of `citedInstead` are all given, and so do not define the name. */
  readonly isCitedGiven: boolean;
  /** The definition that an override such as `name = <see RFC 5954>` selects, if there is one. */
  readonly chosen?: string | undefined;
}

/** Without a bound, a document that defines one name in every section would take quadratic time. */
const maxOthers = 20;

/**
 * Turns a decision into a choice to report, or gives `undefined` if nothing is left to say about
 * it. `keyOf` gives a definition's name in the grammar.
 */
export function openChoice(
  site: Pick<Choice, "kind" | "referrer" | "place">,
  { taken, shadowed, citedInstead }: Decision,
  candidates: Candidates,
  keyOf: (definition: Definition) => string,
): Choice | undefined {
  const isOpen = ({ definition, reason }: Shadowed): boolean => {
    const { file } = definition;
    if (file === taken.file) return definition !== taken;
    if (
      file.importedFrom &&
      taken.file.importedFrom &&
      file.importedFrom !== taken.file.importedFrom
    )
      return site.kind === "used import" || site.kind === "asked import";
    if (file.notation === "ebnf" && taken.file.notation === "ebnf") return false;
    return reason === undefined || reason === "updated";
  };
  const optionOf = ({ definition, ...verdict }: Shadowed): Option => {
    const { number, title } = definition.file.about;
    const named = number !== undefined && candidates.inRfc(definition.production.name, [number]);
    return {
      ...verdict,
      name: keyOf(definition),
      rfc: title,
      canBeChosen: named === definition && isReadable(definition),
    };
  };
  const open = shadowed.filter(isOpen).slice(0, maxOthers);
  if (open.length === 0 && !citedInstead) return undefined;
  const chosen = overrideOf(candidates, { taken, shadowed: open });
  const [own, others] = [optionOf({ definition: taken }), open.map(optionOf)];
  const isCitedGiven = candidates.areGiven(citedInstead);
  return {
    ...site,
    taken: own,
    others,
    citedInstead,
    isCitedGiven,
    chosen: chosen && keyOf(chosen),
  };
}
