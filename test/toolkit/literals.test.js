import { expect, test } from "vitest";
import { fifth, xml11 } from "../support/editions.js";

test.each([
  ["toComment", "a", undefined, "<!--a-->"],
  ["toComment", "", undefined, "<!---->"],
  ["toComment", "a---b-", undefined, "<!--a- - -b- -->"],
  ["toComment", "->&<", undefined, "<!--->&<-->"],
  ["toComment", "-\0-\ud800", { replacement: "" }, "<!--- - -->"],
  ["toComment", "-\0", { replacement: "-" }, "<!--- - -->"],
  ["toComment", "\x7F", undefined, "<!--\x7F-->"],
  ["toSystemLiteral", "a.dtd?x&y", undefined, '"a.dtd?x&y"'],
  ["toSystemLiteral", 'a"b', undefined, `'a"b'`],
  ["toSystemLiteral", "a'b", undefined, `"a'b"`],
  ["toSystemLiteral", `"a'"`, undefined, `"%22a'%22"`],
  ["toSystemLiteral", "a\0", { replacement: '"' }, `'a"'`],
])("%s(%j, %j) is %j", (helper, text, options, expected) => {
  expect(fifth[helper](text, options)).toBe(expected);
});

test.each(["toComment", "toSystemLiteral"])("%s refuses what cannot stand literally", (helper) => {
  const refusal = (codePoint) =>
    expect.objectContaining({ code: "ERR_XML_VALIDATION", index: 1, codePoint });
  expect(() => fifth[helper]("a\x01")).toThrow(refusal(1));
  expect(() => xml11[helper]("a\x7F\0")).toThrow(refusal(0x7f));
  expect(() => xml11[helper]("a\x01")).toThrow("RestrictedChar");
  expect(xml11[helper]("\x01\x85", { replacement: "?" })).toContain("?\x85");
  expect(() => xml11[helper]("a", { replacement: "\x01" })).toThrow(RangeError);
  expect(() => fifth[helper](1)).toThrow(TypeError);
});
