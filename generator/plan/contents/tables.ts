// The state tables of a module, in the form in which each is written.

import type { Language } from "../../automata/language.js";
import { columnsOf, rowsOf } from "../../automata/table.js";
import type { Alphabet } from "./alphabets.js";
import type { Member } from "./members.js";

export interface StateTable {
  readonly alphabet: Alphabet;
  readonly rows: readonly (readonly number[])[];
  /** Whether it is too large to be read, and so is written in the form that `unpack` takes. */
  readonly isPacked: boolean;
}

/** A table of more cells no longer fits a screen or two. Unpacking a smaller one only slows an import. */
const maxReadableCells = 1500;
/** A table of more rows with so few columns only counts characters, and nobody reads that either. */
const [maxNarrowRows, fewColumns] = [50, 12];

/** A production's own table, and one for each restriction that its messages explain. */
export interface Tables {
  readonly own: StateTable;
  readonly without: readonly StateTable[];
}

export function tablesOf({ language, traits }: Member, alphabet: Alphabet): Tables {
  const restrictions = traits.messages?.restrictions ?? [];
  return {
    own: tableOf(language, alphabet),
    without: restrictions.map(({ without }) => tableOf(without, alphabet)),
  };
}

function tableOf(language: Language, alphabet: Alphabet): StateTable {
  const [height, width] = [language.length, columnsOf([language]).length];
  const columns = alphabet.layers.map(({ column }) => column);
  return {
    alphabet,
    rows: rowsOf(language, columns),
    isPacked: height * width > maxReadableCells || (height > maxNarrowRows && width <= fewColumns),
  };
}
