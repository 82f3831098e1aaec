// An RFC or an Internet-Draft in its XML source, which has its rules in `sourcecode` and `artwork`.

import type { Source } from "../../report/place.js";
import type { Extract, Piece } from "../extract.js";
import { extractFromBlock } from "./block.js";
import { entityExpander } from "./entities.js";
import { visitMarkup } from "./markup.js";

/** These types of artwork say how it is shown, and nothing about what it holds. */
const untyped = /^(?:ascii-art|inline|drawing)$/;

export function isRfcXml(text: string): boolean {
  return /<rfc[\s>]/.test(text) && /<(?:sourcecode|artwork)[\s>]/.test(text);
}

export function extractFromRfcXml(source: Source): Extract[] {
  const expand = entityExpander(source);
  const extracts: Extract[] = [];
  let block: { element: string; language: string; pieces: Piece[] } | undefined;
  visitMarkup(source, "xml", {
    skips: (name) => name === "svg",
    open(name, { type = "" }) {
      if (name !== "sourcecode" && name !== "artwork") return;
      block ??= { element: name, language: untyped.test(type) ? "" : type, pieces: [] };
    },
    close(name) {
      if (name !== block?.element) return;
      extracts.push(...extractFromBlock({ ...block, labels: "" }));
      block = undefined;
    },
    text(node) {
      for (const piece of block ? expand(node) : []) block!.pieces.push(piece);
    },
  });
  return extracts;
}
