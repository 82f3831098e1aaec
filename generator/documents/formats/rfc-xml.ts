// An RFC or an Internet-Draft in its XML source, which has its rules in `sourcecode` and `artwork`.

import type { Extract, Piece } from "../../parse/extract.js";
import type { Source } from "../../report/place.js";
import { extractFromBlock } from "../blocks.js";
import type { Extracted } from "../content.js";
import type { Heading } from "../headings.js";
import { entityExpander } from "./entities.js";
import { visitMarkup } from "./markup.js";

/** These types of artwork say how it is shown, and nothing about what it holds. */
const untyped = /^(?:ascii-art|inline|drawing)$/;

export function extractFromRfcXml(source: Source): Omit<Extracted, "includes"> {
  const expand = entityExpander(source);
  const extracts: Extract[] = [];
  const headings: Heading[] = [];
  let block: { element: string; language: string; pieces: Piece[] } | undefined;
  visitMarkup(source, "xml", {
    skips: (name) => name === "svg",
    open(name, { type = "", target }, offset) {
      if (name === "section" || name === "back") {
        headings.push({ offset, division: name === "back" ? "appendix" : undefined });
      }
      // An empty `xref` is shown as its target.
      if (name === "xref" && /^<[^>]*(?:\/>|><\/)/.test(source.text.slice(offset, offset + 500))) {
        block?.pieces.push({ text: `[${target}]`, offset });
      }
      if (name !== "sourcecode" && name !== "artwork") return;
      block ??= { element: name, language: untyped.test(type) ? "" : type, pieces: [] };
    },
    close(name) {
      if (name !== block?.element) return;
      extracts.push(...extractFromBlock(block.pieces, block.language));
      block = undefined;
    },
    text(node) {
      for (const piece of block ? expand(node) : []) block!.pieces.push(piece);
    },
  });
  return { extracts, headings };
}
