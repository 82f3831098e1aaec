// A choice between definitions is reported unless something settles it: docs/abnf.md has the table.

import { describe, expect, test } from "vitest";
import { check, generate } from "../support/generator.js";
import { inHtml, numberedRfc as rfc } from "../support/rfc.js";

const own = (text) => ({ name: "own.abnf", text });
const [updates, obsoletes] = [{ header: "Updates: 1" }, { header: "Obsoletes: 1" }];
const citing = (...numbers) => ({ text: `See ${numbers.map((n) => `RFC ${n}`).join(" and ")}.` });

/** Which of the letters a to d the production takes, and the notes on it under --strict. */
async function outcomeOf(files, production = "top") {
  const names = [..."abcd"];
  const { findings, notes } = await check({ files, production, names, strict: true });
  return [names.filter((name) => !findings.some(({ text }) => text === name)).join(""), notes];
}

const first = rfc(1, "top = 1x\nx = %x61");
const has = (number, letters, about) => rfc(number, `x = %x${letters}\ny${number} = 1*x`, about);
const importer = (about, line = "") => rfc(9, `top = 1*1x\n${line}`, about);

test.each([
  ["another RFC has a name of its own", [first, has(2, "62")], "a"],
  ["an update takes all that the old rule took", [first, rfc(2, "x = %x61-62", updates)], "ab"],
  ["an update says the same", [first, has(2, "61", updates)], "a"],
  ["the user defines the name", [first, has(2, "62", updates), own("x = %x63")], "c"],
  ["one cited RFC has it", [has(1, "61"), has(2, "62"), importer(citing(1))], "a"],
  [
    "the rule cites one of two",
    [has(1, "61"), has(2, "62"), importer(citing(2), "x = <see RFC 1>")],
    "a",
  ],
  ["the cited RFC is obsoleted", [has(2, "62", obsoletes), has(3, "63"), importer(citing(1))], "b"],
  ["the document cites no RFC", [has(1, "61"), importer()], "a"],
  ["the other file has no number", [own("x = %x61"), importer(citing(1))], "a"],
  [
    "a core rule needs no citation",
    [rfc(2, "y = 1*ALPHA\nALPHA = %x61"), rfc(9, "top = 1*ALPHA", citing(1))],
    "abcd",
  ],
  [
    "the rule cites the core rules",
    [rfc(2, "y = 1*ALPHA\nALPHA = %x61"), rfc(9, "top = 1*ALPHA ; ALPHA is from RFC 4234")],
    "abcd",
  ],
  [
    "the rule cites another's core rule",
    [rfc(9, "top = 1*ALPHA ; ALPHA is from RFC 2"), rfc(2, "y = 1*ALPHA\nALPHA = %x61")],
    "a",
  ],
  ["=/ adds to the cited RFC's rule", [first, has(2, "62"), rfc(9, "x =/ %x63", citing(1))], "ac"],
  [
    "=/ adds to the user's correction of it",
    [first, own("x = %x62"), rfc(9, "x =/ %x63", citing(1))],
    "bc",
  ],
  [
    "a line cannot undo a settled update",
    [first, rfc(2, "x = %x61-62", updates), own("x = <see RFC 1>")],
    "ab",
  ],
  ["a line cannot reach into a settled page", [first, has(2, "62"), own("x = <see RFC 2>")], "a"],
])("there is no note if %s", async (_, files, letters) => {
  expect(await outcomeOf(files)).toEqual([letters, []]);
});

describe.each([
  ["an update defines and uses the name", [first, has(2, "62", updates)], "a", { 1: "a", 2: "b" }],
  ["an update drops alternatives", [first, rfc(2, "x = %x62", updates)], "b", { 1: "a", 2: "b" }],
  ["an unrelated page replaces it", [first, rfc(2, "x = %x61-62")], "ab", { 1: "a", 2: "ab" }],
  [
    "two cited RFCs have it",
    [has(1, "61"), has(2, "62"), importer(citing(1, 2))],
    "b",
    { 1: "a", 2: "b" },
  ],
  ["its RFC is not cited", [has(2, "62"), importer(citing(1))], "b", { 2: "b" }],
  [
    "the rule cites another RFC",
    [has(2, "62"), importer(citing(2), "x = <see RFC 1>")],
    "b",
    { 2: "b" },
  ],
  [
    "the user's rule could mean two",
    [has(1, "61"), has(2, "62"), own("top = 1x")],
    "b",
    { 1: "a", 2: "b" },
  ],
  [
    "=/ adds to an RFC that is not cited",
    [first, rfc(9, "x =/ %x63", citing(5))],
    "ac",
    { 1: "ac" },
  ],
  [
    "the user asks for a name that two have",
    [rfc(1, "top = %x61"), rfc(2, "top = %x62")],
    "b",
    { 1: "a", 2: "b" },
  ],
])("if %s", (_, files, letters, byLine) => {
  test("there is one note, and each line that it offers chooses and ends it", async () => {
    const [taken, notes] = await outcomeOf(files);
    expect([taken, notes.length]).toEqual([letters, 1]);
    const outcomes = {};
    for (const [line, number] of notes[0].matchAll(/\w+ = <see RFC (\d+)>/g)) {
      const [chosen, left] = await outcomeOf([...files, { name: "line.abnf", text: line }]);
      expect(left).toEqual([]);
      outcomes[number] = chosen;
    }
    expect(outcomes).toEqual(byLine);
  });
});

test.each([
  ["obsoletes the other", rfc(2, "top = %x62", obsoletes), "b"],
  ["imports from the other", rfc(2, "top = %x62 / x", citing(1)), "ab"],
  ["widens the other", rfc(2, "top = %x61-62", updates), "ab"],
])("the user gets the last file's rule with no note if it %s", async (_, last, letters) => {
  expect(await outcomeOf([first, last])).toEqual([letters, []]);
});

test("an export that two similar names claim gets a note, and an override chooses", async () => {
  const files = [rfc(1, "Top = %x61"), rfc(2, "top = %x62")];
  expect(await outcomeOf(files, "Top")).toEqual(["a", []]);
  expect((await outcomeOf(files, "TOP"))[1]).toEqual([
    expect.stringMatching(/^1.txt.* top at 2.txt/),
  ]);
  const regexOf = async (...more) => {
    const { code, notes } = await generate({ files: [...files, ...more], only: ["TopRegex"] });
    return [/\/\^(.)\$\/u/.exec(code)[1], notes.length];
  };
  expect(await regexOf()).toEqual(["b", 1]);
  expect(await regexOf(own("Top = <see RFC 1>"))).toEqual(["a", 0]);
});

const rules = "x = %x62\ny = 1*x";
const wrapped = rfc(2, rules, { header: `Updates: 7, 8,${" ".repeat(30)}June 2001\n         1` });

test.each([
  ["text, with a list that goes on below", wrapped.text],
  ["HTML with pre", inHtml(wrapped.text)],
  [
    "HTML with a list of identifiers",
    `<html><dl>\n<dt>RFC:</dt>\n<dd>2</dd>\n<dt>Updates:</dt>\n<dd><a>7</a>, <a>1</a></dd></dl><pre class="abnf">${rules}</pre></html>`,
  ],
  ["XML", `<rfc updates="7, 1"\n number='2'><sourcecode type="abnf">${rules}</sourcecode></rfc>`],
])("an RFC's number, and what it updates, are read from %s", async (_, text) => {
  const [, notes] = await outcomeOf([first, { name: "rfc5.txt", text }]);
  expect(notes).toEqual([expect.stringContaining("x = <see RFC 2>")]);
});

test("text files may import from one another, beside a document that has both names", async () => {
  const files = [has(1, "61"), rfc(2, "z = %x63"), own("top = 1x\nz = %x62"), own("x = 1z")];
  expect(await outcomeOf(files)).toEqual(["b", []]);
  // In this order, RFC 2 replaces the `z` that `x` imports.
  expect((await outcomeOf(files.toReversed()))[0]).toBe("c");
});
