// Case-insensitive literals and classes, in either notation. Only ASCII letters have two cases, so
// `k` never matches the Kelvin sign.

import type { CharSet } from "refa";
import { setOfCodePoints, setOfRanges } from "../automata/language.js";
import type { Expression } from "../syntax/tree.js";
import type { Findings } from "./parse-rules.js";

const letters = setOfRanges([
  { min: 0x41, max: 0x5a },
  { min: 0x61, max: 0x7a },
]);
/** The two cases of an ASCII letter differ in this bit. */
const caseBit = 0x20;

/** A set, with the other case of each ASCII letter in it. */
export function inBothCases(set: CharSet): CharSet {
  const { ranges } = set.intersect(letters);
  return set.union(ranges.map(({ min, max }) => ({ min: min ^ caseBit, max: max ^ caseBit })));
}

/** A case-insensitive literal. Each ASCII letter becomes a class of its two cases. */
export function anyCaseLiteral(findings: Findings, at: number, value: string): Expression {
  const termOf = (text: string): Expression => {
    findings.countTerm();
    return findings.node(`any case ${text}`, () => {
      const place = findings.placeOf(at);
      if (!/^[A-Za-z]$/.test(text)) return { kind: "literal", ...place, value: text };
      const { ranges } = inBothCases(setOfCodePoints([text.charCodeAt(0)]));
      return { kind: "class", ...place, negated: false, ranges };
    });
  };
  const pieces = value.match(/[A-Za-z]|[^A-Za-z]+/g) ?? [""];
  if (pieces.length === 1) return termOf(value);
  return findings.node(`any case ${value}`, () => {
    return { kind: "sequence", ...findings.placeOf(at), items: pieces.map(termOf), spells: value };
  });
}
