import { expect, test } from "vitest";
import { isIRI, isIRIReference } from "../../dist/entries/ietf.js";
import { flagsOf, mismatches } from "../support/code-points.js";
import { oracleOf } from "../support/iri-oracle.js";

const isIriReference = oracleOf("isIriReference");

test.each([
  ["the scheme", "a", ":"],
  ["the user", "a://", "@h"],
  ["the host", "a://", ":1"],
  ["the port", "a://h:", ""],
  ["an IP literal", "a://[v1.", "]"],
  ["a percent escape", "a:%0", ""],
  ["the path", "a:/", ""],
  ["the first segment of a relative path", "", "/"],
  ["the query", "a:?", ""],
  ["the fragment", "a:#", ""],
])("every code point in %s is judged as by @hyperjump/uri", (_, before, after) => {
  const is = before === "" ? isIRIReference : isIRI;
  const flags = flagsOf((char) => isIriReference(before + char + after));
  // A character such as `/` can turn the text into a relative reference, which is no IRI.
  if (before === "a") for (const char of "/?#") flags[char.charCodeAt(0)] = 0;
  expect(mismatches(flags, (char) => is(before + char + after))).toEqual([]);
});
