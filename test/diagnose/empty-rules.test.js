import { expect, test } from "vitest";
import { from, generate, onXml, problemsOf } from "../support/generator.js";

test.each([
  ["Id ::= ('ORD-' [0-9]{6}) - Char{10,}", "1:1: Id"],
  ["Pair ::= Id '=' Id+\nId ::= [a-z] - [a-z]", "2:1: Id"],
  ["Either ::= Id | 'x'\nId ::= 'ab' - ('a' Char*)", "2:1: Id"],
  ["Rest ::= Word - Word\nWord ::= [a-z]+", "1:1: Rest"],
])("a rule that matches nothing is a warning at its cause: %j", async (text, cause) => {
  const expected = [`g.ebnf:${cause} matches no text at all`];
  expect((await generate(onXml(text))).notes).toEqual(expected);
  expect(await problemsOf(generate({ ...onXml(text), strict: true }))).toEqual(expected);
});

test("the copies that --max-depth makes get none", async () => {
  const grammar = from("List ::= '(' Item* ')'\nItem ::= Nested | 'x'\nNested ::= '#' List");
  expect((await generate({ ...grammar, maxDepth: 1, only: ["List"] })).notes).toEqual([]);
});
