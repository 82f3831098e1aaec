import { expect, test } from "vitest";
import { loadGrammar } from "../../dist/api/grammar.js";
import { descendants } from "../../dist/syntax/tree.js";
import { formatPlace } from "../../dist/report/place.js";
import { differences, from, list, problemsOf } from "../support/generator.js";

// The right side says the same in the plainest notation.
test.each([
  ["leading zeros and either case in #xN", "A ::= #x0041 | #x6a", "'A' | 'j'"],
  ["both quotes", `A ::= "'" '"'`, "#x27 #x22"],
  ["a backslash as an ordinary character", "A ::= '\\' [n\\]", "#x5C (#x5C | 'n')"],
  ["a hyphen at either end of a class", "A ::= [-a] [b-]", "('-' | 'a') ('b' | '-')"],
  ["# and ^ inside a class", "A ::= [#@^]", "#x23 | #x40 | #x5E"],
  ["astral characters in a class", "A ::= [\u{10000}-\u{10001}]", "#x10000 | #x10001"],
  ["marks before difference", "A ::= [ab]+ - 'a'+", "([ab]+) - ('a'+)"],
  ["difference before sequence", "A ::= 'a' [bc] - 'b' 'd'", "'acd'"],
  ["sequence before choice", "A ::= 'a' 'b' | 'c'", "'ab' | 'c'"],
  ["difference from the left", "A ::= [a-c] - 'a' - 'b'", "'c'"],
  ["a mark after a space, and marks in a row", "A ::= ('a') ? 'b'+?", "('' | 'a') 'b'*"],
  ["comments anywhere", "/* B ::= 'x' */ A /**/ ::= 'a' /* '\n] */ 'b'", "'ab'"],
  ["a comment mark inside a literal", "A ::= '/*' [*/] '*/'", "#x2F #x2A (#x2A | #x2F) #x2A #x2F"],
  ["labels and notes", "[4a] A ::= 'a' [WFC: No < here]\n | 'b' [VC: x]\n [ nsc: y ]", "[ab]"],
  ["a rule over several lines", "A\n::=\n'a'\n'b' |\n('c'\n)", "'ab' | 'c'"],
  ["headings above the first rule", "2.3 Names (and Tokens)\n=====\n\nA ::= 'a'", "'a'"],
  ["no-break spaces and tabs", "[1]\xA0\xA0\tA\t\xA0::=\xA0\t'a'\xA0'b'", "'ab'"],
  ["@terminals and <?TOKENS?>", "<?TOKENS?>\nA ::= B\n@terminals\nB ::= 'b'\n<?TOKENS?>", "'b'"],
  [
    "comments after # and //",
    "# B ::= 'x'\n#note\nA ::= 'a' # it's | 'x'\n | 'b' // | 'y'",
    "[ab]",
  ],
  [
    "# and // inside literals and classes",
    "A ::= '# ' [#/] '//'",
    "#x23 #x20 (#x23 | #x2F) #x2F #x2F",
  ],
  ["a comment after a line of names", "A ::= 'a'\n  B # c\n  | 'c'\nB ::= 'b'", "'ab' | 'c'"],
  ["@pass", "A ::= 'a'\n@pass (#x20 | Other)*\nB ::= 'b'", "'a'"],
  ["names in angle brackets", "<A> ::= <b-c> B\n<b-c> ::= 'a'\nB ::= <b-c>", "'aa'"],
  ["hyphens in names", "A ::= my-set - 'a'\nmy-set ::= [ab]", "'b'"],
  ["a rule repeated word for word", "A ::= 'a' | 'b'\n[1] A ::= 'a'|\"b\" /* again */", "[ab]"],
  ["a class before the next rule", "A ::= 'a' [12]\nB ::= 'b'", "'a1' | 'a2'"],
  ["a class on its own line before the next rule", "[1] A ::= 'a'\n[12]\nB ::= 'b'", "'a1' | 'a2'"],
  ["a class before the next rule's label", "A ::= 'a'\n[12]\n[3] B ::= 'b'", "'a1' | 'a2'"],
  ["a starred label", "[1] A ::= 'a'\n\n[28*] B ::= 'b'", "'a'"],
  ["other labels before a name", "A ::= B\n[XQ-2] B ::= C\n[ 3' ] C ::= 'a'", "'a'"],
  ["names with spaces", "<A> ::= <one bit> <one  bit>\n<one bit> ::= '1'", "'11'"],
  ["labels on lines of their own", "[1]\nA ::= 'a'\n[2]\nB ::= 'b'", "'a'"],
])("reads %s", async (_, text, plain) => {
  expect(await differences(text, `A ::= ${plain}`, ["A"])).toEqual([]);
});

test.each([
  ["A ::= 'a", "1:7: this literal is never closed"],
  ["A ::= [a-z\nB ::= 'b'", "1:7: this class is never closed"],
  ["A ::= 'a' /* note", "1:11: this comment is never closed"],
  ["A ::= ('a'\nB ::= 'b'", '1:7: this "(" is never closed'],
  ["A ::= 'a')", '1:10: unexpected ")"'],
  ["A ::= 'a' |\nB ::= 'b'", "1:12: expected a name"],
  ["A ::=", "1:6: expected a name"],
  ["A ::= 'a' -", "1:12: expected a name"],
  ["A := 'a'", "1:1: expected a rule"],
  ["A ::= 'a'\nB = 'b'", "2:3: expected a rule"],
  ["A ::= []", "1:7: this class is empty"],
  ["A ::= [z-a]", "1:8: the range z-a is reversed"],
  ["\nA ::= '\u{10000}' #x110000", "2:11: #x110000 is past U+10FFFF"],
  ["A ::= #20", '1:7: unexpected "#" (U+0023): a code point is written #xN'],
  ["A ::= \u201Ca\u201D", '1:7: unexpected "\u201C" (U+201C): a literal takes straight quotes'],
  ["A ::= [a-z] \u2013 'a'", '1:13: unexpected "\u2013" (U+2013): a difference takes a hyphen'],
  ["A ::= [a\u2013z]", "1:9: this dash is not a hyphen"],
  ["A\xA0::=\xA0'\xA0'", "1:8: this no-break space may be a pasted space"],
  ["A ::= 'a' [2] B ::= 'b'", "1:11: this could be a label or a class"],
  [
    "A ::= 'a' [http://example.org/#NT-B]",
    "1:11: a pointer into another specification must be a whole rule",
  ],
  ["A ::= 'a' #20 'b'", '1:11: unexpected "#"'],
  ["A ::= 'a'\n  #PCDATA", '2:3: unexpected "#"'],
  ["A ::= [#00C0-#00D6]", "1:8: #00C0-#00D6 is no range; for code points, write #x00C0-#x00D6"],
  ["A ::= 'a' $\n<?TOKENS?>", `1:11: unexpected "$": REx's $`],
  ["A ::= B^token\n<?TOKENS?>", `1:8: unexpected "^": REx's ^`],
  ["A ::= 'a' & 'b'\n<?TOKENS?>", `1:11: unexpected "&": REx's &`],
  ["A ::= ('a' / 'b')\n<?TOKENS?>", `1:12: unexpected "/": REx's /`],
  ["A ::= 'a'\nA << 'b'", `2:3: unexpected "<<": REx's <<`],
  ["A ::= A\n  A / A", '2:3: cannot tell whether "A / A" is a heading'],
  ["A ::= %x30", '1:7: unexpected "%" (U+0025): that is ABNF'],
  ["A ::= 'a', 'b';", '1:10: unexpected "," (U+002C): that is ISO EBNF'],
  ["(* ids *)\nid = digit, { digit };", "1:1: no productions found; this looks like ISO EBNF"],
  ["", "1:1: no productions found"],
  ["<html><p>Not found</p></html>", "1:1: no productions found"],
])("refuses %j", async (text, problem) => {
  expect(await problemsOf(list(from(text)))).toEqual([
    expect.stringContaining(`g.ebnf:${problem}`),
  ]);
});

test("every bad range is reported in one run", async () => {
  expect(await problemsOf(list(from("A ::= [b-a]\nB ::= #xFFFFFF\nC ::= [9-0]")))).toHaveLength(3);
});

test("every node knows its file, line and column", async () => {
  const files = [{ name: "f", text: "[1] A ::= 'a'\n  | B [c]*" }];
  const { grammar } = await loadGrammar({ files });
  const places = descendants(grammar.get("A").expression).map(
    (node) => `${node.kind} ${formatPlace(node)}`,
  );
  expect(places).toEqual([
    "choice f:1:11",
    "literal f:1:11",
    "sequence f:2:5",
    "reference f:2:5",
    "repeat f:2:7",
    "class f:2:7",
  ]);
});
