// The documents that ABNF is published in.

import { expect, test } from "vitest";
import { differences, from, list } from "../support/generator.js";

const namesIn = async (text) => (await list(from(text))).productions.map(({ name }) => name);

const rfcOf = (...pages) =>
  `Network Working Group                                    Example\nRequest for Comments: 9999                                May 2001\n\n${pages.join(
    "\n\n\nExample             Standards Track                  [Page 1]\n\f\nRFC 9999             Tickets                     May 2001\n\n\n",
  )}\n`;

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
  const text = rfcOf("   a = 1*DIGIT", "   a = 2*DIGIT", "   a = 1#DIGIT");
  expect(await differences(text, "a ::= [0-9] [0-9]+", ["a"])).toEqual([]);
  expect((await list(from(text))).notes).toEqual([expect.stringMatching(/^g.ebnf:12:4: .*differ/)]);
});

test("a bad rule in an RFC stops only what needs it, and has its place", async () => {
  const { productions } = await list(from(rfcOf("   a = 1*DIGIT", "   b = 1*( a\n   c = 2b")));
  expect(productions.map(({ kind }) => kind)).toEqual(["string", "unreadable", "unreadable"]);
  expect(productions[1].reason).toMatch(/^g.ebnf:12:10: /);
});

test("a page with both notations is read as EBNF, with a note", async () => {
  const text = `\`\`\`abnf\n${rules}\n\`\`\`\n\n\`\`\`ebnf\nA ::= 'a'\n\`\`\`\n`;
  expect(await list(from(text))).toMatchObject({
    productions: [{ name: "A" }],
    notes: [expect.stringMatching(/^g.ebnf:2:1: this ABNF is passed over/)],
  });
});
