// The code for a production's `Automaton`, which holds what its messages are made from.

import { isDeepStrictEqual } from "node:util";
import type { Messages } from "../compile/messages.js";
import type { Subject } from "./doc-comments.js";
import { bracketed, fill, stringCode, templateCode } from "./layout.js";
import { pure } from "./statements.js";
import { tableCode } from "./tables.js";

export function automatonCode({ production, traits, roles, own, plan }: Subject): string {
  const { runtime } = plan;
  const tables = plan.contents.tables.get(production.name)!;
  const { expected, words, restrictions } = traits.messages!;
  const lifted = restrictions.map(({ reason, isLength }, index) =>
    objectCode([
      `reason: ${stringCode(reason)}`,
      ...(isLength ? ["isLength: true"] : []),
      `without: ${tableCode(tables.without[index]!, plan)}`,
    ]),
  );
  const values = roles.has("values") && traits.values;
  const groups = words.map(({ rows, words: list, ignoreCase }) =>
    objectCode([
      `rows: ${bracketed("[", rows.map(String), "]", 80)}`,
      `words: ${isDeepStrictEqual(list, values) ? own("values") : bracketed("[", list.map(stringCode), "]", 80)}`,
      ...(ignoreCase ? ["ignoreCase: true"] : []),
    ]),
  );
  const listOf = (items: readonly string[]): string => bracketed("[", items, "]", 50, false);
  const fields = [
    `production: "${production.plainName}"`,
    `table: ${own("table")}`,
    `expected: ${tables.own.isPacked ? pure(`${runtime("unpackExpected")}(${packedCode(expected, tables.own.rows.length - 1)})`) : expectedCode(expected)}`,
    ...(words[0] ? [`words: (place) => ${runtime("expectWords")}(place, ${listOf(groups)})`] : []),
    ...(lifted[0]
      ? [`restriction: ${pure(`${runtime("findRestriction")}(${listOf(lifted)})`)}`]
      : []),
  ];
  return bracketed("{ ", fields, " }", 0, false);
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

function objectCode(fields: readonly string[]): string {
  return bracketed("{ ", fields, " }", 90, false);
}
