import type { CharSet } from "refa";
import type { Link } from "../compile/chain.js";
import { hex } from "./layout.js";

/** Gives the identifiers that generated code uses, and sees to it that they are declared. */
export interface Imports {
  readonly runtime: (name: string) => string;
  readonly set: (set: CharSet) => string;
}

/** The body of `scan(text, start)` for a chain: straight-line code, with a loop for each loop. */
export function chainScanner(chain: readonly Link[], imports: Imports): string[] {
  const lines = [`if (!${imports.runtime("inBounds")}(text, start)) return -1;`];
  const moves = chain.flatMap(({ entry, loop, accepts }) => [
    ...(entry
      ? [{ call: stepCall(entry, imports), canFail: true, accepts: accepts && !loop }]
      : []),
    ...(loop
      ? [{ call: `${imports.runtime("skip")}(${imports.set(loop)}`, canFail: false, accepts }]
      : []),
  ]);
  // Both as code: where the scanner stands, and the end of the longest match so far.
  let at = "start";
  let end = chain[0]!.accepts && !chain[0]!.loop ? "start" : "-1";

  for (const [position, { call, canFail, accepts }] of moves.entries()) {
    const value = `${call}, text, ${at})`;
    const last = position === moves.length - 1;
    if (last && (!canFail || end === "-1")) return [...lines, `return ${value};`];
    at = `at${position + 1}`;
    lines.push(`const ${at} = ${value};`);
    if (canFail) lines.push(`if (${at} < 0) return ${end};`);
    if (accepts) end = at;
  }
  return [...lines, `return ${end};`];
}

/** The start of a call that takes one code point of the set. */
function stepCall(set: CharSet, imports: Imports): string {
  const codePoint = set.ranges[0]!.min;
  if (set.size > 1 || codePoint >= 0xd800) return `${imports.runtime("step")}(${imports.set(set)}`;
  return `${imports.runtime("stepOver")}(${labelled(codePoint)}`;
}

/** A code point as a number, with the character beside it where that can be shown. */
export function labelled(codePoint: number): string {
  const char = String.fromCodePoint(codePoint);
  return /[!-~]/.test(char) ? `${hex(codePoint)} /* ${char} */` : hex(codePoint);
}
