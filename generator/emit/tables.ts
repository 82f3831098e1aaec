// The code for sets, alphabets and tables, and for the regexes with which a scanner skips.

import type { CharSet } from "refa";
import { asciiRange, type Language, surrogates } from "../compile/language.js";
import { type Columns, rowsOf } from "../compile/table.js";
import { bracketed, commentText, fill, hex, indent, lineWidth } from "./layout.js";
import { unitClassSource } from "./module-regex.js";

/** A loop over fewer code points, such as digits or spaces, seldom runs for long. */
const smallestRun = 32;
/** Up to about this length, the table is quicker than the call of a regex. */
const shortRun = 40;

export function rangesCode(set: CharSet, room = 72): string {
  const ranges = set.ranges.map(({ min, max }) => `${hex(min)},${hex(max)}`);
  return bracketed("[", ranges, "]", room);
}

/** The rows of a table, under a comment that says what its columns are. */
export function rowsCode(language: Language, columns: Columns, labels: readonly string[]): string {
  const heading = ["other", "accepts", ...labels].map(commentText);
  const width = String(language.length).length;
  const rows = rowsOf(language, columns).map(
    (row, state) =>
      `/* ${String(state + 1).padStart(width)} */ ${row.map((to) => String(to).padStart(width)).join(width > 2 ? "," : ", ")},`,
  );
  const comment = fill(heading, ", ", lineWidth - 4).map((line) => `// ${line}`);
  return ["[", ...indent([...comment, ...rows]), "]"].join("\n");
}

/** The `Shortcuts` of runtime/, if any state loops over a large set. */
export function shortcutsCode(language: Language): string | undefined {
  const runs = language.flatMap(({ edges }, state) => {
    const loop = edges.find(({ to }) => to === state);
    const units = loop && unitsOf(loop.set);
    if (!units || units.size < smallestRun) return [];
    return `${state + 1}: /${unitClassSource(units)}*/y`;
  });
  if (runs.length === 0) return undefined;
  // What ends with a closing mark, as a string or a comment does, is long more often than not.
  const delimited = language.every(({ accepts, edges }) => !accepts || edges.length === 0);
  const fields = [`after: ${delimited ? 0 : shortRun}`, `runs: ${bracketed("{ ", runs, " }", 80)}`];
  return bracketed("{ ", fields, " }", 60, false);
}

/** The members in the BMP if they are short to write, and otherwise those in ASCII. */
function unitsOf(set: CharSet): CharSet {
  const units = set.intersect({ min: 0, max: 0xffff }).without(surrogates);
  const ascii = set.intersect(asciiRange);
  return units.ranges.length <= ascii.ranges.length + 2 ? units : ascii;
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
