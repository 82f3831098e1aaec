// Regexes as they stand in a module.

import type { CharSet } from "refa";
import regenerate from "regenerate";
import { type Language, maxCodePoint, setOfRanges } from "../compile/language.js";
import { factor, unroll } from "../compile/regex-rewrites.js";
import type { Regex } from "../compile/regex-tree.js";
import { regexOf } from "../compile/regex.js";
import { LimitExceeded, limits, withinLimits } from "../limits.js";
import { fill, indent } from "./layout.js";

/** A longer class is written once in a module, and patterns name it. */
const longestInlineClass = 40;
/** A regex of up to this many classes is far from any limit of the engine. */
const alwaysCompiles = 1000;

/** One character or range of a class. Lines break only between these. */
const classMember =
  /(?:\\u\{\w+\}|\\u\w{4}|\\x\w\w|\\?.)(?:-(?:\\u\{\w+\}|\\u\w{4}|\\x\w\w|\\?.))?\]?/g;

/** Regex source, or a set. */
export type Token = string | CharSet;

const hyphen = { min: 0x2d, max: 0x2d };

/** What `\w` matches. */
export const wordChars = setOfRanges(
  Array.from({ length: 0x80 }, (_, unit) => ({ min: unit, max: unit })).filter(({ min }) =>
    /\w/.test(String.fromCharCode(min)),
  ),
);

const sources = new WeakMap<CharSet, string>();
const regexes = new WeakMap<Language, Regex | LimitExceeded>();

/** The regex that a module has for a language, or the limit that it would pass. */
export function moduleRegexOf(language: Language): Regex | LimitExceeded {
  if (!regexes.has(language))
    regexes.set(
      language,
      withinLimits(() => checked(language)),
    );
  return regexes.get(language)!;
}

function checked(language: Language): Regex {
  const regex = unroll(factor(regexOf(language)));
  requireCompiles(regex, `^${sourceOf(tokensOf(regex))}$`, "u");
  return regex;
}

/** V8 compiles a regex at its first use, and only then finds that it is too large. */
export function requireCompiles({ size }: Regex, source: string, flags: string): void {
  try {
    if (size > alwaysCompiles) new RegExp(source, flags).test("\u0100");
  } catch {
    throw new LimitExceeded("what V8 can compile in a regex");
  }
}

/** Tokens as the source of a regex for the `u` or `v` flag. */
export function sourceOf(tokens: readonly Token[]): string {
  let source = "";
  for (const token of tokens) {
    source += typeof token === "string" ? token : classSource(token);
    if (source.length > limits.regexLength) {
      throw new LimitExceeded(limits.regexLength, "characters in its regex");
    }
  }
  return source;
}

/** A set as regex source that is valid under the `u` and `v` flags. */
function classSource(set: CharSet): string {
  if (!sources.has(set)) {
    const others = set.negate();
    const negation = (): string => `[^${withoutBrackets(listed(others))}]`;
    sources.set(set, shorterClass(listed(set), others, negation));
  }
  return sources.get(set)!;
}

/**
 * A class as it is, or as the negation of the `others`. What a class holds is easier to read than
 * what it lacks, so a negation has to be far shorter.
 */
export function shorterClass(plain: string, others: CharSet, negation: () => string): string {
  // V8 loses U+10FFFF from a negated class whose last member is U+10FFFE.
  if (others.isEmpty || others.ranges.at(-1)!.max === maxCodePoint - 1) return plain;
  const negated = negation();
  return negated.length < 0.8 * plain.length ? negated : plain;
}

function listed({ ranges }: CharSet): string {
  const builder = regenerate();
  for (const { min, max } of ranges) builder.addRange(min, max);
  // `\0` would turn into another escape if a digit were put behind it.
  return builder.toString({ hasUnicodeFlag: true }).replace(/^(\[?)\\0/, "$1\\x00");
}

function withoutBrackets(source: string): string {
  return source.replace(/^\[(.*)\]$/, "$1");
}

export function isLongClass(set: CharSet): boolean {
  return classSource(set).length > longestInlineClass;
}

/** A set of code units as it stands in a regex literal that has no `u` flag. */
export function unitClassSource(set: CharSet): string {
  if (set.size === 1) return listed(set);
  const hasWords = set.isSupersetOf(wordChars);
  const rest = (hasWords ? set.without(wordChars) : set).without(hyphen);
  // Linters object to the escapes that only the `v` flag needs.
  const members = withoutBrackets(listed(rest)).replace(
    /\\(.)/g,
    (all, char: string, at: number) =>
      "$()*+./?[{|}".includes(char) || (char === "^" && (hasWords || at > 0)) ? char : all,
  );
  return `[${hasWords ? "\\w" : ""}${members}${set.has(hyphen.min) ? "-" : ""}]`;
}

/** The pattern of a set, as one or more string literals. */
export function classLiteral(set: CharSet): string {
  const bare = classSource(set);
  const source = bare.startsWith("[") ? bare : `[${bare}]`;
  if (!isLongClass(set)) return JSON.stringify(source);
  // Each `+` is one more level for a parser, so a huge class gets longer lines, not more of them.
  const width = Math.max(90, source.length / 100);
  const members = source.match(classMember)!.map((member) => JSON.stringify(member).slice(1, -1));
  return `\n${indent(fill(members, "", width).map((line) => `"${line}"`)).join(" +\n")}`;
}

/** The code for each part of a pattern. `nameOf` gives the constant that holds a long class. */
export function partsCode(tokens: readonly Token[], nameOf: (set: CharSet) => string): string[] {
  const parts: string[] = [];
  let text = "";
  const flush = (): void => {
    if (text !== "") parts.push(JSON.stringify(text));
    text = "";
  };
  for (const token of tokens) {
    if (typeof token !== "string" && isLongClass(token)) {
      flush();
      parts.push(nameOf(token));
      continue;
    }
    const source = typeof token === "string" ? token : classSource(token);
    if (text.length + source.length > 2 * longestInlineClass) flush();
    text += source;
  }
  flush();
  return parts;
}

/** `beforeLoop` gives what is put before a class that repeats. */
export function tokensOf(regex: Regex, beforeLoop?: (set: CharSet) => string | undefined): Token[] {
  const inner = (item: Regex): Token[] => tokensOf(item, beforeLoop);
  if (regex.kind === "class") return [regex.set];
  if (regex.kind === "sequence") return regex.items.flatMap(inner);
  if (regex.kind === "choice") {
    return [...regex.items.flatMap((item, at) => [at === 0 ? "(?:" : "|", ...inner(item)]), ")"];
  }
  const { item, mark } = regex;
  if (item.kind !== "class") return [...groupOf(item, beforeLoop), mark];
  const before = mark === "?" ? undefined : beforeLoop?.(item.set);
  if (before === undefined) return [item.set, mark];
  return [...(mark === "+" ? [item.set] : []), before, item.set, "*"];
}

/** The regex as one term, which is safe to quantify. */
export function groupOf(regex: Regex, beforeLoop?: (set: CharSet) => string | undefined): Token[] {
  const tokens = tokensOf(regex, beforeLoop);
  return regex.kind === "choice" ? tokens : ["(?:", ...tokens, ")"];
}
