import { expect, test } from "vitest";
import { evaluate, from, generate, GrammarError, list } from "../support/generator.js";
import { seeded } from "../support/random.js";

const samples = {
  text: `Names\n[1] A ::= [a-z#xC0-#xD6] | '_' /* c */\n[2a] B ::= A (A | "-")* - 'xml' [VC: x]\nMore\nC ::= B (#x20 [^<])+`,
  page: `<html><table><tr><td>[1]<td>A<td>::=<td>[a-z] | '&lt;'<tr><td><td><td><td>| <a>B</a>+</tr><tr><td>[2]<td>B<td>::=<td>'b'<td>[VC: x]</table>`,
  xmlspec: `<!DOCTYPE s [<!ENTITY e "'e'">]><s><prod><lhs>A</lhs><rhs>[a-z] <nt>B</nt>*</rhs></prod><prod><lhs>B</lhs><rhs>&e;</rhs></prod></s>`,
  "xmlspec with terms as elements": `<s><prod id="b"><lhs>B</lhs><rhs><string>+</string> <charclass>a-z</charclass></rhs></prod><prod><lhs>A</lhs><rhs><nt def="b"/>*</rhs></prod></s>`,
  block: `<h1>Ids</h1>\n<pre class="grammar">\n&lt;A&gt; ::= [a-z] # c\n@terminals\nB ::= <a>A</a> (',' B)?\n@pass A\n</pre>\n  \`\`\`\n  C ::= B\n  \`\`\``,
  markdown:
    "See `x ::= y`.\n\n```ebnf\nA ::= [a-z] // c\n```\n\n> ~~~\n> B ::= A | B A\n> ~~~\n\n\tC ::= B+\n",
  ABNF: `; Ids\r\nid = 1*4( ALPHA / %x30-39 ) [ "-" tail ] ; c\r\n  / %s"x" 0<none>\r\ntail = *%d97.98\r\ntail =/ 2BIT`,
  RFC: `Request for Comments: 1      May 2001\n\n   Prose.\n\n      id = 1*DIGIT\n\nX   [Page 1]\n\f\nRFC 1   Ids\n\n           / "a" b\n      b = %x41\n`,
  "RFC in XML": `<rfc><sourcecode type="abnf"><![CDATA[id = 1*DIGIT b]]></sourcecode><artwork>b = %x41 / 0&lt;c&gt;</artwork></rfc>`,
};
const insertions = [
  ..."()[]|-*+?'\"\n<>&;^\0é\u{10000}\ud800\xA0",
  "::=",
  "#x",
  "#xD800",
  "/*",
  "*/",
  "<td>",
  "</table>",
  " A ",
  "```",
  "\n    ",
  "<pre>",
  "# ",
  "@pass",
  ..."/=%.\f",
  "=/",
  "%x",
  "99",
];

test.each(Object.keys(samples))("a mutated %s gives a module or a located error", async (kind) => {
  const { between, pick } = seeded(1999);
  const outcomes = { modules: 0, errors: 0 };
  for (let run = 0; run < 300; run++) {
    let text = samples[kind];
    for (let edits = between(1, 5); edits > 0; edits--) {
      const at = between(0, text.length);
      text =
        text.slice(0, at) +
        pick(["", pick(insertions), text.slice(at - 8, at)]) +
        text.slice(at + between(0, 3));
    }
    try {
      // Emitting is the slow part, and most mutants that get that far are alike.
      const emits = outcomes.modules++ < 6;
      const options = { ...from(text), keepGoing: run % 2 === 1 };
      if (emits)
        expect(evaluate((await generate({ ...options, format: "cjs" })).code)).not.toEqual({});
      else await list(options);
    } catch (error) {
      if (!(error instanceof GrammarError)) throw new Error(JSON.stringify(text), { cause: error });
      outcomes.modules--;
      outcomes.errors++;
      for (const { line, column } of error.problems) {
        expect(column, JSON.stringify(text)).toBeLessThanOrEqual(
          text.split(/\r\n?|\n/)[line - 1].length + 1,
        );
      }
    }
  }
  expect(outcomes.modules).toBeGreaterThan(5);
  expect(outcomes.errors).toBeGreaterThan(0);
});
