// The documents that ABNF is published in.

import { expect, test } from "vitest";
import { differences, from, list } from "../support/generator.js";
import { inHtml, rfcOf } from "../support/rfc.js";

const namesIn = async (text) => (await list(from(text))).productions.map(({ name }) => name);

const rules = 'ticket = code "-" 1*DIGIT\ncode = 2ALPHA';
const indented = rules.replace(/^/gm, "      ");

test.each([
  ["an RFC's text", rfcOf(`   A ticket is:\n\n${indented}\n\n   That is all.`)],
  [
    "a page break inside a rule",
    rfcOf('      ticket = code "-"', `               1*DIGIT\n\n      code = 2ALPHA`),
  ],
  [
    "an RFC with code and prose that have an equals sign",
    rfcOf(
      `${indented}\n\n   Then do this:\n\n      result = ""\n      code = $2\n\n   where\n   n = the number of tickets sold`,
    ),
  ],
  [
    "an RFC inside pre",
    inHtml(rfcOf('      ticket = code "-"', `               1*DIGIT\n\n      code = 2ALPHA`)),
  ],
  [
    "an RFC with examples",
    rfcOf(
      `${indented}\n\n   As in:\n\n      code = ab\n\n   or:\n\n      fare=low\n      n = 8 bits\n      M = mandatory\n      t = now(zone)`,
    ),
  ],
  [
    "a comment between a name and its operator",
    rfcOf('      ticket ; sold\n             = code "-" 1*DIGIT\n      code = 2ALPHA'),
  ],
  ["an RFC that repeats a rule in an appendix", rfcOf(indented, `Appendix A.\n\n${indented}`)],
  [
    "an RFC's XML",
    `<rfc><artwork type="example">x = 1</artwork><sourcecode type="abnf"><![CDATA[ticket = code "-" 1*DIGIT]]></sourcecode><artwork>code = 2ALPHA ; &lt;two&gt;</artwork></rfc>`,
  ],
  ["a block of Markdown", `# Tickets\n\n\`\`\`abnf\n${rules}\n\`\`\`\n\n\`\`\`js\nx = y\n\`\`\`\n`],
  ["a block with no language", `# Tickets\n\n\`\`\`\n${rules}\n\`\`\`\n\n\`\`\`\nx = ""\n\`\`\`\n`],
  [
    "a block of HTML",
    `<p>x = y</p><pre class="abnf">${rules.replace("code ", "<a>code</a> ")}</pre>`,
  ],
])("reads %s, and nothing else in it", async (_, text) => {
  expect(await namesIn(text)).toEqual(["ticket", "code"]);
  expect((await list(from(text))).notes).toEqual([]);
  expect(await differences(text, "ticket ::= [A-Za-z] [A-Za-z] '-' [0-9]+", ["ticket"])).toEqual(
    [],
  );
});

test("the last readable definition counts, with a note if they differ", async () => {
  const text = rfcOf("   a = 1*DIGIT", "   a = 2*DIGIT", "   a = 1*DIGIT | a");
  expect(await differences(text, "a ::= [0-9] [0-9]+", ["a"])).toEqual([]);
  expect((await list(from(text))).notes).toEqual([expect.stringMatching(/^g.ebnf:12:4: .*differ/)]);
});

test("a bad rule in an RFC stops only what needs it, and has its place", async () => {
  const { productions } = await list(from(rfcOf("   a = 1*DIGIT", "   b = 1*( a\n   c = 2b")));
  expect(productions.map(({ kind }) => kind)).toEqual(["string", "unreadable", "unreadable"]);
  expect(productions[1].reason).toMatch(/^g.ebnf:12:10: /);
});

test("a document with both notations is read as EBNF, with a note", async () => {
  const text = `\`\`\`abnf\n${rules}\n\`\`\`\n\n\`\`\`ebnf\nA ::= 'a'\n\`\`\`\n`;
  expect(await list(from(text))).toMatchObject({
    productions: [{ name: "A" }],
    notes: [expect.stringMatching(/^g.ebnf:2:1: this ABNF is skipped/)],
  });
});

test.each([
  ["a lone alias", "   b = a", "b string"],
  ["a lone alias of a name from elsewhere", "   b = token", "b unresolved"],
  ["a lone string", '   b = "bus"', "b string"],
  ["lone prose", "   b = <any text>", "b unresolved"],
  ["a core rule in prose", "   CTL = <any control character>", "CTL class"],
  ["a rule that goes on at the margin", '   b = "b" /\n   1*"c"', "b string"],
  ["a block with a bar", '   b = c | d\n   c = "c"\n   d="d"', "b unreadable, c class, d class"],
  ["a bar at the margin", '   b = "b"\n   | "c"', "b unreadable"],
  ["an empty comment", '   b = "bus" ;', "b string"],
  ["a typo", "   b = 1*DIGIT ,", "b unreadable"],
  ["a rule with :=", "   b := 1*DIGIT", "b unreadable"],
])("%s between paragraphs is listed", async (_, block, kinds) => {
  const { productions } = await list(
    from(rfcOf(`   a = 1*DIGIT\n\n   Then:\n\n${block}\n\n   The end.`)),
  );
  expect(productions.map(({ name, kind }) => `${name} ${kind}`).join(", ")).toBe(
    `a string, ${kinds}`,
  );
});

test.each([
  ["an RFC's text", rfcOf(`${indented}\n\n   It is:\n\n   Ticket ::= INTEGER (0..9)`)],
  ["an RFC's XML", `<rfc><artwork>Ticket ::= INTEGER</artwork><artwork>${rules}</artwork></rfc>`],
])("a stray ::= in %s does not hide the ABNF", async (_, text) => {
  expect(await namesIn(text)).toEqual(["ticket", "code"]);
});

test("an RFC whose ::= rules compile is EBNF", async () => {
  const options = {
    ...from(rfcOf(`   Fare ::= [0-9]+\n\n   Rate ::= Fare\n\n${indented}`)),
    keepGoing: true,
  };
  expect((await list(options)).productions[0]).toEqual({ name: "Fare", kind: "string" });
});
