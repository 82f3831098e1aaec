import { parse } from "#notation-parser";
import type { Source } from "../report/place.js";
import type { Extract } from "./extract.js";
import { NodeBuilder } from "./nodes.js";
import type { Rule } from "./syntax.js";

/** The rules of a file that is written in the notation. */
export function parseText(source: Source): Rule[] {
  const nodes = new NodeBuilder(source.text, source, (offset) => offset);
  const rules = parse(source.text, { startRule: "File", nodes });
  nodes.finish();
  return rules;
}

/** The rule in text that was taken out of a page. Its places point into the page. */
export function parseExtract(source: Source, extract: Extract): Rule[] {
  const text = extract.map((piece) => piece.text).join("");
  const nodes = new NodeBuilder(text, source, offsetFinder(extract));
  const rules = parse(text, { startRule: "Single", nodes });
  nodes.finish();
  return rules;
}

function offsetFinder(extract: Extract): (offset: number) => number {
  // The parser asks for offsets nearly in order, so each search starts where the last one ended.
  let index = 0;
  let start = 0;
  return (offset) => {
    while (offset < start) start -= extract[--index]!.text.length;
    while (index + 1 < extract.length && offset >= start + extract[index]!.text.length) {
      start += extract[index++]!.text.length;
    }
    return extract[index]!.offset + offset - start;
  };
}
