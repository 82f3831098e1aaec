// The regex dialects that `pattern` writes. Adding one is adding a row.

import type { Regex } from "../../compile/regex-tree.js";
import { LimitExceeded } from "../../limits.js";
import { hexDigits } from "../../runtime/quote.js";
import { requireCompiles } from "../module-regex.js";
import { requirePcreSize } from "./pcre-size.js";

export interface Target {
  /** The code points that its strings can hold. */
  readonly holds: "all" | "no surrogates" | "XML's Char";
  /** Whether it matches UTF-16 code units, so that a code point above U+FFFF is a pair. */
  readonly units?: true;
  readonly anchors: readonly [start: string, end: string];
  /** What opens a group. */
  readonly group: string;
  /** The ASCII signs that need a backslash, outside a class and inside one. */
  readonly escaped: readonly [outside: string, inside: string];
  /** Signs that some of its engines only take for themselves inside a class. */
  readonly bracketed?: string;
  /** Writes a code point that is neither printable ASCII, nor tab, LF or CR. */
  readonly spell: (codePoint: number) => string;
  /** Whether an engine of it misreads counts, negated classes, and ranges that have an escape. */
  readonly frail?: true;
  /** Makes the finished pattern ready for the place where it stands. */
  readonly embed?: (source: string) => string;
  /** Throws if the pattern passes one of its limits. */
  readonly check?: (regex: Regex, source: string) => void;
  /** What its caller has to add. */
  readonly note?: string;
}

const syntax = "\\^$.|?*+()[]{}";
const inClass = "\\^-[]";

const byte = (codePoint: number): string => `\\x${hexDigits(codePoint, 2)}`;
const unit = (codePoint: number): string =>
  codePoint <= 0xff ? byte(codePoint) : `\\u${hexDigits(codePoint, 4)}`;
const braced = (codePoint: number, letter = "x"): string =>
  codePoint <= 0xff ? byte(codePoint) : `\\${letter}{${hexDigits(codePoint, 1)}}`;
const isSurrogate = (codePoint: number): boolean => codePoint >= 0xd800 && codePoint <= 0xdfff;
/** Two `\u` escapes in a row could be taken for a pair. */
const needsBraces = (codePoint: number): boolean => codePoint > 0xffff || isSurrogate(codePoint);

/** Most dialects follow Perl, in which `$` also matches before a last newline and `\z` does not. */
const perl = {
  holds: "all",
  anchors: ["^", "\\z"],
  group: "(?:",
  escaped: [syntax, inClass],
} as const;

const xmlEntities = new Map(Object.entries({ "&": "&amp;", "<": "&lt;", '"': "&quot;" }));
const deepestInLibxml2 = 50;

export const targets = {
  js: {
    ...perl,
    anchors: ["^", "$"],
    escaped: [`${syntax}/`, inClass],
    spell: (codePoint) => (needsBraces(codePoint) ? braced(codePoint, "u") : unit(codePoint)),
    check: (regex, source) => requireCompiles(regex, source, "u"),
    note: 'add the u flag: new RegExp(pattern, "u")',
  },
  "js-no-flags": {
    ...perl,
    units: true,
    anchors: ["^", "$"],
    escaped: [`${syntax}/`, inClass],
    spell: unit,
    check: (regex, source) => requireCompiles(regex, source, ""),
  },
  python: {
    ...perl,
    anchors: ["^", "\\Z"],
    spell: (codePoint) => (codePoint > 0xffff ? `\\U${hexDigits(codePoint, 8)}` : unit(codePoint)),
  },
  pcre: {
    ...perl,
    holds: "no surrogates",
    escaped: [`${syntax}/`, `${inClass}/`],
    spell: braced,
    check: requirePcreSize,
    note: 'add the u modifier: preg_match("/$pattern/u", $text)',
  },
  java: {
    ...perl,
    escaped: [syntax, `${inClass}&`],
    spell: (codePoint) => (needsBraces(codePoint) ? braced(codePoint) : unit(codePoint)),
    note: "in a string literal, double each backslash and escape each double quote",
  },
  go: {
    ...perl,
    holds: "no surrogates",
    anchors: ["^", "$"],
    spell: braced,
    note: "check utf8.ValidString too, because Go matches a bad byte as U+FFFD",
  },
  dotnet: { ...perl, units: true, spell: unit },
  xsd: {
    holds: "XML's Char",
    anchors: ["", ""],
    group: "(",
    escaped: [syntax.replace("$", ""), inClass],
    bracketed: "$",
    spell: (codePoint) => String.fromCodePoint(codePoint),
    frail: true,
    embed: (source) =>
      source.replace(
        /[&<"]|[^ -~]/gu,
        (char) => xmlEntities.get(char) ?? `&#x${hexDigits(char.codePointAt(0)!, 1)};`,
      ),
    check(_, source) {
      let depth = 0;
      for (const [token] of source.matchAll(/\\.|\[(?:\\.|[^\]])*\]|[()]/gs)) {
        depth += token === "(" ? 1 : token === ")" ? -1 : 0;
        if (depth > deepestInLibxml2)
          throw new LimitExceeded(deepestInLibxml2, "nested groups in libxml2");
      }
    },
    note: "restrict xs:string, because other types change white space before the pattern sees it",
  },
  // What JavaScript's u flag and Python have in common. They share no escape above U+FFFF, but
  // JSON has one that gives both the character itself.
  "json-schema": {
    ...perl,
    anchors: ["^", "$(?!\\n)"],
    spell: (codePoint) =>
      isSurrogate(codePoint) ? unit(codePoint) : String.fromCodePoint(codePoint),
    embed: (source) =>
      JSON.stringify(source).replace(/[^ -~]/g, (char) => `\\u${hexDigits(char.charCodeAt(0), 4)}`),
    check: (regex, source) => requireCompiles(regex, source, "u"),
  },
} satisfies Record<string, Target>;

export type TargetName = keyof typeof targets;
