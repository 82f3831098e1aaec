// The code for a production's `Automaton`, which holds what its messages are made from.

import { isDeepStrictEqual } from "node:util";
import { countingDfaFor } from "../automata/limits/limited-language.js";
import { type Cause, cellsOf } from "../compile/causes.js";
import type { Messages } from "../compile/messages.js";
import type { Subject } from "./doc-comments.js";
import { bracketed, fill, numbersCode, objectCode, stringCode, templateCode } from "./layout.js";
import { pure } from "./statements.js";
import { countingCode, tableCode } from "./tables.js";

/** Whether a production's messages need a `DetailedAutomaton`. */
export function isDetailed({ traits }: Subject): boolean {
  const { words, causes } = traits.messages!;
  return words.length + causes.length > 0;
}

/** An expression for why the variable `argument` does not match the production. */
export function mismatchCall(subject: Subject, argument: string): string {
  const { production, own, plan } = subject;
  const explain = plan.runtime(isDetailed(subject) ? "detailedMismatch" : "firstMismatch");
  const call = `${explain}(${own("automaton")}, ${argument})`;
  const { maxDepth } = production;
  return maxDepth === undefined ? call : `${plan.runtime("withDepth")}(${maxDepth}, ${call})`;
}

export function automatonCode(subject: Subject): string {
  const { production, traits, roles, own, plan } = subject;
  const { runtime } = plan;
  const { isPacked, rows: tableRows } = plan.contents.tables.get(production.name)!.own;
  const { expected, words, causes } = traits.messages!;
  const values = roles.has("values") && traits.values;
  const groups = words.map(({ rows, words: list, ignoreCase }) =>
    objectCode([
      `rows: ${numbersCode(rows)}`,
      `words: ${isDeepStrictEqual(list, values) ? own("values") : bracketed("[", list.map(stringCode), "]", 80)}`,
      ...(ignoreCase ? ["ignoreCase: true"] : []),
    ]),
  );
  const packed =
    isPacked && pure(`${runtime("unpackExpected")}(${packedCode(expected, tableRows.length - 1)})`);
  const read = (): string =>
    traits.hasCounters
      ? `${runtime("stopCounting")}(${own("counting")}, text)`
      : `${runtime("stopIn")}(${own("table")}, text)`;
  const fields = [
    `production: "${production.plainName}"`,
    `table: ${own("table")}`,
    ...(isDetailed(subject) ? [`read: (text) => ${read()}`] : []),
    `expected: ${packed || expectedCode(expected)}`,
    ...(words[0] ? [`words: (place) => ${runtime("expectWords")}(place, ${listOf(groups)})`] : []),
    ...(causes[0] ? [`causes: ${listOf(causes.map((cause) => causeCode(cause, subject)))}`] : []),
  ];
  return bracketed("{ ", fields, " }", 0, false);
}

function causeCode(cause: Cause, subject: Subject): string {
  const { production, language, plan } = subject;
  const tables = plan.contents.tables.get(production.name)!;
  const call = (name: string, ...args: readonly (string | number)[]): string =>
    pure(`${plan.runtime(name)}(${args.join(", ")})`);
  switch (cause.kind) {
    case "counter":
      return plan.runtime("stoppedByCounter");
    case "tied counters":
      return call("stoppedByTie", subject.own("counting"));
    case "limit in table": {
      const { limit } = cause;
      const sets = tables.own.alphabet.layers.map(({ column }) => column);
      const cells = cellsOf(limit, countingDfaFor(language), sets).map(({ rows, columns }) =>
        objectCode([`rows: ${numbersCode(rows)}`, `columns: ${numbersCode(columns)}`]),
      );
      return call(
        limit.kind === "min" ? "minLengthIn" : "maxLengthIn",
        `"${limit.rule}"`,
        limit.length,
        listOf(cells),
      );
    }
    case "exclusion": {
      const without = tables.without.get(cause)!;
      const table = tableCode(without, plan);
      const reader = without.counters[0]
        ? call("readerWithCounters", countingCode(table, without, plan))
        : call("readerOf", table);
      return call("exclusionOf", `"${cause.rule}"`, stringCode(cause.detail), reader);
    }
    case "greatest length": {
      const margin = cause.margin > 0 ? [`/* margin */ ${cause.margin}`] : [];
      return call("greatestLength", `/* limit */ ${cause.length}`, ...margin);
    }
    case "least length":
      return call("leastLength", `/* limit */ ${cause.length}`);
  }
}

function listOf(items: readonly string[]): string {
  return bracketed("[", items, "]", 50, false);
}

function expectedCode(expected: Messages["expected"]): string {
  const entries = expected.map(([text, ...rows]) =>
    bracketed("[", [stringCode(text), ...rows.map(String)], "]", 120),
  );
  return bracketed("[", entries, "]", 80, false);
}

/** The arguments of `unpackExpected` in runtime/. */
function packedCode(expected: Messages["expected"], height: number): string {
  const numbers = new Array<number>(height).fill(0);
  expected.forEach(([, ...rows], index) => rows.forEach((row) => (numbers[row - 1] = index + 1)));
  const runs: { number: number; count: number }[] = [];
  for (const number of numbers) {
    if (runs.at(-1)?.number === number) runs.at(-1)!.count++;
    else runs.push({ number, count: 1 });
  }
  const lines = fill(
    runs.map(({ number, count }) => (count > 1 ? `${number}*${count}` : `${number}`)),
  );
  const packed = lines[1] ? templateCode(lines) : `"${lines[0]}"`;
  const texts = bracketed(
    "[",
    expected.map(([text]) => stringCode(text)),
    "]",
    60,
    false,
  );
  return `${texts}, ${packed}`;
}
