import { type Extract, type Piece, textOf } from "../../parse/extract.js";
import { notationOf } from "../../parse/notation.js";
import { announcesTerminals } from "../../parse/terminals.js";
import type { Source } from "../../report/place.js";
import { extractFromBlock } from "../blocks.js";
import type { Include, Extracted } from "../content.js";
import { type Heading, headingOf } from "../headings.js";
import { type Inline, finishElement } from "./inline.js";
import { appendText, type Attributes, type TextNode, visitMarkup } from "./markup.js";
import { Table } from "./tables.js";

interface OpenBlock {
  readonly element: Inline;
  readonly pieces: Piece[];
  language: string;
  labels: string;
}

const hidden = new Set(["script", "style", "template", "del"]);
const breaksLine = new Set(["br", "p", "div"]);

/**
 * The rules in the tables and `pre` blocks of a document, or of its ReSpec or Bikeshed source.
 * `preformatted` is the text of all those blocks.
 */
export function extractFromHtml(
  source: Source,
  markup = source.text,
): Extracted & { preformatted: Piece[] } {
  const extracts: Extract[] = [];
  const includes: Include[] = [];
  const headings: Heading[] = [];
  const preformatted: Piece[] = [];
  const elements: Inline[] = [];
  const tables: Table[] = [];
  let block: OpenBlock | undefined;
  const current = (): Piece[] | undefined => block?.pieces ?? tables.at(-1)?.cell?.pieces;

  const endBlock = ({ element, pieces, language, labels }: OpenBlock): void => {
    const text = textOf(pieces);
    for (const piece of pieces) preformatted.push(piece);
    preformatted.push({ text: "\n", offset: pieces.at(-1)?.offset ?? element.offset });
    const path = /\binclude/.test(labels) ? /^\s*path:\s*(.+)/m.exec(text)?.[1] : undefined;
    if (path !== undefined) includes.push({ source, offset: element.offset, path });
    // A `pre` in a table row, after a label or a name, holds the rest of that row's rule, unless
    // it has several rules.
    const cell = tables.at(-1)?.cell;
    if (
      cell &&
      cell.column > 0 &&
      notationOf(text) !== "abnf" &&
      /^\s*(?:\S+\s*::=)?(?![^]*::=)/.test(text)
    ) {
      for (const piece of pieces) cell.pieces.push(piece);
    } else extracts.push(...extractFromBlock(pieces, language, labels));
  };

  visitMarkup({ ...source, text: markup }, "html", {
    skips: (name, attributes) => hidden.has(name) || attributes["class"] === "diff-del",
    open(name, attributes, offset) {
      const path = attributes["data-include"];
      if (path !== undefined) includes.push({ source, offset, path });
      if (/\bappendix\b/.test(attributes["class"] ?? "") && name === "section")
        headings.push({ offset, division: "appendix" });
      const pieces = current();
      const element = { name, source, offset, pieces: pieces ?? [], start: pieces?.length ?? 0 };
      elements.push(element);

      if (name === "pre" || name === "xmp") {
        block ??= { element, pieces: [], language: "", labels: "" };
      }
      if (breaksLine.has(name)) pieces?.push({ text: "\n", offset });
      else if (block?.pieces.length === 0) {
        block.language ||= declaredLanguageOf(attributes);
        block.labels += ` ${attributes["class"] ?? ""}`;
      } else if (block) return;
      else if (name === "table") tables.push(new Table(extracts));
      else if (name === "tr") tables.at(-1)?.endRow();
      else if (name === "td" || name === "th") {
        tables.at(-1)?.startCell(Number(attributes["colspan"]) || 1, offset);
      }
    },
    close(name, hasEndTag) {
      const element = elements.pop();
      if (block && block.element === element) {
        endBlock(block);
        block = undefined;
      } else if (name === "table" && !block) tables.pop()?.endRow();
      else if (element && element.pieces === current()) finishElement(element, hasEndTag);
    },
    text(node) {
      const pieces = current();
      if (block) block.pieces.push({ text: node.text, offset: node.offset });
      else if (pieces) appendText(pieces, node);
      if (block) return;
      const marks = marksTerminals(node, elements.at(-1)?.name ?? "");
      if (marks || elements.slice(-3).some(({ name }) => /^h\d$/.test(name))) {
        headings.push({ ...headingOf(node.text, node.offset), marksTerminals: marks });
      }
    },
  });
  return { extracts, includes, headings, preformatted };
}

function declaredLanguageOf(attributes: Attributes): string {
  const inClass = /(?:^|\s)(?:lang|language|highlight)-(\S+)/.exec(attributes["class"] ?? "")?.[1];
  return (
    inClass ??
    attributes["highlight"] ??
    attributes["data-lang"] ??
    attributes["lang"]?.match(/^abnf$/)?.[0] ??
    ""
  );
}

/** A document marks its terminals by a heading, or by `@terminals` or a few words in a row of its table. */
function marksTerminals({ text }: TextNode, parent: string): boolean {
  if (/^h\d$/.test(parent) && announcesTerminals(text)) return true;
  const saysSo = /^\s*(?:@terminals|productions\s+for\s+terminals:?)\s*$/i.test(text);
  return saysSo && /^(?:h\d|p|td|th)$/.test(parent);
}
