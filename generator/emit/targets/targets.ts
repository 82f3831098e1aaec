// What `pattern --for` takes. A new target is one row here: the help, the types and the tests' list
// follow from this table.

import {
  bracedEscape,
  classMetacharacters,
  type Dialect,
  fixedEscape,
  metacharacters,
  noFlags,
  shortestEscape,
  unicodeEscape,
  uOrVFlag,
} from "../../regex/write/dialect.js";
import { hexDigits } from "../../runtime/quote.js";
import { inSurrogateBlock } from "../../runtime/text.js";
import {
  libxml2Nesting,
  type Cap,
  namedSurrogates,
  pcreSize,
  postgresArcs,
  postgresStates,
  rustNesting,
  rustSize,
  stackOf,
  v8Size,
} from "./engine-caps.js";

/** What a schema says beside its pattern. */
export interface SchemaRest {
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
  /** A pattern that a valid text does not match. */
  readonly not?: string | undefined;
}

export interface Target extends Dialect {
  /** How its pattern `p` is used on a text `s`, for the help and the manual. */
  readonly usage: string;
  /** The code points that its strings can hold. */
  readonly holds: "all" | "no surrogates" | "no NUL or surrogates" | "XML's Char";
  readonly anchors: readonly [start: string, end: string];
  /** Turns the pattern into the line that is printed. */
  readonly embed?: (source: string, rest: SchemaRest) => string;
  /** Whether it is a schema that has more than a pattern: see schema.ts. */
  readonly isSchema?: true;
  /** Set if it has no look-ahead. It says how to check a maximum of `N` there, without a pattern. */
  readonly noLookAhead?: string;
  /** Whether it has possessive loops, and needs them on a long text. */
  readonly possessive?: true;
  /** A pattern that exceeds one of these caps is refused. */
  readonly caps?: readonly Cap[];
  /** A target with fewer engines to suit, which the refusal suggests if that one has a pattern. */
  readonly instead?: "json-schema";
  /** A pattern that exceeds one of these gets a note, because only some users will meet the cap. */
  readonly risks?: readonly Cap[];
  /** What the user has to know or to add. */
  readonly note?: string;
  /** Whether its readers in JavaScript may lack the `u` flag, and so need a note if it matters. */
  readonly mayLackUFlag?: true;
}

/**
 * What a row starts from. `\A` and `\z` match only at the two ends of a text. `^` and `$` may match
 * at a line end too, so use them only in a dialect where they never do, or that has nothing else.
 */
const perl = {
  holds: "all",
  anchors: ["\\A", "\\z"],
  group: "(?:",
  escaped: [metacharacters, classMetacharacters],
} as const;

/** Go and RE2 allow no higher count. */
const goCounts = { highestCount: 1000, multipliesCounts: true } as const;

/** PCRE2 counts up to 65,535, and Perl to one less. */
const pcreCount = 65_534;

const pcre = {
  ...perl,
  usage: 'preg_match("/$p/u", $s)',
  holds: "no surrogates",
  anchors: ["^", "\\z"],
  escaped: [`${metacharacters}/`, `${classMetacharacters}/`],
  escape: bracedEscape,
  runsInPcre2: true,
  highestCount: pcreCount,
  possessive: true,
  // PCRE2 makes a loop possessive if what follows cannot match the same character. It wrongly looks
  // no further than a possessive count that may be empty, so `^x*(?:-a){0,50}+x` refuses `x`.
  noPossessiveZero: true,
  caps: [pcreSize],
  risks: [stackOf("PCRE2")],
  note: 'add the u modifier: preg_match("/$pattern/u", $text)',
} satisfies Target;

/**
 * A schema may be read by any engine. They share no escape above U+00FF, so such a character is
 * written literally. `/` is `\x2F`, because PHP's validators put the pattern between slashes.
 */
const anyEngine = {
  ...perl,
  escapedByNumber: "/",
  avoidsSurrogates: true,
  runsInPcre2: true,
  mayLackUFlag: true,
  escape: (codePoint: number): string =>
    codePoint <= 0xff || inSurrogateBlock(codePoint)
      ? fixedEscape(codePoint)
      : String.fromCodePoint(codePoint),
} as const;

export const targets = {
  js: {
    ...perl,
    escaped: uOrVFlag.escaped,
    escape: uOrVFlag.escape,
    whenRepeated: uOrVFlag,
    usage: 'new RegExp(p, "u").test(s)',
    anchors: ["^", "$"],
    caps: [v8Size("u")],
    note: 'add the u or the v flag: new RegExp(pattern, "u")',
  },
  "js-no-flags": {
    ...noFlags,
    usage: "new RegExp(p).test(s)",
    holds: "all",
    anchors: ["^", "$"],
    caps: [v8Size("")],
  },
  python: {
    ...perl,
    usage: "re.search(p, s)",
    anchors: ["^", "\\Z"],
    escape: (codePoint) => (codePoint > 0xffff ? unicodeEscape(codePoint) : fixedEscape(codePoint)),
  },
  pcre,
  php: pcre,
  java: {
    ...perl,
    usage: "Pattern.compile(p).matcher(s).find()",
    anchors: ["^", "\\z"],
    escaped: [metacharacters, `${classMetacharacters}&`],
    escape: (codePoint) => shortestEscape(codePoint, "x"),
    possessive: true,
    risks: [stackOf("Java")],
    note: "in a string literal, double each backslash and escape each double quote",
  },
  go: {
    ...perl,
    usage: "regexp.MustCompile(p).MatchString(s)",
    holds: "no surrogates",
    anchors: ["^", "$"],
    escape: bracedEscape,
    ...goCounts,
    noLookAhead: "in code points, as in utf8.RuneCountInString(s) <= N",
    note: "check utf8.ValidString too, because Go matches a bad byte as U+FFFD",
  },
  dotnet: {
    ...perl,
    usage: "Regex.IsMatch(s, p)",
    units: true,
    anchors: ["^", "\\z"],
    escape: fixedEscape,
  },
  ruby: {
    ...perl,
    usage: "Regexp.new(p).match?(s)",
    holds: "no surrogates",
    // With these two escaped, the pattern also works in a regex literal.
    escaped: [`${metacharacters}/#`, `${classMetacharacters}&/#`],
    nothing: "(?!)",
    highestCount: 100_000,
    // Ruby takes `\xE9` for a byte.
    escape: (codePoint) =>
      codePoint >= 0x80 && codePoint <= 0xff
        ? `\\u${hexDigits(codePoint, 4)}`
        : shortestEscape(codePoint, "u"),
  },
  rust: {
    ...perl,
    usage: "Regex::new(p)?.is_match(s)",
    holds: "no surrogates",
    // Older versions of the crate refuse a class that has no member.
    nothing: "a\\A",
    escape: bracedEscape,
    noLookAhead: "in code points, as in s.chars().count() <= N",
    risks: [rustNesting, rustSize],
  },
  postgres: {
    ...perl,
    usage: "s ~ 'p'",
    holds: "no NUL or surrogates",
    anchors: ["^", "$"],
    // This lets the pattern go between SQL's quotes unchanged.
    escapedByNumber: "'",
    // Before version 14, a class cannot hold `\S`.
    nothing: "(?!)",
    // `\x` would read any number of digits.
    escape: unicodeEscape,
    highestCount: 255,
    caps: [postgresStates, postgresArcs],
    note: "the database's encoding has to be UTF8",
  },
  xsd: {
    usage: '<xs:pattern value="p"/>',
    holds: "XML's Char",
    anchors: ["", ""],
    group: "(",
    escaped: [metacharacters.replace("$", ""), classMetacharacters],
    bracketed: "$",
    escape: (codePoint) => String.fromCodePoint(codePoint),
    // libxml2 misreads negated classes.
    neverNegates: true,
    plain: true,
    noLookAhead:
      'as in <xs:maxLength value="N"/>, for which the JDK counts a character above U+FFFF twice',
    embed: inXmlAttribute,
    caps: [libxml2Nesting],
    note: "restrict xs:string, because other types change white space before the pattern sees it",
  },
  "json-schema": {
    ...anyEngine,
    usage: '{ "type": "string", "pattern": p }',
    anchors: ["^", "(?![\\s\\S])"],
    highestCount: pcreCount,
    embed: (source) => escapeInJson(JSON.stringify(source), /[^ -~]/g),
    caps: [v8Size("u")],
    risks: [pcreSize, namedSurrogates, stackOf("Java and PHP")],
    note:
      "Go and Rust refuse this pattern's look-ahead, and libyaml its escapes above U+FFFF: " +
      "for them use --for openapi. Ruby's json-schema gem lets a text of several lines through",
  },
  openapi: {
    ...anyEngine,
    usage: "schema: p",
    anchors: ["^", "$"],
    nothing: "a^",
    ...goCounts,
    isSchema: true,
    noLookAhead: "in code points, as in a maxLength of N, in a schema for that part",
    embed(pattern, { minLength, maxLength, not }) {
      // Without its own `type`, the `not` would refuse `null` in a schema that is made nullable.
      const schema = {
        type: "string",
        minLength,
        maxLength,
        pattern,
        ...(not && { not: { type: "string", pattern: not } }),
      };
      // JSON and YAML share no escape above U+FFFF, so only the characters below get one.
      return escapeInJson(JSON.stringify(schema), /[\x7F-\uFFFF]/gu);
    },
    caps: [namedSurrogates, v8Size("u"), pcreSize, rustNesting, rustSize],
    risks: [stackOf("Java and PHP")],
    instead: "json-schema",
  },
} satisfies Record<string, Target>;

export type TargetName = keyof typeof targets;

function inXmlAttribute(source: string): string {
  const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", '"': "&quot;" };
  return source.replace(
    /[&<"]|[^ -~]/gu,
    (char) => entities[char] ?? `&#x${hexDigits(char.codePointAt(0)!, 1)};`,
  );
}

function escapeInJson(json: string, units: RegExp): string {
  return json.replace(units, (unit) => `\\u${hexDigits(unit.charCodeAt(0), 4)}`);
}
