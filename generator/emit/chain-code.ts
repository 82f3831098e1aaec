// Straight-line code for an automaton whose states stand in a row. It is written out in full,
// because V8 stops inlining after a few helpers that hold loops.

import type { CharSet } from "refa";
import type { Link } from "../compile/chain.js";
import { regexFrom } from "./ascii-regex.js";
import { indent, labelled } from "./layout.js";

/** Gives the identifiers that generated code uses, and sees to it that they are declared. */
export interface Imports {
  readonly runtime: (name: string) => string;
  readonly set: (set: CharSet) => string;
}

/** How `is` and `scan` differ. */
interface Dialect {
  /** The variable that holds the text. */
  readonly text: string;
  /** Leaves a state for the next, and returns if the text has ended. */
  readonly leave: (position: number) => string[];
  /** What to return when the code point after that state does not fit. */
  readonly stuck: (position: number) => string;
  /** Runs once the first code point has been taken. */
  readonly afterFirst: readonly string[];
}

const highSurrogates = { min: 0xd800, max: 0xdbff };
const astral = { min: 0x10000, max: 0x10ffff };

/** The body of `is(value)`. `reach` is the code that runs the chain's ASCII regex, if it has one. */
export function chainPredicate(chain: readonly Link[], imports: Imports, reach?: string): string[] {
  const { runtime } = imports;
  const startsWithLoop = chain[0]!.loop !== undefined;
  // The first test is nearly always predicted, and keeps other scripts away from the regex.
  const worthIt = startsWithLoop
    ? `length >= ${regexFrom} && ${runtime("unitAt")}(value, 0) < 0x80`
    : `unit < 0x80 && length >= ${regexFrom}`;
  const shortcut =
    reach === undefined
      ? []
      : [
          `if (${worthIt}) {`,
          `  const end = ${reach};`,
          "  if (end === length) return true;",
          `  if (${runtime("unitAt")}(value, end) < 0x80) return false;`,
          "}",
        ];
  const walk = walkCode(chain, imports, {
    text: "value",
    leave: (position) => [`if (index === length) return ${chain[position]!.accepts};`],
    stuck: () => "false",
    afterFirst: startsWithLoop ? [] : shortcut,
  });
  return [
    'if (typeof value !== "string") return false;',
    `const length = ${runtime("lengthOf")}(value);`,
    ...(startsWithLoop ? shortcut : []),
    "let index = 0;",
    ...walk,
    "return index === length;",
  ];
}

/** The body of `scan(text, start)`. */
export function chainScanner(chain: readonly Link[], imports: Imports): string[] {
  const { runtime } = imports;
  const firstMatch = chain.findIndex(({ accepts }) => accepts);
  const stuck = (position: number): string => (position < firstMatch ? "-1" : "end");
  const declaration = chain.slice(firstMatch + 1, -1).some(({ accepts }) => accepts)
    ? "let"
    : "const";
  const leave = (position: number): string[] => [
    ...(chain[position]!.accepts
      ? [`${position === firstMatch ? `${declaration} ` : ""}end = index;`]
      : []),
    `if (index === length) return ${stuck(position)};`,
  ];
  return [
    `if (!${runtime("inBounds")}(text, start)) return -1;`,
    `const length = ${runtime("lengthOf")}(text);`,
    "let index = start;",
    ...walkCode(chain, imports, { text: "text", leave, stuck, afterFirst: [] }),
    "return index;",
  ];
}

function walkCode(chain: readonly Link[], imports: Imports, dialect: Dialect): string[] {
  const { text, leave, stuck, afterFirst } = dialect;
  const read = `unit = ${imports.runtime("unitAt")}(${text}, index);`;
  const lines = chain.flatMap(({ entry, loop }, position) => {
    const before = position - 1;
    const enter = entry && [
      ...leave(before),
      // A loop stops with `unit` on the code unit that it refused.
      ...(chain[before]!.loop ? [] : [read]),
      ...takeCode(entry, text, `return ${stuck(before)};`, imports),
      ...(position === 1 ? afterFirst : []),
    ];
    const stay = loop && [
      "while (index < length) {",
      ...indent([read, ...takeCode(loop, text, "break;", imports)]),
      "}",
    ];
    return enter || stay ? ["", ...(enter ?? []), ...(stay ?? [])] : [];
  });
  // After a loop that may not run, tsc cannot tell that `unit` has been read.
  const mayBeUnread = chain[0]!.loop !== undefined && chain.length > 1;
  return [mayBeUnread ? "let unit = 0;" : "let unit: number;", ...lines];
}

/** Moves `index` past the code point that `unit` begins if it is in the set, or else does `fail`. */
function takeCode(set: CharSet, text: string, fail: string, imports: Imports): string[] {
  const { runtime } = imports;
  const only = set.size === 1 ? set.ranges[0]!.min : Infinity;
  const inSet =
    only <= 0xffff
      ? `unit === ${labelled(only)}`
      : `${runtime("hasBit")}(${imports.set(set)}, unit)`;
  const alone = set.isDisjointWith(highSurrogates)
    ? ""
    : ` && ${runtime("standsAlone")}(${text}, index, unit)`;
  const pair = set.isDisjointWith(astral)
    ? []
    : [
        `else if (${runtime("hasPair")}(${imports.set(set)}, ${text}, index, length, unit)) index += 2;`,
      ];
  return [`if (${inSet}${alone}) index++;`, ...pair, `else ${fail}`];
}
