import type { CharSet } from "refa";
import type { Regex } from "../../regex/tree.js";
import { LimitExceeded } from "../../limits.js";
import type { Range } from "../../read/syntax.js";
import { runsOf } from "../../regex/runs.js";

/** PCRE2 as it is usually built has links of two bytes. */
const mostBytes = 65_535;
const bitmap = 32;

/** Throws if the compiled pattern may be too large. The estimate errs on the high side. */
export function requirePcreSize(regex: Regex): void {
  if (bytesOf(regex) + 16 > mostBytes)
    throw new LimitExceeded(mostBytes, "compiled bytes in PCRE2");
}

function bytesOf(regex: Regex): number {
  return runsOf(regex).reduce((sum, term) => {
    if ("min" in term) return sum + bytesOfClass(term.set) + (term.max === 1 ? 1 - term.min : 5);
    const inner = term.kind === "repeat" ? [term.item] : term.kind === "choice" ? term.items : [];
    return inner.reduce((total, item) => total + bytesOf(item) + 3, sum + 4);
  }, 0);
}

function bytesOfClass(set: CharSet): number {
  const utf8 = (codePoint: number): number =>
    codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  if (set.size === 1) return 1 + utf8(set.ranges[0]!.min);
  const wide = set.ranges.filter(({ max }) => max > 0xff);
  const bytesOfRange = ({ min, max }: Range): number => 1 + utf8(max) + (min < max ? utf8(min) : 0);
  const ranges = wide.reduce((sum, range) => sum + bytesOfRange(range), 0);
  return 1 + bitmap + (wide.length > 0 ? 4 + ranges : 0);
}
