// A predicate's doc comment names the constraints that it does not check.

import { expect, test } from "vitest";
import { from, generate } from "../support/generator.js";
import { shared } from "../support/paths.js";

async function constraintsOf(grammar, name) {
  const { code } = await generate({ ...grammar, only: [`is${name}`] });
  const doc = code
    .slice(0, code.indexOf(`export function is${name}(`))
    .split("/**")
    .at(-1);
  const names = Array.from(doc.matchAll(/^ \* - \[(.*)\]$/gm), ([, one]) => one);
  expect(doc.includes("not checked")).toBe(names.length > 0);
  return names;
}

// XML 1.0, productions 68 and 66.
const ofAttValue = [
  "WFC: Entity Declared",
  "VC: Entity Declared",
  "WFC: Parsed Entity",
  "WFC: No Recursion",
  "WFC: Legal Character",
];

test.each(["xml-1.0-4e", "xml-1.0-5e", "xml-1.1"])(
  "%s has those of its specification",
  async (edition) => {
    expect(await constraintsOf({ edition }, "CharRef")).toEqual(["WFC: Legal Character"]);
    expect(await constraintsOf({ edition }, "AttValue")).toEqual(ofAttValue);
    expect(await constraintsOf({ edition }, "NSAttName")).toEqual([
      "NSC: Reserved Prefixes and Namespace Names",
    ]);
    expect(await constraintsOf({ edition }, "Name")).toEqual([]);
  },
);

test.each([
  "specs/xml-1.0-5e.html",
  "specs/xml-1.1-2e.html",
  "specs/xml-1.0-2e.html",
  "specs/xml-1.0-5e-pasted.txt",
  "grammars/xml-1.0-5e.xml",
])("they are read from %s", async (path) => {
  const grammar = { files: [shared(path)] };
  expect(await constraintsOf(grammar, "AttValue")).toEqual(ofAttValue);
  expect(await constraintsOf(grammar, "Attribute")).toContain("WFC: No < in Attribute Values");
  expect(await constraintsOf(grammar, "Comment")).toEqual([]);
});

test.each([
  ["notes", "A ::= B [ vc:  One ]\n  [WFC: Two]\nB ::= 'b'", ["VC: One", "WFC: Two"]],
  [
    "a comment after the rule",
    "A ::= 'a' /* VC: One */\n/* [VC: Two] is for B */\nB ::= 'b'",
    ["VC: One"],
  ],
  ["a rule in a cycle", "A ::= 'a' B?\nB ::= 'b' A [VC: One]", ["VC: One"]],
  ["text that would end the comment", "A ::= 'a' [VC: \xE9 * / x]", ["VC: \\u{E9} * / x"]],
  [
    "xmlspec with no note",
    "<spec><prod><lhs>A</lhs><rhs>'a'</rhs><vc def='one'/></prod></spec>",
    ["VC: one"],
  ],
])("they are read from %s", async (_, text, expected) => {
  expect(await constraintsOf(from(text), "A")).toEqual(expected);
});
