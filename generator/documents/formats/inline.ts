// What the elements inside a rule in an HTML document mean for its text.

import { type Piece, textOf } from "../../parse/extract.js";
import { warningAt } from "../../report/diagnostic.js";
import type { Place } from "../../report/place.js";
import { unknownElement } from "./markup.js";

/** An element, and the pieces that hold its content from `start` on. */
export interface Inline extends Place {
  readonly name: string;
  readonly pieces: Piece[];
  readonly start: number;
}

/** Elements that show something other than their text, so that a rule with one may be misread. */
const drawn = new Set("img svg math object embed iframe canvas input sub s strike q".split(" "));

/** Old documents leave these open. Any other tag with no end may be a `<name>` that was not escaped. */
const leftOpen = new Set(
  `a abbr b big br code col dd dfn div dt em font hr i li nobr p pre small span strong tbody td tfoot
  th thead tr tt u var wbr`.split(/\s+/),
);

/** Amends the pieces when an element ends. A browser shows most as their text, and so do we. */
export function finishElement(element: Inline, hasEndTag: boolean): void {
  const { name, pieces, start } = element;
  if (name === "sup") return finishSuperscript(element);
  if (drawn.has(name)) pieces.push(unknownElement(name, element, pieces.slice(start)));
  else if (!hasEndTag && !leftOpen.has(name))
    pieces.splice(start, 0, unknownElement(name, element, []));
}

function finishSuperscript({ source, offset, pieces, start }: Inline): void {
  if (/^\s*[?*+]?\s*$/.test(textOf(pieces.slice(start)))) return;
  pieces.length = start;
  // XPath and XQuery put a superscript such as "XML" after a pointer to another specification.
  if (/\[https?:\S+\]\s*$/.test(textOf(pieces.slice(-4)))) return;
  const message = "this raised text is taken for a footnote, and left out of the rule";
  pieces.push({ text: "", offset, diagnostic: warningAt("markup", { source, offset }, message) });
}
