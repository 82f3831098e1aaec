// What a name means in ABNF, as docs/abnf.md has it.

import { describe, expect, test } from "vitest";
import { differences, from, generate, list, problemsOf } from "../support/generator.js";
import { numberedRfc, rfcOf } from "../support/rfc.js";

/** An RFC from headings and rules. */
const page = (...lines) =>
  rfcOf(lines.map((line) => (line.includes("=") ? `      ${line}` : `\n${line}\n`)).join("\n"));
const strictly = (files, ...only) => generate({ ...from(...files), only, strict: true });

const [one, two, appendix] = ["1.  One", "2.  Two", "Appendix A.  More"];
const earlier = page("A = 1*1b", "b = %x61");

test.each([
  ["its own section", [page(one, "A = 1*1b", "b = %x61", two, "b = %x62")], "'a'"],
  ["the body", [page(one, "A = 1*1b", two, "b = %x61", appendix, "b = %x62")], "'a'"],
  ["the appendices", [page("b = %x62", appendix, "A = 2*2b", "B.1.  Last", "b = %x61")], "'aa'"],
  ["anywhere in the document", [page(one, "A = 2*2b", appendix, "b = %x61")], "'aa'"],
  ["either of two that agree", [page("A = 1*b", one, "b = %x61", two, "b = 1*1%x61")], "'a'+"],
  [
    "its section of an RFC's XML",
    [
      '<rfc><section><sourcecode type="abnf">A = b\nb = %x61</sourcecode></section><back><sourcecode type="abnf">b = %x62</sourcecode></back></rfc>',
    ],
    "'a'",
  ],
  [
    "its section of HTML",
    [
      '<h2>One</h2><pre class="abnf">A = b\nb = %x61</pre><h2><a>Two</a></h2><pre class="abnf">b = %x62</pre>',
    ],
    "'a'",
  ],
  ["its own file, if a later page uses the name", [earlier, page("c = 1*b", "b = %x62")], "'a'"],
  ["a later grammar file", [earlier, "c = 1*b\nb = %x62"], "'b'"],
  [
    "its own file, if a later page has an example",
    [earlier, page("c = %x63", one, 'b = "x"')],
    "'a'",
  ],
  ["a later page, if no other has it", [page("A = 1*b"), page("c = 1*b", "b = %x62")], "'b'+"],
  [
    "the core rule, beside a document's own",
    [page("A = 1*BIT"), page("c = 1*BIT", "BIT = %x32")],
    "[01]+",
  ],
  [
    "the list that is written out",
    [page("A = 1#%x61", appendix, 'A = %x61 *( "," %x61 )')],
    "'a' ',a'*",
  ],
  [
    "a later file, through a pointer",
    [page("A = 1*b", "b = <b, see RFC 2>"), "c = %x63\nb = %x62"],
    "'b'+",
  ],
  ["a rule that a later page adds to", [earlier, page("b =/ %x62")], "[ab]"],
  ["a rule that an earlier page adds to", [page("b =/ %x62"), earlier], "[ab]"],
  [
    "any copy of a rule that is added to",
    [page("b = %x61", appendix, "A = 1*b", "b = %x61"), page("b =/ %x62")],
    "[ab]+",
  ],
])("a name is taken from %s", async (_, files, plain) => {
  expect(await differences(from(...files), `A ::= ${plain}`, ["A"])).toEqual([]);
  expect((await strictly(files, "A")).notes).toEqual([]);
});

test.each([
  ["a readable definition", [page(one, "A = 1*b", "b = %x62 | b", two, "b = %x61")], "'a'+"],
  ["a later page that only defines it", [earlier, page("b = %x62")], "'b'"],
])("a name is taken from %s, with a note that is no error", async (_, files, plain) => {
  expect(await differences(from(...files), `A ::= ${plain}`, ["A"])).toEqual([]);
  expect((await strictly(files, "A")).notes).toEqual([expect.stringMatching(/A uses b, which/)]);
});

test.each([
  [["A = 1*b", "b = <b, see [RFC1]>"]],
  [["A = 1*b ; b is from RFC 1"]],
  [["A = 1*b", "b = <b, see [ONE]>", '   [ONE]  "One", RFC 1.', '   [TWO]  "Two", RFC 2.']],
])("%j imports from the RFC that it cites, among several", async (lines) => {
  const files = [
    numberedRfc(1, "c = 1*b\nb = %x61"),
    { ...numberedRfc(2, "d = 1*b\nb = %x62"), name: "rfc1.txt" },
    { name: "rfc3.txt", text: page(...lines) },
  ];
  expect(await differences({ files }, "A ::= 'a'+", ["A"])).toEqual([]);
});

describe("a name with different definitions", () => {
  const text = page("A = 1*b", one, "b = %x61", two, "b = %x62", appendix, "b = %x63");

  test("is the body's last for the user, with a warning", async () => {
    expect(await differences(text, "b ::= 'b'", ["b"])).toEqual([]);
    expect(await problemsOf(strictly([text], "b"))).toEqual([
      expect.stringMatching(/b is defined differently/),
    ]);
  });

  test("is a warning for a rule that has no nearest one", async () => {
    expect(await problemsOf(strictly([text], "A"))).toEqual([
      expect.stringMatching(/A uses b, which/),
    ]);
  });

  test("is settled by a file of the user's", async () => {
    expect((await strictly([text, "b = %x61"], "A", "b")).notes).toEqual([]);
  });
});

describe("prose", () => {
  test.each([
    "<b>",
    "<b, see [URI], Section 3.2.2>",
    "<b as defined in RFC 1, Appendix A.1>",
    '<the "b" rule from [RFC1]>',
    "<RFC 1 b>",
    "<a b, as per RFC1>",
    "<b; see section 4>",
  ])("%s points to b", async (prose) => {
    expect(await differences(from("b = %x62", `A = ${prose}`), "A ::= 'b'", ["A"])).toEqual([]);
  });

  test.each(["<Defined in Section 4 of RFC3629>", "<see [HTTP]>", "<as specified in HTTP/1.1>"])(
    "%s points to its own name",
    async (prose) => {
      expect(await differences(from("A = %x62", `A = ${prose}`), "A ::= 'b'", ["A"])).toEqual([]);
    },
  );

  test.each([
    '<VCHAR, except ";">',
    '<VCHAR, ";">',
    "<VCHAR (but no space)>",
    "<VCHAR as defined in RFC 5234, without digits>",
    "<any VCHAR, see RFC 5234>",
    "<ALPHA in UPPERCASE>",
    "<any lower-case letter>",
    "<letters>",
    '<">',
  ])("%s is unresolved", async (prose) => {
    expect((await list(from(`alpha = ${prose}`))).productions).toMatchObject([
      { kind: "unresolved" },
    ]);
  });

  test("gives way to the core rule that is written alike, with a note that is no error", async () => {
    const text = page("A = 1*DIGIT", 'DIGIT = <any US-ASCII digit "0".."9">');
    expect(await differences(text, "A ::= [0-9]+", ["A"])).toEqual([]);
    expect((await strictly([text], "A")).notes).toEqual([expect.stringMatching(/core rule/)]);
  });
});

test("one error lists all that a production lacks, with the sources that are cited", async () => {
  const text = "A = b c\nb = d e ; e is from [RFC2]\nc = <c, see RFC 1>";
  expect(await problemsOf(strictly([text], "A"))).toEqual([
    expect.stringMatching(/A needs d, e \(see \[RFC2\]\), c \(see RFC 1\), .*give the documents/),
  ]);
});

test("the note on a built-in rule that is replaced needs a change to what is asked for", async () => {
  const notes = async (text, only) =>
    (await generate({ edition: "ietf", ...from(text), only, strict: true })).notes;
  expect(await notes("port = 1*5DIGIT", ["URI"])).toEqual([
    expect.stringMatching(/port .* changes URI;/),
  ]);
  expect(await notes("port = 1*5DIGIT", ["Language-Tag"])).toEqual([]);
  expect(await notes("port = *%x30-39", ["URI"])).toEqual([]);
});
