// The regex dialects that `pattern` writes. Adding one is adding a row.

import { LimitExceeded } from "../../limits.js";
import { bracedEscape, type Dialect, fixedEscape, isSurrogate } from "../../regex/dialect.js";
import { shortestEscape, signs, signsInClass, uFlag } from "../../regex/dialect.js";
import { requireCompiles } from "../../regex/javascript.js";
import type { Regex } from "../../regex/tree.js";
import { hexDigits } from "../../runtime/quote.js";
import { requirePcreSize } from "./pcre-size.js";

export interface Target extends Dialect {
  /** The code points that its strings can hold. */
  readonly holds: "all" | "no surrogates" | "XML's Char";
  readonly anchors: readonly [start: string, end: string];
  /** Makes the finished pattern ready for the place where it stands. */
  readonly embed?: (source: string) => string;
  /** Throws if the pattern passes one of its limits. */
  readonly check?: (pattern: { regex: Regex; source: string; depth: number }) => void;
  /** What its caller has to add. */
  readonly note?: string;
}

/** Most dialects follow Perl, in which `$` also matches before a last newline and `\z` does not. */
const perl = {
  holds: "all",
  anchors: ["^", "\\z"],
  group: "(?:",
  escaped: [signs, signsInClass],
} as const;

const xmlEntities = new Map(Object.entries({ "&": "&amp;", "<": "&lt;", '"': "&quot;" }));
const deepestInLibxml2 = 50;

export const targets = {
  js: {
    ...perl,
    anchors: ["^", "$"],
    escaped: [`${signs}/`, signsInClass],
    spell: uFlag.spell,
    check: ({ regex, source }) => requireCompiles(regex, source, "u"),
    note: 'add the u flag: new RegExp(pattern, "u")',
  },
  "js-no-flags": {
    ...perl,
    units: true,
    anchors: ["^", "$"],
    escaped: [`${signs}/`, signsInClass],
    spell: fixedEscape,
    check: ({ regex, source }) => requireCompiles(regex, source, ""),
  },
  python: {
    ...perl,
    anchors: ["^", "\\Z"],
    spell: (codePoint) =>
      codePoint > 0xffff ? `\\U${hexDigits(codePoint, 8)}` : fixedEscape(codePoint),
  },
  pcre: {
    ...perl,
    holds: "no surrogates",
    escaped: [`${signs}/`, `${signsInClass}/`],
    spell: bracedEscape,
    check: ({ regex }) => requirePcreSize(regex),
    note: 'add the u modifier: preg_match("/$pattern/u", $text)',
  },
  java: {
    ...perl,
    escaped: [signs, `${signsInClass}&`],
    spell: (codePoint) => shortestEscape(codePoint, "x"),
    note: "in a string literal, double each backslash and escape each double quote",
  },
  go: {
    ...perl,
    holds: "no surrogates",
    anchors: ["^", "$"],
    spell: bracedEscape,
    note: "check utf8.ValidString too, because Go matches a bad byte as U+FFFD",
  },
  dotnet: { ...perl, units: true, spell: fixedEscape },
  xsd: {
    holds: "XML's Char",
    anchors: ["", ""],
    group: "(",
    escaped: [signs.replace("$", ""), signsInClass],
    bracketed: "$",
    spell: (codePoint) => String.fromCodePoint(codePoint),
    plain: true,
    embed: (source) =>
      source.replace(
        /[&<"]|[^ -~]/gu,
        (char) => xmlEntities.get(char) ?? `&#x${hexDigits(char.codePointAt(0)!, 1)};`,
      ),
    check({ depth }) {
      if (depth <= deepestInLibxml2) return;
      throw new LimitExceeded(deepestInLibxml2, "nested groups in libxml2");
    },
    note: "restrict xs:string, because other types change white space before the pattern sees it",
  },
  // What JavaScript's u flag and Python have in common. They share no escape above U+FFFF, but
  // JSON has one that gives both the character itself.
  "json-schema": {
    ...perl,
    anchors: ["^", "$(?!\\n)"],
    spell: (codePoint) =>
      isSurrogate(codePoint) ? fixedEscape(codePoint) : String.fromCodePoint(codePoint),
    embed: (source) =>
      JSON.stringify(source).replace(/[^ -~]/g, (char) => `\\u${hexDigits(char.charCodeAt(0), 4)}`),
    check: ({ regex, source }) => requireCompiles(regex, source, "u"),
  },
} satisfies Record<string, Target>;

export type TargetName = keyof typeof targets;
