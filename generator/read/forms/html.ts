import type { Source } from "../report/place.js";
import { appendText, type Attributes, type Extract, type Piece, visitMarkup } from "./extract.js";

interface Cell {
  readonly column: number;
  readonly span: number;
  readonly pieces: Piece[];
}

interface Table {
  row: Cell[];
  /** The production that the next row may continue, and the columns of its sign and expression. */
  open?: { readonly pieces: Piece[]; readonly sign: number; readonly last: number } | undefined;
}

/** `sup` holds the name of another specification behind a pointer; `del` is change markup. */
const hidden = new Set(["script", "style", "sup", "del"]);
const startOfRule = /^\s*(?:\[[\w.]+\]\s*)?(?:[\w-]+\s*)?::=/;

/**
 * The productions of a published page. No class name or anchor is relied on: a production is a
 * table row with a name and `::=`, and the rows below it that leave the name's column empty.
 * Cells to the right of the expression hold constraints and comments.
 */
export function extractFromHtml(source: Source): Extract[] {
  const extracts: Extract[] = [];
  const tables: Table[] = [];
  const endRow = (table: Table): void => {
    const filled = table.row.filter((cell) => textOf(cell) !== "");
    if (filled.length > 0) {
      const started = startProduction(filled);
      if (started) extracts.push(started.pieces);
      table.open = started ?? continueProduction(table.open, filled);
    }
    table.row = [];
  };

  visitMarkup(source, "html", {
    skips(name, attributes) {
      // Older pages frame their examples in a table, and one example is `symbol ::= expression`.
      const isExample = name === "pre" && tables.at(-1)?.row.length === 1;
      return isExample || hidden.has(name) || attributes["class"] === "diff-del";
    },
    open(name, attributes, offset) {
      const table = tables.at(-1);
      if (name === "table") tables.push({ row: [] });
      else if (!table) return;
      else if (name === "tr") endRow(table);
      else if (name === "td" || name === "th") addCell(table.row, attributes, offset);
      else if (["br", "p", "div"].includes(name)) addText(table, { text: " ", offset });
    },
    close(name) {
      if (name === "table" && tables.length > 0) endRow(tables.pop()!);
    },
    text(piece) {
      addText(tables.at(-1), piece);
    },
  });
  return extracts;
}

function addCell(row: Cell[], attributes: Attributes, offset: number): void {
  const previous = row.at(-1);
  const column = previous ? previous.column + previous.span : 0;
  row.push({ column, span: Number(attributes["colspan"]) || 1, pieces: [{ text: " ", offset }] });
}

function addText(table: Table | undefined, piece: Piece): void {
  const cell = table?.row.at(-1);
  if (cell) appendText(cell.pieces, piece);
}

function startProduction(cells: readonly Cell[]): Table["open"] {
  const at = cells.findIndex((cell) => startOfRule.test(textOf(cell)));
  const sign = cells[at];
  if (!sign || (at === 0 && textOf(sign).startsWith("::="))) return undefined;
  const last = textOf(sign).endsWith("::=") ? sign.column + sign.span : sign.column;
  return { pieces: piecesUpTo(cells, last), sign: sign.column, last };
}

function continueProduction(open: Table["open"], cells: readonly Cell[]): Table["open"] {
  const first = cells[0]!;
  if (!open) return undefined;
  const inColumn = first.column >= open.sign && first.column > 0;
  if (!inColumn && !textOf(first).startsWith("|")) return undefined;
  // Under a rowspan the expression slides to the left, and so do the notes behind it.
  const last = inColumn ? open.last : first.column + (textOf(first) === "|" ? 1 : 0);
  for (const piece of piecesUpTo(cells, last)) open.pieces.push(piece);
  return open;
}

function piecesUpTo(cells: readonly Cell[], column: number): Piece[] {
  return cells.filter((cell) => cell.column <= column).flatMap((cell) => cell.pieces);
}

function textOf(cell: Cell): string {
  const text = cell.pieces.map((piece) => piece.text).join("");
  return text.trim();
}
