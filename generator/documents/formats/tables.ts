// No class name or anchor is relied on: a production is a table row with a name and `::=`, and the
// rows below it that leave the name's column empty. Cells to the right of the expression hold
// constraints and comments.

import { constraintsIn } from "../../parse/ebnf/tokens.js";
import { type Extract, type Piece, textOf } from "../../parse/extract.js";

interface Cell {
  readonly column: number;
  readonly span: number;
  readonly pieces: Piece[];
}

/** A production that the next row may continue, and the columns of its operator and expression. */
interface OpenProduction {
  readonly pieces: Piece[];
  readonly constraints: string[];
  readonly operator: number;
  readonly last: number;
}

const startOfRule = /^(?:\[[\w.*']+\]\s*)?(?:(?:<?[\w-]+>?|<[\w -]+>)\s*)?::=/;

/** Collects the cells of one table, and adds each production in it to `extracts`. */
export class Table {
  readonly #extracts: Extract[];
  #row: Cell[] = [];
  #open: OpenProduction | undefined;

  constructor(extracts: Extract[]) {
    this.#extracts = extracts;
  }

  get cell(): Cell | undefined {
    return this.#row.at(-1);
  }

  startCell(span: number, offset: number): void {
    const column = this.cell ? this.cell.column + this.cell.span : 0;
    this.#row.push({ column, span, pieces: [{ text: "\n", offset }] });
  }

  endRow(): void {
    const filled = this.#row.filter(
      (cell) => textInCell(cell) !== "" || cell.pieces.some((piece) => piece.diagnostic),
    );
    this.#row = [];
    if (filled.length === 0) return;
    const started = startProduction(filled);
    if (started) {
      const { pieces, constraints } = started;
      this.#extracts.push({ kind: "rule", notation: "ebnf", pieces, constraints });
    }
    this.#open = started ?? (this.#open && continueProduction(this.#open, filled));
    this.#open?.constraints.push(
      ...filled
        .filter(({ column }) => column > this.#open!.last)
        .map(textInCell)
        .flatMap(constraintsIn),
    );
  }
}

function startProduction(cells: readonly Cell[]): OpenProduction | undefined {
  const at = cells.findIndex((cell) => startOfRule.test(textInCell(cell)));
  const operator = cells[at];
  if (!operator || (at === 0 && textInCell(operator).startsWith("::="))) return undefined;
  const last = textInCell(operator).endsWith("::=")
    ? operator.column + operator.span
    : operator.column;
  return { pieces: piecesUpTo(cells, last), constraints: [], operator: operator.column, last };
}

function continueProduction(
  open: OpenProduction,
  cells: readonly Cell[],
): OpenProduction | undefined {
  const first = cells[0]!;
  const inColumn = first.column >= open.operator && first.column > 0;
  if (!inColumn && !textInCell(first).startsWith("|")) return undefined;
  // Under a rowspan the expression slides to the left, and so do the notes after it.
  const last = inColumn ? open.last : first.column + (textInCell(first) === "|" ? 1 : 0);
  for (const piece of piecesUpTo(cells, last)) open.pieces.push(piece);
  return open;
}

function piecesUpTo(cells: readonly Cell[], column: number): Piece[] {
  return cells.filter((cell) => cell.column <= column).flatMap((cell) => cell.pieces);
}

function textInCell(cell: Cell): string {
  return textOf(cell.pieces).trim();
}
