// Grammars as other projects publish them, and in small/ one of our own for each way of writing one.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { differences, generate, list, moduleOf, problemsOf } from "../support/generator.js";
import { readText, root, shared } from "../support/paths.js";

const file = (name) => ({
  files: [
    name.startsWith("small/") ? join(root, "test/conformance", name) : shared(`grammars/${name}`),
  ],
  keepGoing: name.includes("rex-"),
});
const listed = async (name) => (await list(file(name))).productions;
const compiles = ({ kind }) => kind === "class" || kind === "string";

describe("published grammars", () => {
  test.each([
    ["xml-schema-1.0-datatypes.xml", "QuantExact", ["12"], ["1a"]],
    ["xml-schema-1.0-datatypes.xml", "SingleCharEsc", ["\\n"], ["\n"]],
    ["xml-schema-1.0-datatypes.xml", "quantifier", ["{1,2}"], ["{,}"]],
    ["n3.html", "IRIREF", ["<http://a/b>"], ["<a b>"]],
    ["n3.html", "HEX", ["f"], [" "]],
    ["svg-paths.html", "svg_path", ["M0 0c1,2 3,4 5,6z"], ["M0"]],
    ["shex.html", "PN_LOCAL", ["a.é"], ["a."]],
    ["rex-turtle.ebnf", "PN_LOCAL", ["a.b"], ["a."]],
    ["rex-json.ebnf", "number", ["-1.5e3"], ["01"]],
    ["small/markup-space-in-class.html", "Bit", ["1"], [" "]],
    ["small/markup-space-in-class.html", "NotX", ["a"], ["x"]],
    ["small/xmlspec-empty-nt.xml", "Boxed", ["[0]"], ["[]"]],
    ["small/xmlspec-string.xml", "Grade", ["0+"], ["00"]],
    ["small/xmlspec-charclass.xml", "Octal", ["017"], ["08"]],
    ["small/xmlspec-101-nbsp.xml", "Wide", ["\u01CA"], ["\u0101"]],
    ["small/hash-comment.ebnf", "Bit", ["1"], ["a"]],
    ["small/pass.ebnf", "WS", [" "], ["  "]],
    ["small/angle-terminal.html", "BIT", ["1"], ["2"]],
    ["small/end-recursion.ebnf", "Left", ["1,2,3"], ["1,"]],
    ["small/end-recursion.ebnf", "Even", ["", "aaaa"], ["aaa"]],
    ["small/rex-eof.ebnf", "Bit", ["1"], ["2"]],
    ["small/starred-label.ebnf", "Left", ["a"], ["a2"]],
    ["small/spaced-names.bnf", "room-number", ["12"], ["a"]],
    ["small/other-notation.abnf", "id", ["B01"], ["01B"]],
    ["toml.abnf", "float", ["6.626e-34"], ["1."]],
    [
      "rfc9110.xml",
      "IMF-fixdate",
      ["Sun, 06 Nov 1994 08:49:37 GMT"],
      ["sun, 06 Nov 1994 08:49:37 GMT"],
    ],
    ["rfc9110.xml", "Allow", ["GET, PUT"], ["GET PUT"]],
  ])("in %s, %s takes %j and refuses %j", async (name, production, valid, invalid) => {
    const module = await moduleOf(file(name), { only: [production] });
    const is = module[`is${production.replace(/(?:^|-)(.)/g, (_, first) => first.toUpperCase())}`];
    expect([...valid, ...invalid].filter((text) => is(text))).toEqual(valid);
  });

  test.each([
    ["xml-1.0-5e.xml", 85],
    ["svg-paths.html", 31],
    ["ruby-ebnf.ebnf", 22],
  ])("%s has %i productions, and all are read", async (name, count) => {
    const productions = await listed(name);
    expect(productions).toHaveLength(count);
    const others = productions.filter((one) => !compiles(one));
    expect(others.filter(({ kind }) => kind !== "recursive" || count === 31)).toEqual([]);
  });

  test("RFC 9110 takes its URIs from the edition ietf", async () => {
    const options = { edition: "ietf", only: ["isHttpURI"] };
    const { isHttpURI } = await moduleOf(file("rfc9110.xml"), options);
    expect(["http://a:80/b?c", "http://a#b"].map((text) => isHttpURI(text))).toEqual([true, false]);
  });

  test("TOML's values are recursive", async () => {
    expect(await listed("toml.abnf")).toContainEqual(
      expect.objectContaining({ name: "val", kind: "recursive" }),
    );
  });

  test("the source of XML 1.0 has the languages of its document", async () => {
    const page = { files: [shared("specs/xml-1.0-5e.html")] };
    const recursive = (await list(page)).productions.filter((one) => !compiles(one));
    expect(await differences(page, file("xml-1.0-5e.xml"))).toEqual(
      recursive.map(({ name }) => ({ production: name, change: "not-compared" })),
    );
  });

  test.each([
    ["pre.html", "Bit class, Id string"],
    ["fenced.md", "Bit class, Id string"],
    ["indented.md", "Bit class, Id string"],
    ["end-recursion.ebnf", "Right string, Left string, Even string, Odd string, Nest recursive"],
    ["one-bad-rule.html", "Bit class, Pet unreadable"],
    ["two-grammars.html", "Bit class, Item unreadable"],
    ["one-big-production.ebnf", "Word string, Bit class, Big too-large"],
  ])("%s is listed as %s", async (name, expected) => {
    const productions = await listed(`small/${name}`);
    expect(productions.map((one) => `${one.name} ${one.kind}`).join(", ")).toBe(expected);
    for (const one of productions) expect("reason" in one).toBe(!compiles(one));
  });

  test.each([
    ["shex-path.bnf", /shex-path.bnf:\d+:\d+: a backslash/],
    ["small/implicit-whitespace.ebnf", /ebnf:1:1: .* no space between tokens is allowed in Take/],
    ["small/one-big-production.ebnf", /as too-large: Big/],
    ["small/no-edition-hint.ebnf", /--import xml-1.0-5e defines it/],
    ["small/minus-after-sequence.ebnf", /ebnf:2:23: this - subtracts from the last term alone/],
    ["small/implied-space.md", /no space between tokens is allowed in .*Import/],
    ["small/terminal-symbols.html", /no space between tokens is allowed in .*Sort/],
  ])("%s gets a note", async (name, note) => {
    expect((await generate(file(name))).notes).toContainEqual(expect.stringMatching(note));
  });

  test.each([
    ["backslash-escapes.ebnf", /a backslash/],
    ["hex-without-x.ebnf", /write #x00B7/],
    ["quoted-range.ebnf", /class/],
    ["optional-brackets.ebnf", /class/],
    ["prose-in-brackets.ebnf", /class/],
    ["code-point-in-quotes.ebnf", /#x/],
  ])("%s is refused for its mistake", async (name, problem) => {
    expect(await problemsOf(list(file(`small/${name}`)))).toContainEqual(
      expect.stringMatching(problem),
    );
  });

  test.each([
    ["rex-eof.ebnf", /REx's \$.*--keep-going/],
    ["other-notation.ebnf", /looks like ISO EBNF/],
  ])("%s is refused by name", async (name, problem) => {
    const options = { ...file(`small/${name}`), keepGoing: false };
    expect(await problemsOf(list(options))).toEqual([expect.stringMatching(problem)]);
  });

  test.each([
    "unknown-block.md",
    "definition-list.html",
    "heading-cell.html",
    "paragraph.html",
    "pipe-table.md",
    "fragment.html",
  ])("each rule of %s is read, or is accounted for", async (name) => {
    const options = file(`small/${name}`);
    const { productions, notes } = await list(options).catch((error) => ({
      productions: [],
      notes: [error.message],
    }));
    const skipped = Number(/(\d+) rules? .*skipped/.exec(notes.join())?.[1] ?? 0);
    expect(productions.length + skipped).toBe(readText(options.files[0]).split("::=").length - 1);
  });

  test.each(["unrelated-include.html", "no-grammar.rst"])(
    "%s gets no guess at why it has no rules",
    async (name) => {
      const [problem] = await problemsOf(list(file(`small/${name}`)));
      expect(problem).toContain("no productions");
      expect(problem).not.toMatch(/licence|looks like/);
    },
  );

  test("the W3C's own grammars draw no note", async () => {
    for (const name of readdirSync(shared("specs"))) {
      expect((await list({ files: [shared(`specs/${name}`)] })).notes, name).toEqual([]);
    }
  });
});
