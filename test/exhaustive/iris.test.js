import { expect, test } from "vitest";
import { isIRI, isIRIReference } from "../../dist/entries/ietf.js";
import { disagreements } from "../support/code-points.js";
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
  // In the scheme, one of these turns the text into a relative reference, which is no IRI.
  const endsScheme = (char) => before === "a" && "/?#".includes(char);
  const expected = (char) => !endsScheme(char) && isIriReference(before + char + after);
  expect(disagreements((char) => is(before + char + after), expected)).toEqual([]);
});
