import { expect, test } from "vitest";
import { differences, from, list, problemsOf } from "../support/generator.js";

const text = "Heading\nA ::= 'é'\n  | '€'\nB ::= A\n";
const bytes = (latin1) => Buffer.from(latin1, "latin1");
const utf16 = (content) => Buffer.from(content, "utf16le");
const utf32 = (content) =>
  Buffer.from(Uint32Array.from(content, (char) => char.codePointAt(0)).buffer);
const page = (declaration, expression) => `${declaration}<table><tr><td>A<td>::=<td>${expression}`;

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a byte-order mark", Buffer.from(`\uFEFF${text}`)],
  ["a string with a byte-order mark", `\uFEFF${text}`],
  ["UTF-16LE", utf16(`\uFEFF${text}`)],
  ["UTF-16BE", utf16(`\uFEFF${text}`).swap16()],
  ["bad bytes in a comment", bytes("/* Gru\xDF\x85 */ A ::= #xE9 /* \x81 */ | #x20AC")],
  ["bad bytes in prose", bytes("By Andr\xE9.\n\n```ebnf\nA ::= #xE9 | #x20AC\n```")],
  ["bad bytes in a comment of ABNF", bytes("A = %xE9 ; \xE9\n  / %x20AC")],
  ["CRLF", text.replaceAll("\n", "\r\n")],
  ["CR", text.replaceAll("\n", "\r")],
  [
    "a document that declares ISO-8859-15",
    bytes(page('<meta charset="iso-8859-15">', "[\xE9\xA4]")),
  ],
  [
    "a document with an XML declaration",
    bytes(page("<?xml version='1.0' encoding='ISO-8859-1'?>", "[\xE9\x80]")),
  ],
  ["a document saved again as UTF-8", Buffer.from(page('<meta charset="iso-8859-1">', "[é€]"))],
])("reads %s", async (_, content) => {
  expect(await differences(from(content), "A ::= #xE9 | #x20AC", ["A"])).toEqual([]);
});

test("a U+FFFD that the file really has is kept beside bad bytes", async () => {
  const content = bytes("/* \xE9 */\r\nA ::= '\xEF\xBF\xBD'");
  expect(await differences(from(content), "A ::= #xFFFD")).toEqual([]);
});

test.each([
  ["spec.xml", page("<?xml version='1.0' encoding='UTF-8'?>", "[\xE0-\xFF]")],
  ["spec.html", page('<meta charset="x-unknown">', "[\xE0-\xFF]")],
  ["spec.md", 'Write `<meta charset="koi8-r">`.\n\n```ebnf\nA ::= [\xE0-\xFF]\n```'],
])("bad bytes make a rule in %s unreadable", async (name, content) => {
  const { productions } = await list({ files: [{ name, text: bytes(content) }] });
  expect(productions[0].reason).toContain("not valid UTF-8; save the file as UTF-8");
});

test.each([
  [bytes("A ::= '\xC3\xA9'\r\nB ::= '\xE9'"), "2:8: these bytes are not valid UTF-8"],
  [bytes("Word ::= [\xE0-\xFF]+"), "1:11: these bytes are not valid UTF-8; save the file as UTF-8"],
  [bytes("A ::= 'a'\nB\xA0::= 'b'"), "2:2: these bytes are not valid UTF-8"],
  [bytes("Gr\xF6\xDFe ::= 'b'"), "1:3: these bytes are not valid UTF-8"],
  [bytes('a = "\xE9"'), "1:6: these bytes are not valid UTF-8"],
  [utf16("\uFEFFA ::= [a-z]+").subarray(0, -1), "1:12: this UTF-16LE file is cut off"],
  [utf16("\uFEFFA ::= 'a' # \u{10000}").subarray(0, -2), "file is cut off"],
  ...[
    utf16(text),
    utf16("A ::= 'a'").swap16(),
    utf32("\uFEFFA ::= 'a'"),
    utf32("\uFEFFA").swap32(),
  ].map((content) => [content, "no byte-order mark; save the file as UTF-8"]),
])("bytes that it cannot be sure of are an error", async (content, problem) => {
  expect(await problemsOf(list(from(content)))).toEqual([expect.stringContaining(problem)]);
});
