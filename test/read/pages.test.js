import { expect, test } from "vitest";
import { differences, from, list, problemsOf } from "../support/generator.js";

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
    "xmlspec source",
    `<?xml version="1.0"?><!DOCTYPE spec [<!ENTITY b "'&#98;'"><!ENTITY or "| &b;">]><spec>
     <prod num="1"><lhs>A</lhs><rhs>'a' <com>not 'c'</com></rhs><vc def="x"/><rhs>&or;</rhs>
     <rhs diff="del">| 'd'</rhs><rhs>| '&lt;' - <![CDATA['<']]></rhs></prod></spec>`,
  ],
])("reads a page with %s", async (_, text) => {
  expect(await differences(text, "A ::= [ab]")).toEqual([]);
});

test("reads XPath's pointers, with the name of the specification behind them", async () => {
  const link =
    "<a>[http://www.w3.org/TR/REC-xml-names/#NT-NCName]</a><sup><small>Names</small></sup>";
  const text = page(row("[123]", "NCName", "::=", link, "<i>/* xgc: xml-version */</i>"));
  expect(
    await differences({ edition: "xml-1.0-5e", ...from(text) }, { edition: "xml-1.0-5e" }),
  ).toEqual([]);
});

test.each([
  [page(row("A", "::=", "'&lt;'\n\t<b>[z-a]</b>")), "g.ebnf:5:6: the range z-a is reversed"],
  [
    "<spec>\n<prod><lhs>A</lhs><rhs>&pio;</rhs></prod></spec>",
    "g.ebnf:2:24: the entity &pio; is not declared",
  ],
  [
    '<!ENTITY a "&a;&a;"><prod><lhs>A</lhs><rhs>&a;</rhs></prod>',
    "g.ebnf:1:44: this text passes the limit",
  ],
])("an error points into the page itself", async (text, problem) => {
  expect(await problemsOf(list(from(text)))).toEqual([expect.stringContaining(problem)]);
});
