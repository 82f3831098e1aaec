// Patterns on very long texts, in the engines that keep a stack for each turn of a group.

import { describe, expect, test } from "vitest";
import { from, pattern } from "../support/generator.js";
import { root } from "../support/paths.js";
import { engines, requireEngine } from "./pattern-engines.js";

const ietf = { edition: "ietf" };
const cookie = { files: [`${root}test/conformance/small/cookie.abnf`] };
const own = from(`
quoted   = DQUOTE *( %x20-21 / %x23-5B / %x5D-7E / %x80-FF / "\\" %x20-7E ) DQUOTE
folded   = DQUOTE *( [ 1*WSP ] ( ALPHA / "\\" VCHAR ) ) *WSP DQUOTE
hostname = *( label "." ) top [ "." ]
label    = alnum / alnum *( alnum / "-" ) alnum
top      = ALPHA / ALPHA *( alnum / "-" ) alnum
alnum    = ALPHA / DIGIT
fields   = 1*ALPHA *50( "," 1*ALPHA *( "." 1*ALPHA ) )
`);

/** A production, and a valid text as its start, the piece that is repeated, and its end. */
const shapes = [
  ...["URI", "IRI"].flatMap((name) => [
    [ietf, name, "http://a/", "b", ""],
    [ietf, name, "http://", "b", ""],
    [ietf, name, "http://", "b%20", "/"],
    [ietf, name, "http://a", "/b", ""],
    [ietf, name, "http://a/?", "%C3", ""],
    [ietf, name, "urn:", "a%20/", "#b"],
  ]),
  [ietf, "IRI", "http://a/", "é\u{10000}", ""],
  [ietf, "IRI", "http://пример.рф/", "ÿя", ""],
  [ietf, "Language-Tag", "x", "-a", ""],
  [ietf, "Language-Tag", "de", "-1901", ""],
  [ietf, "Language-Tag", "de", "-a-bc", "-x-a"],
  [ietf, "Language-Tag", "de-a", "-bcd", ""],
  [{}, "Names", "", "a", ""],
  [{}, "Names", "a", " b", ""],
  [{}, "Comment", "<!--", "a-", "a-->"],
  [own, "quoted", '"', "a", '"'],
  [own, "quoted", '"', 'a\\"', '"'],
  [own, "folded", '"', "a", '"'],
  [own, "folded", '"', "a \\a", ' "'],
  [own, "hostname", "", "a", ""],
  [own, "hostname", "", "a-1.", "com."],
  [own, "fields", "a,a", ".b", ",c"],
  [cookie, "domain", "a", ".b-c", ""],
];

describe.each([
  ["java", "the JDK", 1_000_000],
  ["pcre", "PHP", 100_000],
  // It counts more steps against pcre.backtrack_limit, and gives up on a longer URI that is invalid.
  ["pcre", "PHP 8.5", 50_000],
  ["js", "V8 with u", 1_000_000],
  ["js-no-flags", "V8", 1_000_000],
  ["python", "Python", 100_000],
])("%s", (target, name, length) => {
  test(`is right in ${name} on ${length} characters, and has no note on the stack`, async (context) => {
    const engine = requireEngine(engines[target][name], context);
    const cases = [];
    for (const [grammar, production, start, piece, end] of shapes) {
      const made = await pattern({ ...grammar, production, target });
      expect(made.notes.join(), production).not.toContain("stack");
      const text = start + piece.repeat(length / [...piece].length) + end;
      cases.push({ pattern: made.pattern, texts: [text, `${text}\0`] });
    }
    expect(engine.answer(cases)).toEqual(shapes.map(() => "10"));
  });
});
