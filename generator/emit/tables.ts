// The code for sets of code points, alphabets and tables.

import type { CharSet } from "refa";
import { keyOfSet } from "../automata/language.js";
import { directLimitOf, rowsOf } from "../automata/table.js";
import { formatClass } from "../compile/describe.js";
import type { Alphabet } from "../plan/contents/alphabets.js";
import type { Member } from "../plan/contents/contents.js";
import type { Names } from "../plan/contents/names.js";
import type { Plan } from "../plan/plan.js";
import { plainNameOf } from "../syntax/tree.js";
import { bracketed, commentText, fill, hex, indent, lineWidth, paragraph } from "./layout.js";
import { constStatement, pure } from "./statements.js";

/** Comparing each column with all before it would take quadratic time. */
const maxModelsTried = 64;

/** The value of a constant for a set. `as const` makes each range a pair for the type checker. */
export function rangesCode(set: CharSet): string {
  return `${rangeList(set, 84)} as const`;
}

function rangeList(set: CharSet, room: number): string {
  const ranges = set.ranges.map(({ min, max }) => `[${hex(min)}, ${hex(max)}]`);
  return bracketed("[", ranges, "]", room);
}

/** The constant for a set if it has one, and otherwise its ranges. */
export function setCode(set: CharSet, names: Names): string {
  return names.rangeSets.get(keyOfSet(set))?.identifier ?? rangeList(set, Infinity);
}

export function alphabetStatement(alphabet: Alphabet, { compilation, names }: Plan): string {
  const { columns } = alphabet;
  const productions = alphabet.productions.map((name) => plainNameOf(compilation.grammar, name));
  const sets = columns.map((set) => setCode(set, names));
  const tables = `table${productions.length > 1 ? "s" : ""} for ${productions.join(", ")}`;
  const doc = paragraph(`The characters in each column of the ${tables}.`);
  const call = `alphabetOf(${hex(directLimitOf(columns))}, ${bracketed("[", sets, "]", 60)})`;
  const name = names.alphabets.get(alphabet)!;
  return constStatement({ name, exported: false, doc }, undefined, pure(call));
}

export function tableCode({ production, language, traits }: Member, names: Names): string {
  const [{ columns }, alphabet] = [...names.alphabets].find(([{ productions }]) =>
    productions.includes(production.name),
  )!;
  const rows = rowsOf(language, columns);
  const labelOf = (set: CharSet): string =>
    names.rangeSets.get(keyOfSet(set))?.label ?? formatClass(set);
  return traits.isPacked
    ? pure(`unpack(${alphabet}, ${rows.length}, ${packedCode(rows)})`)
    : pure(`tableOf(${alphabet}, ${rowsCode(rows, columns.map(labelOf))})`);
}

/** The rows of a table, under a comment that says what its columns are. */
function rowsCode(rows: readonly number[][], labels: readonly string[]): string {
  const heading = ["other", "accepts", ...labels].map(commentText);
  const padded = (state: number): string => String(state).padStart(String(rows.length - 1).length);
  const lines = rows.map((row, state) => `/* ${padded(state)} */ ${row.map(padded).join(", ")},`);
  const comment = fill(heading, ", ", lineWidth - 4).map((line) => `// ${line}`);
  return ["[", ...indent([...comment, ...lines]), "]"].join("\n");
}

/** The form that `unpack` in runtime/ reads. Most columns differ little from some other. */
function packedCode(rows: readonly number[][]): string {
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
  return ["`", ...indent(fill(words)), "`"].join("\n");
}

/** The rows in which two columns differ. */
function differences(column: readonly number[], other: readonly number[]): number[] {
  const rows: number[] = [];
  for (let row = 0; row < column.length; row++) if (column[row] !== other[row]) rows.push(row);
  return rows;
}

export function expectationsCode(expectations: readonly [string, ...number[]][]): string {
  const entries = expectations.map(([text, ...states]) =>
    bracketed("[", [stringCode(text), ...states.map(String)], "]", 120),
  );
  return bracketed("[", entries, "]", 80, false);
}

/** A string literal, in the quotes that need fewer escapes. */
function stringCode(text: string): string {
  return text.includes('"') && !/['\\]/.test(text) ? `'${text}'` : JSON.stringify(text);
}
