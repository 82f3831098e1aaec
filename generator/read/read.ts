import { errorAt } from "../report/errors.js";
import type { Source } from "../report/place.js";
import { decode } from "./decode.js";
import { settleLooseLines } from "./headings.js";
import { extractFromHtml } from "./html.js";
import { parseExtract, parseText } from "./notation.js";
import { overlay } from "./overlay.js";
import type { Grammar, Rule } from "./syntax.js";
import { extractFromXmlspec } from "./xmlspec.js";

/** A grammar in memory: EBNF, a published HTML page or xmlspec source, as text or as bytes. */
export interface GrammarText {
  /** What messages and the generated header call it. */
  readonly name: string;
  readonly text: string | Uint8Array;
}

export interface Reading {
  readonly grammar: Grammar;
  /** For each file, the names that it defines. */
  readonly namesByFile: readonly (readonly string[])[];
  readonly notes: readonly string[];
}

/** The read stage: bytes to text to productions, with each file laid over the ones before it. */
export function read(files: readonly GrammarText[]): Reading {
  const rulesByFile = files.map(({ name, text }) => rulesOf(decode(name, text)));
  const namesByFile = rulesByFile.map((rules) => rules.map((rule) => rule.name));
  const defined = new Set(namesByFile.flat());
  const notes: string[] = [];
  const productionsByFile = rulesByFile.map((rules) =>
    rules.map((rule) => settleLooseLines(rule, defined, notes)),
  );
  return { grammar: overlay(productionsByFile), namesByFile, notes };
}

function rulesOf(source: Source): Rule[] {
  const isMarkup = /^\s*<(?!\?TOKENS\?>)/.test(source.text);
  const rules = isMarkup ? rulesOfPage(source) : parseText(source);
  if (rules.length > 0) return rules;
  const expected = isMarkup ? 'table rows with "::=", or <prod> elements' : '"Name ::= expression"';
  throw errorAt({ source, offset: 0 }, `no productions found; expected ${expected}`);
}

function rulesOfPage(source: Source): Rule[] {
  const prods = source.text.includes("<lhs") ? extractFromXmlspec(source) : [];
  const extracts = prods.length > 0 ? prods : extractFromHtml(source);
  return extracts.flatMap((extract) => parseExtract(source, extract));
}
