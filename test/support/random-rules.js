// Generated code for random rules, and what a naive matcher says about the same texts.

import fc from "fast-check";
import { moduleOf } from "./generator.js";
import { accepts, alphabet, ends, expressionArbitrary, spell } from "./naive.js";

const shortText = fc.array(fc.constantFrom(...alphabet), { maxLength: 6 });

export const grammarOf = (nodes) => nodes.map((node, n) => `R${n} ::= ${spell(node)}`).join("\n");

export async function rulesOf(nodes, further = "") {
  const only = nodes.map((_, n) => `R${n}`);
  const module = await moduleOf(`${grammarOf(nodes)}\n${further}`, { only });
  return nodes.map((node, n) => ({
    node,
    is: module[`isR${n}`],
    scan: module[`scanR${n}`],
    explain: module[`explainR${n}`],
    regex: module[`R${n}Regex`],
    twice: ["u", "v"].map((flag) => new RegExp(`^${module[`R${n}Pattern`]}{2}$`, flag)),
  }));
}

/** What the generated code says about a text, and what the naive matcher says. A large rule has no regex. */
export function answers({ node, is, scan, explain, regex }, chars) {
  const text = chars.join("");
  const valid = accepts(node, chars);
  const offsetOf = (position) => (position < 0 ? -1 : chars.slice(0, position).join("").length);
  const starts = [0, Math.min(1, chars.length), chars.length];
  const actual = [is(text), regex?.test(text)];
  const expected = [valid, regex && valid];
  if (scan) {
    actual.push(explain(text) === undefined, ...starts.map((at) => scan(text, offsetOf(at))));
    expected.push(valid, ...starts.map((at) => offsetOf(Math.max(-1, ...ends(node, chars, [at])))));
  }
  return [actual.join(), expected.join()];
}

export const rules = await rulesOf(fc.sample(expressionArbitrary, { seed: 1998, numRuns: 120 }));
export const texts = fc.sample(shortText, { seed: 2000, numRuns: 120 });
