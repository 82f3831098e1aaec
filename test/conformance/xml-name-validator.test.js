import theirs from "xml-name-validator";
import { expect, test } from "vitest";
import * as generated from "../../generated/xml-name-validator.ts";
import { flagsOf, mismatches } from "../support/code-points.js";
import { anyText, forAll } from "../support/texts.js";

const ours = { ...generated };

test("the entry has just name and qname, also as its default export", () => {
  const both = { name: ours.name, qname: ours.qname };
  expect(ours).toEqual({ ...both, default: both });
});

test.each(["name", "qname"])("%s answers as the package does", (check) => {
  for (const before of ["", "a:"]) {
    const flags = flagsOf((char) => theirs[check](before + char));
    expect(mismatches(flags, (char) => ours[check](before + char))).toEqual([]);
  }
  forAll(anyText, (text) => {
    for (const padded of [text, `abcdefghijkl${text}`, `${"a".repeat(64)}${text.slice(0, 3)}`]) {
      expect(ours[check](padded)).toBe(theirs[check](padded));
    }
  });
});
