import { expect, test } from "vitest";
import { differences, from, generate, list, problemsOf } from "../support/generator.js";

const row = (...cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`;
const page = (...rows) =>
  `<!DOCTYPE html>\n<p>A ::= 'prose'</p>\n<table>\n${rows.join("\n")}\n</table>`;

test.each([
  [
    "labels, links and notes",
    page(row("[1]&nbsp;", "<code>A</code>", "&nbsp;::=", "<a>'a'</a> | 'b'", "[VC: x]")),
  ],
  ["no label", page(row("A", "::=", "[ab]"))],
  [
    "notes of any form",
    page(row("[1]", "A", "::=", "[ab]", "ws: explicit"), row("", "", "", "", "[gn: x]")),
  ],
  ["continuation rows", page(row("[1]", "A", "::=", "'a'"), row("", "", "", "| 'b'", "[WFC: y]"))],
  [
    "a continuation under a colspan",
    page(row("[1]", "A", "::=", "'a' |"), "<tr><td colspan=3><td>'b'"),
  ],
  [
    "a continuation under a rowspan",
    page("<tr><td rowspan=2>A<td rowspan=2>::=<td>'a'", row("| 'b'", "note")),
  ],
  ["a bar in the column of the sign", page(row("A", "::=", "'a'"), row("", "|", "'b'"))],
  [
    "a heading row",
    page(row("A", "::=", "[ab]"), "<tr><th colspan=3>More rules", row("", "", "'c'")),
  ],
  ["a rule in one cell", page(row("[1] A ::= 'a'<br>| 'b'"))],
  ["upper-case tags that are never closed", "<TABLE><TR><TD>A<TD>::=<TD>[ab]"],
  ["a table inside a layout table", page(row("Menu", `<table>${row("A", "::=", "[ab]")}</table>`))],
  ["entities", page(row("A", "::=", "&quot;&#97;&quot; | &#x27;b&apos; | '&lt;' - #x3C"))],
  [
    "comments and deleted text",
    page(`<!-- ${row("A", "::=", "'x'")} -->`, row("A", "::=", "[ab]<del>'x'</del>")),
  ],
  ["an example in a frame", page(row("<pre>symbol ::= expression</pre>"), row("A", "::=", "[ab]"))],
  [
    "space between the elements of a class",
    page(row("A", "::=", "<b>[</b> <b>^</b>\n<b>#x0</b> <b>-</b> <b>`c-#x10FFFF</b> <b>]</b>")),
  ],
  ["a formatter's line breaks in a class", page(row("A", "::=", "[\n  <code>ab</code>\n]"))],
  ["a comment that ends with its line", page(row("A", "::=", "'a' # one<br>| 'b' // two"))],
  ["a name in angle brackets", page(row("[1]", "&lt;<code>A</code>&gt;", "::=", "[ab]"))],
  ["a block in a cell", page(row("A", "::=", "<pre>'a'\n| 'b'</pre>"))],
  ["elements that a browser ignores", page(row("A", "::=", "<x-y></x-y><x-y>[ab]</x-y>"))],
  [
    "xmlspec source",
    `<?xml version="1.0"?><!DOCTYPE spec [<!ENTITY b "'&#98;'"><!ENTITY or "| &b;">]><spec>
     <prod num="1"><lhs>A</lhs><rhs>'a' <com>not 'c'</com></rhs><vc def="x"/><rhs>&or;</rhs>
     <rhs diff="del">| 'd'</rhs><rhs>| '&lt;' - <![CDATA['<']]></rhs></prod></spec>`,
  ],
])("reads a document with %s", async (_, text) => {
  expect(await differences(text, "A ::= [ab]")).toEqual([]);
});

test("reads XPath's pointers, with the name of the specification after them", async () => {
  const link =
    "<a>[http://www.w3.org/TR/REC-xml-names/#NT-NCName]</a><sup><small>Names</small></sup>";
  const text = page(row("[123]", "NCName", "::=", link, "<i>/* xgc: xml-version */</i>"));
  expect(
    await differences({ edition: "xml-1.0-5e", ...from(text) }, { edition: "xml-1.0-5e" }),
  ).toEqual([]);
});

const prod = (rhs, subset = "") =>
  `<!DOCTYPE spec [${subset}]>\n<prod><lhs>A</lhs><rhs>${rhs}</rhs></prod>
  <prod id="p"><lhs id="l">B</lhs><rhs>'b'</rhs></prod>`;

test.each([
  ["an element that is a space", page(row("A", "::=", "[<b>a</b><b> </b>]")), "'a' | #x20"],
  ["a space in plain text", page(row("A", "::=", "<code>[a b]</code>")), "[ab] | #x20"],
  ["a raised mark", page(row("A", "::=", "'a'<sup>+</sup>")), "'a'+"],
  ["ranges with no x", page(row("A", "::=", "[#00C0-#00D6]")), "[#xC0-#xD6]"],
  ["empty nt, by either id", prod('<nt def="p"/><nt def="l"/>'), "'bb'"],
  ["an empty xnt", prod('<xnt href="other.html#NT-B"/>+'), "'b'+"],
  ["string", prod(`<string>|</string><string>'" &lt;</string>*`), "'|' (#x27 #x22 #x20 #x3C)*"],
  ["charclass", prod("<charclass>]a</charclass> <charclass>^a</charclass>"), "(#x5D | 'a') [^a]"],
  ["5,000 entities", prod(`'a'${"&nbsp;|&e;".repeat(2500)}`, `<!ENTITY e "'b'">`), "[ab]"],
  ["an entity in a comment", prod("&e;", `<!-- <!ENTITY e "'x'"> --><!ENTITY e "'a'">`), "'a'"],
])("the markup's meaning is kept for %s", async (_, text, plain) => {
  expect(await differences(text, `A ::= ${plain}`, ["A"])).toEqual([]);
});

test.each([
  [page(row("A", "::=", "'&lt;'\n\t<b>[z-a]</b>")), "5:6", "the range z-a is reversed"],
  [page(row("A", "::=", "'a' <img src=or.png> 'b'")), "4:35", "the meaning of <img>"],
  [page(row("A", "::=", "'a' 'b'<sub>opt</sub>")), "4:38", "the meaning of <sub>"],
  [page(row("A", "::=", "'a' # one\n| 'b'")), "4:35", "cannot tell where this comment ends"],
  ["<pre>\nA ::= 'a' <digit> 'b'\n</pre>", "2:11", "the meaning of <digit>"],
  [prod("&pio;"), "2:24", "the entity &pio; is not declared"],
  [prod("'a' <nt def='q'/>"), "2:28", "this <nt> is empty"],
  [prod("'a' <plus/>"), "2:28", "the meaning of <plus>"],
  [prod("'a' <lit>+</lit>"), "2:28", "the meaning of <lit>"],
])("in %j, A is unreadable at %s", async (text, place, cause) => {
  expect(await problemsOf(generate({ ...from(text), only: ["A"] }))).toEqual([
    expect.stringContaining(`g.ebnf:${place}: A cannot be read: ${cause}`),
  ]);
});

test.each([
  [prod("<opt>'a'</opt>"), "2:24: the meaning of <opt> in a rule is unknown, so only its text"],
  [page(row("A", "::=", "'a'<sup>1</sup>")), "4:34: this raised text is taken for a footnote"],
  [page(row("A", "::=", "[ <b>a</b>]")), "4:32: this space counts"],
  [page(row("A", "::=", "'<b>a</b> <b>b</b>'")), "4:40: this space counts"],
])("%j is read, with a note", async (text, note) => {
  expect((await list(from(text))).notes).toEqual([expect.stringContaining(`g.ebnf:${note}`)]);
});

const doubling = Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`);

test.each([
  [prod("&a;", '<!ENTITY a "&a;&a;">'), "40 entities inside entities"],
  [prod("&e30;", `<!ENTITY e0 "x">${doubling.join("")}`), "1,000,000 characters from entities"],
])("entities that explode are refused", async (text, limit) => {
  expect(await problemsOf(list(from(text)))).toEqual([
    `g.ebnf:2:24: this text exceeds the limit of ${limit}`,
  ]);
});
