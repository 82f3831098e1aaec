// What real regex engines refuse to compile. Each check gives up with the cap that a pattern exceeds.

import type { CharSet } from "refa";
import { partitionOf } from "../../automata/equivalence-classes.js";
import { copiesOf } from "../../automata/nfa.js";
import { GaveUp } from "../../gave-up.js";
import { requireCompiles } from "../../regex/javascript.js";
import type { Written } from "../../regex/write/source.js";
import { type Regex, type Repeat, iterationsOf, childrenOf } from "../../regex/tree.js";
import type { Range } from "../../syntax/tree.js";
import { rustBytesOf } from "./rust-size.js";

/** A regex, and how it is written in some dialect. */
export interface Formatted extends Written {
  readonly regex: Regex;
  readonly source: string;
  /** The greatest length of a text that it matches, if that is known. */
  readonly maxLength?: number;
}

export type Cap = (pattern: Formatted) => void;

export const v8Size =
  (flags: string): Cap =>
  ({ regex, source }) =>
    requireCompiles(regex, () => source, flags);

/**
 * With its default stack, Java has failed on 1,400 iterations of a small group, and PHP on 8,200.
 */
const [safeIterations, safeLength] = [200, 300];

export const stackOf =
  (engines: string): Cap =>
  ({ regex, maxLength = Infinity }) => {
    if (iterationsOf(regex) <= safeIterations || maxLength <= safeLength) return;
    const text = "a text that repeats a group many hundreds of times";
    throw new GaveUp(
      `the limit of the stack in ${engines} on ${text}; bound the text's length first`,
    );
  };

export const libxml2Nesting = nesting(50, "libxml2");

/** The crate allows 250 levels. A group takes up to four: itself, its `*`, its `|` and a sequence. */
export const rustNesting = nesting(61, "Rust's regex crate");

/** PCRE2 as it is usually built has links of two bytes. The estimate errs on the high side. */
export const pcreSize = size(65_535, "compiled bytes in PCRE2", 4, ({ set, min, max }) => {
  const quantifier = max === 1 ? 1 - min : 5;
  return pcreBytesOf(set) + quantifier;
});

/** The crate compiles `x{9}` as nine copies of `x`. */
export const rustSize: Cap = ({ tokens, copies }) => {
  const cap = 10 * 2 ** 20;
  const bytes = tokens.reduce((sum, { set }, index) => sum + copies[index]! * rustBytesOf(set), 0);
  if (bytes > cap) throw overCap(cap, "compiled bytes in Rust's regex crate");
};

/** PostgreSQL unrolls a count. Version 15 finds a chain of about 43,000 states "too complex". */
export const postgresStates = size(40_000, "states in PostgreSQL", 1, ({ min, max }) =>
  copiesOf(min, max),
);

/**
 * It has one arc for each subset of a class that the regex tells apart, and room for about 1,200,000.
 * A count above 255 is written as several, which take up to twice as many as are counted here.
 */
export const postgresArcs: Cap = (pattern) => {
  const setsOf = (regex: Regex): CharSet[] =>
    regex.kind === "class" ? [regex.set] : childrenOf(regex).flatMap(setsOf);
  const { classesIn } = partitionOf(setsOf(pattern.regex));
  const arcsOf = ({ set, min, max }: Run): number =>
    classesIn.get(set)!.length * copiesOf(min, max);
  size(400_000, "arcs in PostgreSQL", 1, arcsOf)(pattern);
};

/** An engine that works on UTF-8 has no syntax for half of a surrogate pair. */
export const namedSurrogates: Cap = ({ source }) => {
  if (/(?<!\\)(?:\\\\)*\\uD[89A-F]/.test(source)) {
    throw new GaveUp(
      "the limit of what PHP, Go and Rust can read, as its pattern names a surrogate",
    );
  }
};

function overCap(cap: number, unit: string): GaveUp {
  return new GaveUp(`the limit of ${cap.toLocaleString("en-US")} ${unit}`);
}

function nesting(maxDepth: number, engine: string): Cap {
  return ({ depth }) => {
    if (depth > maxDepth) throw overCap(maxDepth, `nested groups in ${engine}`);
  };
}

/** A class with its count. */
type Run = Pick<Repeat, "min" | "max"> & { readonly set: CharSet };

function size(cap: number, unit: string, perGroup: number, costOf: (run: Run) => number): Cap {
  const sizeOf = (regex: Regex): number => {
    if (regex.kind === "class") return costOf({ set: regex.set, min: 1, max: 1 });
    if (regex.kind !== "repeat") {
      const sum = childrenOf(regex).reduce((total, item) => total + sizeOf(item), 0);
      return regex.kind === "choice" ? sum + perGroup * (regex.items.length + 1) : sum;
    }
    const { item, min, max, possessive } = regex;
    if (item.kind === "class") return costOf({ set: item.set, min, max });
    const ahead = possessive?.lookAhead;
    const test = ahead ? costOf({ set: ahead.set, min: 1, max: 1 }) + 2 * perGroup : 0;
    // An engine compiles a copy of a group for each iteration of a count, and may wrap each in
    // another.
    const copies = copiesOf(min, max);
    return copies * (sizeOf(item) + test + (copies > 1 ? 4 : 2) * perGroup);
  };
  // The anchors, and the group that an engine puts around the whole regex, cost a little more.
  return ({ regex }) => {
    if (sizeOf(regex) + 4 * perGroup > cap) throw overCap(cap, unit);
  };
}

/** A class is a bitmap of 32 bytes for U+0000 to U+00FF, and a list of its other ranges in UTF-8. */
function pcreBytesOf(set: CharSet): number {
  const utf8 = (codePoint: number): number =>
    codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  if (set.size === 1) return 1 + utf8(set.ranges[0]!.min);
  const wide = set.ranges.filter(({ max }) => max > 0xff);
  const bytesOfRange = ({ min, max }: Range): number => 1 + utf8(max) + (min < max ? utf8(min) : 0);
  const ranges = wide.reduce((sum, range) => sum + bytesOfRange(range), 0);
  return 1 + 32 + (wide.length > 0 ? 4 + ranges : 0);
}
