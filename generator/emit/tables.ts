// The code for alphabets and tables.

import { keyOfSet } from "../automata/language.js";
import { formatClass } from "../compile/describe.js";
import type { Alphabet } from "../plan/tables/alphabets.js";
import type { Layer } from "../plan/tables/layers.js";
import type { StateTable } from "../plan/tables/tables.js";
import { plainNameOf } from "../syntax/tree.js";
import {
  bracketed,
  commentText,
  fill,
  indent,
  lineWidth,
  numbersCode,
  objectCode,
  paragraph,
  templateCode,
} from "./layout.js";
import type { Printing } from "./printing.js";
import { sizeCode, overlapNote, unionCode } from "./sets.js";
import { constStatement, pure } from "./statements.js";

/** Comparing each column with all before it would take quadratic time. */
const maxModelsTried = 64;

export function alphabetStatement(alphabet: Alphabet, plan: Printing): string {
  const { compilation, names, runtime } = plan;
  const { layers } = alphabet;
  const productions = alphabet.productions.map((name) => plainNameOf(compilation.grammar, name));
  const sets = layers.map(({ cover }) => unionCode(cover, plan));
  const tables = `table${productions.length > 1 ? "s" : ""} for ${productions.join(", ")}`;
  const doc = paragraph(`The characters in each column of the ${tables}.${overlapNote(layers)}`);
  const call = `${runtime("alphabetOf")}(${sizeCode(layers)}, ${bracketed("[", sets, "]", 60)})`;
  const name = names.alphabets.get(alphabet)!;
  return constStatement({ name, exported: false, doc }, undefined, pure(call));
}

export function tableCode({ alphabet, rows, isPacked }: StateTable, plan: Printing): string {
  const { names, runtime } = plan;
  const name = names.alphabets.get(alphabet)!;
  if (isPacked) return pure(`${runtime("unpack")}(${name}, ${rows.length}, ${packedCode(rows)})`);
  const labelOf = ({ cover }: Layer): string =>
    cover.map((set) => names.rangeSets.get(keyOfSet(set))?.label ?? formatClass(set)).join(" | ");
  return pure(`${runtime("tableOf")}(${name}, ${rowsCode(rows, alphabet.layers.map(labelOf))})`);
}

/** The code for a table with its counters. `table` is the code for the table alone. */
export function countingCode(table: string, { counters }: StateTable, plan: Printing): string {
  const entries = counters.map(({ rule, maxLength, beginsIn, coversRows, fallsBackTo = {} }) => {
    const exceptions = Object.entries(fallsBackTo).map(([row, next]) => `${row}: ${next}`);
    return objectCode([
      `rule: "${rule}"`,
      `maxLength: ${maxLength}`,
      `beginsIn: ${numbersCode(beginsIn)}`,
      `coversRows: ${numbersCode(coversRows)}`,
      ...(exceptions[0] ? [`fallsBackTo: ${bracketed("{ ", exceptions, " }", 70)}`] : []),
    ]);
  });
  return pure(
    `${plan.runtime("withCounters")}(${table}, ${bracketed("[", entries, "]", 0, false)})`,
  );
}

/** The rows of a table, under a comment that says what its columns are. */
function rowsCode(rows: StateTable["rows"], labels: readonly string[]): string {
  const heading = ["other", "accepts", ...labels].map(commentText);
  const padded = (state: number): string => String(state).padStart(String(rows.length - 1).length);
  const lines = rows.map((row, state) => `/* ${padded(state)} */ ${row.map(padded).join(", ")},`);
  const comment = fill(heading.join(", ").split(/(?<=,| \|) /), " ", lineWidth - 4).map(
    (line) => `// ${line}`,
  );
  return ["[", ...indent([...comment, ...lines]), "]"].join("\n");
}

/** The form that `unpack` in runtime/ reads. Most columns differ little from some other. */
function packedCode(rows: StateTable["rows"]): string {
  const columns = rows[0]!.map((_, index) => rows.map((row) => row[index]!));
  const words = columns.flatMap((column, index) => {
    // Column 0 is all zeros, so it is the best model for a column with few entries.
    const tried = [0, ...[...columns.keys()].slice(Math.max(1, index - maxModelsTried), index)];
    const { model, changed } = tried
      .map((model) => ({ model, changed: differences(column, columns[model]!) }))
      .reduce((best, other) => (other.changed.length < best.changed.length ? other : best));
    const changes = changed.map((row, n) => [row - (changed[n - 1] ?? 0), column[row]!]);
    return [[model], ...changes].map(
      (numbers, n) =>
        numbers.map((one) => one.toString(36)).join("=") + (n === changes.length ? ";" : ""),
    );
  });
  return templateCode(fill(words));
}

/** The rows in which two columns differ. */
function differences(column: readonly number[], other: readonly number[]): number[] {
  const rows: number[] = [];
  for (let row = 0; row < column.length; row++) if (column[row] !== other[row]) rows.push(row);
  return rows;
}
