// `isURI` and `isIRI` on the links of a real page: the manual of libxslt.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isIri } from "@hyperjump/uri";
import { fullFormats } from "ajv-formats/dist/formats.js";
import { isIRI, isURI } from "../../dist/entries/ietf.js";
import { evenedOut, fetched } from "./documents.js";

const page = readFileSync(join(fetched("libxslt@0.10.2"), "deps/libxslt/doc/xslt.html"), "latin1");
const links = Array.from(page.matchAll(/href="([^"]*)"/g), ([, link]) => link);
const isRight = (answer, link) => answer === isIri(link);

// A quarter of the links are relative, and so are refused. `isURI` is mostly asked about the rest.
export const linkCells = [
  ["absolute links", links.filter((link) => URL.canParse(link))],
  ["all links", links],
].flatMap(([label, texts]) => {
  const inputs = evenedOut(texts);
  return [
    { label: `${label}, isURI`, contenders: { ours: isURI, "ajv-formats": fullFormats.uri } },
    { label: `${label}, isIRI`, contenders: { ours: isIRI, "@hyperjump/uri": isIri } },
  ].map((cell) => ({ ...cell, inputs, isRight }));
});
