// The code for a production's `Automaton`, which holds what its messages are made from.

import { isDeepStrictEqual } from "node:util";
import type { Messages } from "../compile/messages.js";
import { valuesOf } from "../plan/contents/values.js";
import type { Subject } from "./doc-comments.js";
import { bracketed, fill, stringCode, templateCode } from "./layout.js";
import { pure } from "./statements.js";
import { tableCode } from "./tables.js";

export function automatonCode({ production, language, traits, roles, own, plan }: Subject): string {
  const { compilation, names } = plan;
  const { expected, words, restrictions } = traits.messages!;
  const lifted = restrictions.map(({ reason, without, isLength }) =>
    objectCode([
      `reason: ${stringCode(reason)}`,
      ...(isLength ? ["isLength: true"] : []),
      `without: ${tableCode(without, production, names)}`,
    ]),
  );
  const values = roles.has("values") && valuesOf(compilation.grammar, production.name);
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
    `expected: ${traits.isPacked ? packedCode(expected, language.length) : expectedCode(expected)}`,
    ...(words[0] ? [`words: (place) => expectWords(place, ${listOf(groups)})`] : []),
    ...(lifted[0] ? [`restriction: ${pure(`findRestriction(${listOf(lifted)})`)}`] : []),
  ];
  return bracketed("{ ", fields, " }", 0, false);
}

function expectedCode(expected: Messages["expected"]): string {
  const entries = expected.map(([text, ...rows]) =>
    bracketed("[", [stringCode(text), ...rows.map(String)], "]", 120),
  );
  return bracketed("[", entries, "]", 80, false);
}

/** The form that `unpackExpected` in runtime/ reads. */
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
  return pure(`unpackExpected(${texts}, ${packed})`);
}

function objectCode(fields: readonly string[]): string {
  return bracketed("{ ", fields, " }", 90, false);
}
