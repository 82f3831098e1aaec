import { expect, test } from "vitest";
import { differences, from, list, problemsOf } from "../support/generator.js";

const pointer = (name, target = name) => `${name} ::= [http://www.w3.org/TR/REC-xml/#NT-${target}]`;

test("a later file's definition replaces an earlier one, wherever it is used", async () => {
  expect(
    await differences(from("A ::= B+\nB ::= 'x'", "B ::= 'y'"), "A ::= 'y'+\nB ::= 'y'"),
  ).toEqual([]);
});

test("two different definitions in one file are an error that shows both", async () => {
  expect(await problemsOf(list(from("A ::= 'a'\nA ::= 'b'")))).toEqual([
    "g.ebnf:2:1: A is defined a second time, and differently",
    "g.ebnf:1:1: this is the first definition of A",
  ]);
});

test.each([
  ["an earlier file", from("Char ::= [a-c]", pointer("Char"))],
  ["a later file", from(pointer("Char"), "Char ::= [a-c]")],
  ["a production of another name", from("Other ::= [a-c]", `${pointer("Char", "Other")}XML`)],
])("a pointer takes its definition from %s", async (_, grammar) => {
  expect(await differences(grammar, "Char ::= [a-c]", ["Char"])).toEqual([]);
});

test("a pointer takes its definition from the edition, and is otherwise unresolved", async () => {
  const edition = "xml-1.1";
  expect(await differences({ edition, ...from(pointer("Char")) }, { edition })).toEqual([]);
  expect((await list(from(pointer("Char")))).productions).toEqual([
    { name: "Char", kind: "unresolved", reason: expect.stringContaining("only points to http://") },
  ]);
});
