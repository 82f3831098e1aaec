import type { CharSet } from "refa";
import regenerate from "regenerate";
import type { Regex } from "../compile/regex.js";
import { LimitExceeded, limits } from "../limits.js";
import { anchored } from "../runtime/anchored.js";
import { bracketed, fill, indent } from "./layout.js";

/** A longer class is written once in a module, and patterns name it. */
const longestInlineClass = 40;

/** A regex of up to this many classes is far from any limit of the engine. */
const alwaysCompiles = 1000;

/** One character or range of a class. Lines break only between these. */
const classMember =
  /(?:\\u\{\w+\}|\\u\w{4}|\\x\w\w|\\?.)(?:-(?:\\u\{\w+\}|\\u\w{4}|\\x\w\w|\\?.))?\]?/g;

/** A set as regex source that is valid under the `u` and `v` flags. */
export function classSource(set: CharSet): string {
  const builder = regenerate();
  for (const { min, max } of set.ranges) builder.addRange(min, max);
  // `\0` would turn into another escape if a digit were put behind it.
  return builder.toString({ hasUnicodeFlag: true }).replace(/^(\[?)\\0/, "$1\\x00");
}

/** The code for the pattern of a set. */
export function classPatternCode(set: CharSet): string {
  const bare = classSource(set);
  const source = bare.startsWith("[") ? bare : `[${bare}]`;
  checkLength(source.length);
  if (source.length <= longestInlineClass) return JSON.stringify(source);
  // Each `+` is one more level for a parser, so a huge class gets longer lines, not more of them.
  const width = Math.max(90, source.length / 100);
  const members = source.match(classMember)!.map((member) => JSON.stringify(member).slice(1, -1));
  return `\n${indent(fill(members, "", width).map((line) => `"${line}"`)).join(" +\n")}`;
}

/** The code for the pattern of a regex. `nameOf` gives the constant that holds a long class. */
export function patternCode(regex: Regex, nameOf: (set: CharSet) => string): string {
  const sources = new Map<CharSet, string>();
  const parts: string[] = [];
  let whole = "";
  let text = "";
  for (const token of groupTokens(regex)) {
    const source = typeof token === "string" ? token : (sources.get(token) ?? classSource(token));
    if (typeof token !== "string") sources.set(token, source);
    checkLength((whole += source).length);
    if (typeof token === "string" || source.length <= longestInlineClass) text += source;
    else {
      parts.push(...(text === "" ? [] : [JSON.stringify(text)]), nameOf(token));
      text = "";
    }
  }
  if (regex.size > alwaysCompiles) checkCompiles(whole);
  parts.push(JSON.stringify(text));
  // A bundler cannot drop `+` or a template on constants that it does not know to be strings.
  return parts.length === 1
    ? parts[0]!
    : `/* @__PURE__ */ ${bracketed("[", parts, "]", 40)}.join("")`;
}

function groupTokens(regex: Regex): (string | CharSet)[] {
  const alternatives = regex.kind === "choice" ? regex.items : [regex];
  return [
    ...alternatives.flatMap((item, index) => [index === 0 ? "(?:" : "|", ...tokens(item)]),
    ")",
  ];
}

function tokens(regex: Regex): (string | CharSet)[] {
  if (regex.kind === "class") return [regex.set];
  if (regex.kind === "sequence") return regex.items.flatMap(tokens);
  if (regex.kind === "choice") return groupTokens(regex);
  return [...(regex.item.kind === "class" ? tokens : groupTokens)(regex.item), regex.mark];
}

/** V8 compiles a regex at its first use, and only then finds that it is too large. */
function checkCompiles(source: string): void {
  try {
    anchored(source).test("\u0100");
  } catch {
    throw new LimitExceeded(limits.regexTerms, "terms in its regex (or what V8 can compile)");
  }
}

function checkLength(length: number): void {
  if (length > limits.regexLength) {
    throw new LimitExceeded(limits.regexLength, "characters in its regex");
  }
}
