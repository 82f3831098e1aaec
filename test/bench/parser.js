// The throughput of a real parser, sax, before and after its checks of names are replaced by ours.

import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import * as xml from "../../dist/entries/xml-1.0-5e.js";
import { fetched, packagedFiles, textOf } from "./documents.js";
import { measure } from "./measure.js";

const source = readFileSync(join(fetched("sax@1.8.1"), "lib/sax.js"), "utf8");
const charactersPerKind = 200_000;

/** A copy of sax in which each test of the character `c` in a name is replaced by some code. */
function patched({ nameStart, nameBody }) {
  const code = source
    .replaceAll("notMatch(nameStart, c)", "!isMatch(nameStart, c)")
    .replaceAll("isMatch(nameStart, c)", nameStart)
    .replaceAll("isMatch(nameBody, c)", nameBody)
    .replace("var c = ''", "var c = '', taken");
  const scope = { ...xml, take, exports: {}, require: createRequire(import.meta.url) };
  new Function(...Object.keys(scope), code)(...Object.values(scope));
  return scope.exports;
}

/** The text up to `end`, if there is one. sax has already counted its first code unit. */
function take(parser, chunk, start, end) {
  if (end < 0) return "";
  parser.position += end - start - 1;
  parser.column += end - start - 1;
  return chunk.slice(start, end);
}

/** sax appends `c` to the name, so this code makes `c` all that the scanner matches. */
const scanning = (scanner) =>
  `((taken = take(parser, chunk, i - 1, ${scanner}(chunk, i - 1))) !== "" &&
    ((i += taken.length - 1), (c = taken), true))`;

const variants = {
  sax: patched({ nameStart: "isMatch(nameStart, c)", nameBody: "isMatch(nameBody, c)" }),
  isNameChar: patched({
    nameStart: "isNameStartChar(c.charCodeAt(0))",
    nameBody: "isNameChar(c.charCodeAt(0))",
  }),
  scanName: patched({ nameStart: scanning("scanName"), nameBody: scanning("scanNmtoken") }),
};

/** Parses a document, and goes on after an error, since sax reads no entities from a DTD. */
function parse(sax, chunks, onTag) {
  const parser = sax.parser(true);
  parser.onopentag = ({ name, attributes }) => onTag(name, attributes, parser.position);
  parser.onerror = () => parser.resume();
  for (const chunk of chunks) parser.write(chunk);
  parser.close();
}

function tagsOf(sax, chunks) {
  const tags = [];
  parse(sax, chunks, (name, attributes, at) => tags.push([name, Object.entries(attributes), at]));
  return tags;
}

/** The first documents of a list, up to a fixed amount of text. */
function someOf(paths) {
  const texts = [];
  for (let total = 0; total < charactersPerKind; total += texts.at(-1).length)
    texts.push(textOf(paths[texts.length % paths.length]));
  return texts;
}

/** For each kind of document, the millions of characters that each variant parses in a second. */
export function throughputs() {
  // Only the scanners make sax read a character above U+FFFF, here in a name that two chunks share.
  const tags = [["\u{10000}a\u{10000}", [], 8]];
  deepStrictEqual(tagsOf(variants.scanName, ["<\u{10000}a", "\u{10000}/>"]), tags);
  notDeepStrictEqual(tagsOf(variants.sax, ["<\u{10000}a\u{10000}/>"]), tags);

  const cells = packagedFiles().map(([label, paths]) => {
    const inputs = someOf(paths);
    for (const text of inputs) {
      const [before, ...after] = Object.values(variants).map((sax) => tagsOf(sax, [text]));
      for (const found of after) deepStrictEqual(found, before);
    }
    const contenders = Object.entries(variants).map(([name, sax]) => [
      name,
      (text) => parse(sax, [text], () => {}),
    ]);
    return { label, inputs, isRight: () => true, contenders: Object.fromEntries(contenders) };
  });
  return measure(cells).map(({ label, inputs, times }) => {
    const characters = inputs.join("").length / inputs.length;
    return [label, ...Object.values(times).map((time) => ((1000 * characters) / time).toFixed(1))];
  });
}
