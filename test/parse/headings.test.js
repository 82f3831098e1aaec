import { expect, test } from "vitest";
import { differences, from, list, problemsOf } from "../support/generator.js";

const between = (line, label = "") => `${label}A ::= 'a'\n${line}\nNames ::= 'n'`;

test.each([
  ["The <select> element", "", []],
  ["White Space", "", []],
  ["2.3 Start-tags, end-tags", "", []],
  ["\nCharacter Range\nTwo Lines\n", "", []],
  ["Names and Tokens", "", [/^g.ebnf:2:1: "Names and Tokens" is read as a heading/]],
  ["\nNames", "", [/is read as a heading/]],
  ["Names", "[1] ", [/is read as a heading/]],
])("%j between rules is a heading", async (line, label, notes) => {
  expect(await differences(between(line, label), "A ::= 'a'", ["A"])).toEqual([]);
  expect((await list(from(between(line, label)))).notes).toEqual(
    notes.map((note) => expect.stringMatching(note)),
  );
});

test("indented names that are all defined continue the last alternative, with a note", async () => {
  const text = "A ::= 'x' | 'a'\n      Names Names\nNames ::= 'n'";
  expect(await differences(text, "A ::= 'x' | 'ann'", ["A"])).toEqual([]);
  expect((await list(from(text))).notes).toEqual([expect.stringContaining("is read as part of A")]);
});

test.each(["Names", "    Nmaes"])("%j could be either, and is an error", async (line) => {
  expect(await problemsOf(list(from(between(line))))).toEqual([
    expect.stringMatching(/^g.ebnf:2:\d: cannot tell whether/),
  ]);
});

test.each(["A ::= 'a' (\nNames\n)", "A ::= 'a'\nNames\n| 'an'", "A ::= 'a'\nNames - 'x'"])(
  "names inside %j are part of the rule, with no note",
  async (rule) => {
    const text = `${rule}\nNames ::= 'n'`;
    expect(await differences(text, "A ::= 'an'", ["A"])).toEqual([]);
    expect((await list(from(text))).notes).toEqual([]);
  },
);
