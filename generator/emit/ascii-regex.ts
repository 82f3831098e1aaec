// A regex engine reads a long string faster than any loop in JavaScript. So for a chain, `is`
// first tries the ASCII part of the language as a sticky regex with no `u` flag. The regex cannot
// fail, so it never backtracks further than one character, and where it stops tells the answer:
// at the end, a match; at an ASCII character, none; at any other, the tables decide.

import type { CharSet } from "refa";
import type { Link } from "../compile/chain.js";
import { classSource } from "./pattern.js";

/** Below this length, calling a regex costs more than the loop that it saves. */
export const regexFrom = 8;
/** From this length on it always pays to run over `\w`, which V8 tests faster than other classes. */
export const longFrom = 48;

const ascii = { min: 0, max: 0x7f };
const wordChars = Array.from({ length: 0x80 }, (_, unit) => unit).filter((unit) =>
  /\w/.test(String.fromCharCode(unit)),
);

export interface AsciiRegexes {
  readonly usual: string;
  /** For text of `longFrom` code units or more, where another form is quicker. */
  readonly long: string | undefined;
}

/** The regex literals for a chain, unless no loop in it can be reached and run on ASCII. */
export function asciiRegexesOf(chain: readonly Link[]): AsciiRegexes | undefined {
  const blocked = chain.findIndex(({ entry }) => entry?.isDisjointWith(ascii));
  const links = blocked < 0 ? chain : chain.slice(0, blocked);
  if (links.every(({ loop }) => !loop || loop.isDisjointWith(ascii))) return undefined;
  const [plain, long] = [`/${sourceOf(links, false)}/y`, `/${sourceOf(links, true)}/y`];
  // A short text that changes loop at its punctuation is mostly `\w` within each loop. In a lone
  // loop, that punctuation would stop `\w` early and cost a mispredicted branch.
  const severalLoops = links.filter(({ loop }) => loop).length > 1;
  return severalLoops || long === plain ? { usual: long, long: undefined } : { usual: plain, long };
}

function sourceOf([link, ...rest]: readonly Link[], long: boolean): string {
  if (!link) return "";
  const { entry, loop, accepts } = link;
  const run = loop ? loopSource(loop.intersect(ascii), long) : "";
  // Keeps the regex from reaching the end of the text in a state that does not accept.
  const guard = accepts || (!entry && run === "") ? "" : "(?!$)";
  const body = run + guard + sourceOf(rest, long);
  return entry ? `(?:${asciiSource(entry.intersect(ascii))}${body})?` : body;
}

function loopSource(set: CharSet, long: boolean): string {
  if (set.isEmpty) return "";
  const overWords = long && wordChars.every((unit) => set.has(unit));
  return `${overWords ? "(?:\\w\\w)*" : ""}${asciiSource(set)}*`;
}

/** Without the escapes that only the `v` flag needs in a class, which linters object to. */
function asciiSource(set: CharSet): string {
  const source = classSource(set);
  return set.size === 1
    ? source
    : source.replace(/\\(.)/g, (all, char: string) => ("$()*+.?[{|}".includes(char) ? char : all));
}
