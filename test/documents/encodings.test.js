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
  ["Windows-1252", bytes(text.replace("€", "\x80"))],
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
  ["a document that wrongly declares UTF-8", bytes(page('<meta charset="utf-8">', "[\xE9\x80]"))],
  ["an encoding that browsers lack", bytes(page('<meta charset="cp858">', "[\x82\xD5]"))],
  ["a document saved again as UTF-8", Buffer.from(page('<meta charset="iso-8859-1">', "[é€]"))],
])("reads %s", async (_, content) => {
  expect(await differences(from(content), "A ::= #xE9 | #x20AC", ["A"])).toEqual([]);
});

test.each([
  [bytes("A ::= '\xC3\xA9'\r\nB ::= '\xE9'"), "2:8: these bytes are not valid utf-8"],
  [bytes("A ::= '\x81'"), "1:8: these bytes are not valid windows-1252"],
  ...[
    utf16(text),
    utf16("A ::= 'a'").swap16(),
    utf32("\uFEFFA ::= 'a'"),
    utf32("\uFEFFA").swap32(),
  ].map((content) => [content, "no byte-order mark; save the file as UTF-8"]),
  [
    bytes(page('<meta charset="x-unknown">', "'\xE9'")),
    "1:1: the declared encoding x-unknown is unknown",
  ],
])("bytes that it cannot be sure of are an error", async (content, problem) => {
  expect(await problemsOf(list(from(content)))).toEqual([expect.stringContaining(problem)]);
});
