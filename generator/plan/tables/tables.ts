// The state tables of a module, in the form in which each is written.

import { type AnyLanguage, tableStatesOf } from "../../automata/limits/limited-language.js";
import { columnsOf, countersOf, rowsOf } from "../../automata/table.js";
import type { Cause } from "../../compile/causes.js";
import type { Counter } from "../../runtime/counters.js";
import type { Alphabet } from "./alphabets.js";
import type { Member } from "../members/members.js";

export interface StateTable {
  readonly alphabet: Alphabet;
  readonly rows: readonly (readonly number[])[];
  /** Whether it is too large to be read, and so is written in the form that `unpack` takes. */
  readonly isPacked: boolean;
  readonly counters: readonly Counter[];
}

/** A table of more cells no longer fits a screen or two. Unpacking a smaller one only slows an import. */
const maxReadableCells = 1500;
/** A table of more rows with so few columns only counts characters, and nobody reads that either. */
const [maxNarrowRows, fewColumns] = [50, 12];

/** A production's own table, and one for each exclusion that its messages explain. */
export interface Tables {
  readonly own: StateTable;
  readonly without: ReadonlyMap<Cause, StateTable>;
}

export function tablesOf({ language, traits }: Member, alphabet: Alphabet): Tables {
  const exclusions = (traits.messages?.causes ?? []).filter((cause) => cause.kind === "exclusion");
  return {
    own: tableOf(language, alphabet),
    without: new Map(exclusions.map((cause) => [cause, tableOf(cause.without, alphabet)])),
  };
}

function tableOf(whole: AnyLanguage, alphabet: Alphabet): StateTable {
  const language = tableStatesOf(whole);
  const [height, width] = [language.length, columnsOf([language]).length];
  const columns = alphabet.layers.map(({ column }) => column);
  return {
    alphabet,
    rows: rowsOf(language, columns),
    counters: countersOf(whole),
    isPacked: height * width > maxReadableCells || (height > maxNarrowRows && width <= fewColumns),
  };
}
