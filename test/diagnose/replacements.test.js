import { expect, test } from "vitest";
import { typed } from "../support/command.js";
import { check, from, generate, pattern } from "../support/generator.js";

const edition = "xml-1.0-5e";
const over = (text, only) => ({ ...from(text), edition, only: only?.split(",") });
const notesOf = async (options) => (await generate({ ...options, strict: true })).notes;
const id = "Prefix ::= 'ord' | 'inv'\nId ::= Prefix '-' NCName";

test.each([
  [
    "an edition's rule",
    over(id),
    /^g.ebnf:1:1: this Prefix .* changes QName;.* --import xml-1.0-5e/,
  ],
  [
    "an edition's rule, in ABNF",
    over('Prefix = "ord"', "isQName"),
    /this Prefix .* changes QName;/,
  ],
  [
    "a rule that only a helper needs",
    over("NameChar ::= [a-z_]", "toNCName"),
    /this NameChar .* NCName/,
  ],
  [
    "the Char of a negated class",
    over("Char ::= [#x20-#x7E]", "isCharData"),
    /this Char .* changes CharData;/,
  ],
  [
    "an edition's rule that an earlier file uses",
    { ...from("A ::= EncName", "EncName ::= 'e'"), edition, only: ["A"] },
    /changes A;/,
  ],
  [
    "another file's helper",
    from("A ::= Word '!'\nWord ::= [a-z]+", "B ::= Word '?'\nWord ::= [0-9]+"),
    /^g1.ebnf:2:1: this Word replaces the one at g.ebnf:2:1, and so changes A;(?!.*--import)/,
  ],
  [
    "another file's helper, in ABNF",
    from('a = word "!"\nword = 1*ALPHA', 'b = WORD "?"\nword = 1*DIGIT'),
    /this word .* changes a;/,
  ],
])("replacing %s gets a note, also under --strict", async (_, options, note) => {
  expect(await notesOf(options)).toEqual([expect.stringMatching(note)]);
});

test("two replacements that hide each other both get a note", async () => {
  const grammar = from("A ::= X | Y\nX ::= 'x'\nY ::= 'y'", "B ::= X Y\nX ::= [a-z]\nY ::= [a-z]");
  expect(await notesOf(grammar)).toEqual([
    expect.stringContaining("this X"),
    expect.stringContaining("this Y"),
  ]);
});

test.each([
  ["the changed rule is not needed", over(id, "Id")],
  ["the language is the same", over("Prefix ::= NCName | 'a'")],
  ["the change does not reach a needed rule", over("Char ::= [#x1-#x10FFFF]", "isNCName")],
  ["only the replaced rule itself is needed", over("QName ::= 'q'", "isQName")],
  ["the later file does not use the name", from("A ::= Word\nWord ::= [a-z]+", "Word ::= [0-9]+")],
  ["the later rule only uses itself", from("A ::= Word\nWord ::= 'a'", "Word ::= 'b' Word?")],
  [
    "the old rule did not compile",
    from("A ::= Word\nWord ::= Missing", "B ::= Word\nWord ::= 'b'+"),
  ],
])("there is no note if %s", async (_, options) => {
  expect(await notesOf(options)).toEqual([]);
});

test("check and pattern get the note too", async () => {
  const options = { ...over(id), production: "QName" };
  for (const { notes } of [
    await check({ ...options, names: [] }),
    await pattern({ ...options, target: "python" }),
  ])
    expect(notes).toEqual([expect.stringContaining("changes QName")]);
});

test.each([
  [over(id, "isQName"), "`Prefix` in g.ebnf"],
  [over(id, "isPrefix"), "`Prefix` in g.ebnf"],
  [over(id, "QNameRegex"), "`Prefix` in g.ebnf"],
  [{ ...from('scheme =/ "_"'), edition: "ietf", only: ["isURI"] }, "`scheme` in g.ebnf"],
  [over(id, "isNCName"), undefined],
  [over(id, "isId"), undefined],
])("the doc comment in %j names the rule that changed the production", async (options, rule) => {
  expect(/it is changed by (.*)\./.exec((await generate(options)).code)?.[1]).toBe(rule);
});

test.each([
  [
    "list --edition dom --edition ietf",
    /^note: --edition takes one value, so ietf is used and not dom;.* --import dom,ietf\n$/,
  ],
  [
    "pattern S --for go --for python",
    /^note: --for takes one value, so python is used and not go\n$/,
  ],
  ["list --edition dom --edition dom", /^$/],
  ["generate --edition dom --only isChar --only isWordChar", /^$/],
])("%s takes the last value, with a note if they differ", async (line, notes) => {
  expect(await typed(line.split(" "))).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(notes),
  });
});
