import { expect, test } from "vitest";
import * as generated from "../../generated/dom.ts";
import { disagreements } from "../support/code-points.js";

const dom = { ...generated };
const anyBut = (chars) => (char) => !`\t\n\f\r \0${chars}`.includes(char);
const letter = (char) => /^[A-Za-z]$/.test(char);

// From the DOM Standard's prose. test/package/engines.test.js asks a browser as well.
test.each([
  ...["", "abc"].flatMap((before) => [
    ["AttributeLocalName", before, anyBut("/=>")],
    ["NamespacePrefix", before, anyBut("/>")],
    ["DoctypeName", before, anyBut(">")],
  ]),
  ["ElementLocalName", "abcdefghijkl", anyBut("/>")],
  ["CustomElementName", "a-", anyBut("/>ABCDEFGHIJKLMNOPQRSTUVWXYZ")],
  ["CustomElementName", "a", (char) => char === "-"],
  ["ElementLocalName", "", (char, n) => letter(char) || ":_".includes(char) || n >= 0x80],
  ["ElementLocalName", "_", (char, n) => /[\w:.-]/.test(char) || n >= 0x80],
])("%s is right on every code point after %j", (name, before, allows) => {
  const [is, regex] = [dom[`is${name}`], dom[`${name}Regex`]];
  const both = (text) => (is(text) === regex.test(text) ? is(text) : "inconsistent");
  expect(disagreements((char) => both(before + char), allows)).toEqual([]);
});

test("only a doctype name may be empty", () => {
  const names = Object.keys(dom).filter((key) => key.startsWith("is"));
  expect(names.filter((key) => dom[key](""))).toEqual(["isDoctypeName"]);
  expect(names).toHaveLength(5);
});
