// A compiled production on the runtime that a module would carry, without writing a module.

import {
  type AnyLanguage,
  countingDfaFor,
  tableStatesOf,
} from "../automata/limits/limited-language.js";
import { columnsOf, countersOf, directSizeOf, rangesIn, rowsOf } from "../automata/table.js";
import { type Cause, cellsOf } from "../compile/causes.js";
import type { Compilation } from "../compile/compile.js";
import { messagesOf } from "../compile/messages.js";
import { alphabetOf } from "../runtime/alphabet.js";
import * as causes from "../runtime/causes.js";
import type { CauseFinder, DetailedAutomaton, Reader } from "../runtime/details.js";
import { type CountingTable, withCounters } from "../runtime/counters.js";
import { tableOf } from "../runtime/table.js";
import { expectWords } from "../runtime/words.js";

export function runnableOf(compilation: Compilation, production: string): DetailedAutomaton {
  const language = compilation.languages.get(production)!;
  const columns = columnsOf([tableStatesOf(language)]);
  const alphabet = alphabetOf(directSizeOf(columns), columns.map(rangesIn));
  const countingOf = (one: AnyLanguage): CountingTable =>
    withCounters(tableOf(alphabet, rowsOf(tableStatesOf(one), columns).flat()), countersOf(one));
  const readerOf = (counting: CountingTable): Reader =>
    counting.counters.length > 0
      ? causes.readerWithCounters(counting)
      : causes.readerOf(counting.table);
  const own = countingOf(language);
  const finderOf = (cause: Cause): CauseFinder => {
    switch (cause.kind) {
      case "counter":
        return causes.stoppedByCounter;
      case "tied counters":
        return causes.stoppedByTie(own);
      case "limit in table": {
        const cells = cellsOf(cause.limit, countingDfaFor(language), columns);
        const { kind, rule, length } = cause.limit;
        return (kind === "min" ? causes.minLengthIn : causes.maxLengthIn)(rule, length, cells);
      }
      case "exclusion":
        return causes.exclusionOf(cause.rule, cause.detail, readerOf(countingOf(cause.without)));
      case "greatest length":
        return causes.greatestLength(cause.length, cause.margin);
      case "least length":
        return causes.leastLength(cause.length);
    }
  };
  const messages = messagesOf(compilation, production);
  return {
    production,
    ...readerOf(own),
    expected: messages.expected,
    words: (place) => expectWords(place, messages.words),
    causes: messages.causes.map(finderOf),
  };
}
