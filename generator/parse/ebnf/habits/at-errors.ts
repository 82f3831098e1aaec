// The habits behind syntax errors. Such a rule is refused in any case, so an entry only adds advice.

import type { Snippet } from "../classes.js";
import { explainPosix, numeric, posixClass, replacementOf } from "./escapes.js";
import { after, type Habit, matching, type Subject } from "./habit.js";
import { asOptional, hyphenLast, noNumbers } from "./in-classes.js";

const subtractClass =
  "a class cannot hold another; subtract outside the brackets, as in [a-z] - [aeiou]";
const wholeText = "a rule always matches the whole text";
const intersect = "for what matches both A and B, write A - (A - B)";

function remedy(example: string, find: Habit["find"], advice: string | Habit["explain"]): Habit {
  const explain = typeof advice === "string" ? (): string => advice : advice;
  return { example, severity: "error", find, explain };
}

/** The subject is a reversed range, with a character on each side. */
export const habitsInReversedRanges: readonly Habit[] = [
  remedy("[xyz-[x]]", matching(/^.?.-\[/), subtractClass),
  remedy("[18-65]", matching(/^.?\d-\d\d|^\d\d-\d/), noNumbers),
  remedy("[a-Z]", matching(/a-Z/), "write [A-Za-z]"),
  remedy("[a-z_-.]", matching(/^.?(?:[^A-Za-z0-9]-[^#]|[^#]-[^A-Za-z0-9#]).?$/), hyphenLast),
];

const posixInClass = new RegExp(`(?<=\\[.*)${posixClass}`);

/** Finds a name such as `trace-id` before a colon and a term. The parser may have stopped inside it. */
function badPartName({ at, text, before = "" }: Subject): Snippet | undefined {
  const start = /[\p{L}\d_$.-]*$/u.exec(before)![0];
  const name = /^[\p{L}\d_$.-]+(?=:[['"#(<\\A-Za-z_])/u.exec(start + text)?.[0];
  return name === undefined || /^[A-Za-z]\w*$/.test(name) ? undefined : { at, text: name };
}

/** The subject is the text from the place at which the parser stopped. */
export const habitsAtStops: readonly Habit[] = [
  remedy(
    "trace-id:[0-9]+",
    badPartName,
    "in a grammar file, the name of a part starts with an ASCII letter, and has only such letters, digits and _, as in trace_id",
  ),
  remedy(
    "[[:alpha:]]",
    ({ at, before = "" }) => matching(posixInClass)({ at, text: before }),
    explainPosix,
  ),
  remedy("[a-z&&[^aeiou]]", after(/\[.*(?:-|&&)\[[^\]]*\]$/, /^\]/), subtractClass),
  remedy(
    String.raw`[a-z\]]`,
    after(/(?:\\|\[\^?)\][^[\]]*$/, /^.*\]/),
    "a class ends at its first ], so write that member as #x5D",
  ),
  remedy("[[a] b]", matching(/^\]/), `square brackets are a class, and do not nest; ${asOptional}`),
  remedy(
    "(?!'a') [a-z]+",
    after(/\($/, /^\?<?!/),
    "there is no look-around; to exclude B from A, write A - B",
  ),
  remedy("(?='a') [a-z]+", after(/\($/, /^\?<?=/), `there is no look-around; ${intersect}`),
  remedy(
    "(?i)'a'",
    after(/\($/, /^\?[a-z]*i[a-z]*[:)]/),
    "to ignore case, write 'text'i or [a-z]i",
  ),
  remedy("(?s)'a'", after(/\($/, /^\?[a-z]+\)/), "a rule has no flags, so leave this group out"),
  remedy(
    "(?:'a')",
    after(/\($/, /^\?/),
    "a group captures nothing, so write plain parentheses, and name:( ... ) for a named part",
  ),
  remedy("!Keyword [a-z]+", matching(/^![\w('"[]/), "to exclude B from A, write A - B"),
  remedy("~[a]", matching(/^~\s*[\w('"[]/), "to exclude characters, write [^abc] or A - B"),
  remedy("'a' & 'b'", matching(/^&/), intersect),
  remedy(
    "/[a-z]+/",
    after(/^\s*$/, /^\//),
    `${wholeText}, and is written without slashes, ^ and $`,
  ),
  remedy(
    "'a' / 'b'",
    matching(/^\//),
    "alternatives are separated by |, and a slash is written '/'",
  ),
  remedy(
    "^[a-z]+$",
    matching(/^(?:[$^]|\\[AZzb])/),
    (found) => `${wholeText}, so leave out the ${found}`,
  ),
  remedy("'a'..'z'", matching(/^(?:\.\.|\u2026)/), "a range is written [a-z]"),
  remedy(
    "'a' .*",
    matching(/^\./),
    "for any character write Char or \\p{Any}, and for a dot write '.'",
  ),
  remedy(
    "'a'{,3}",
    matching(/^\{,\d+\}/),
    (found) => `a count needs its minimum, so write {0${found.slice(1)}`,
  ),
  remedy(
    "'a'{2, 4}",
    matching(/^\{[\d ]+,?[\d ]*\}/),
    "a count follows a term and has no spaces, as in A{2,4}",
  ),
  remedy(String.raw`\p{L`, matching(/^\\[pP]\{/), "this property is never closed"),
  remedy(
    String.raw`\d+`,
    matching(new RegExp(String.raw`^(?:${numeric}|\\[pP][A-Z][a-z]?|\\[ -~])`)),
    (found) =>
      `a backslash escapes nothing, so write ${replacementOf(found) ?? (/[\w'\\]$/.test(found) ? "the character as #xN" : `'${found[1]!}'`)}`,
  ),
  remedy(
    "\\\u00E9",
    matching(/^\\/),
    "a backslash escapes nothing here, so write the character as #xN",
  ),
  // These come from word processors and from other notations.
  remedy(
    "\u2018a\u2019",
    matching(/^[\u2018-\u201F]/),
    `a literal takes straight quotes, ' or ", not curly quotes`,
  ),
  remedy(
    "[a-z] \u2013 'x'",
    matching(/^[\u2010-\u2015\u2212]/),
    "a difference takes a hyphen, not a dash",
  ),
  remedy(
    "#20",
    matching(/^#/),
    "a code point is written #xN, and a comment has a space after its #",
  ),
  remedy(
    "%x20",
    matching(/^%[xdb]/),
    "that is ABNF, and in a file of ::= rules a code point is written #xN",
  ),
  remedy("{ 'a' }", matching(/^\{/), "that is ISO EBNF; write ( ... )* for a repetition"),
  remedy(
    "'a', 'b'",
    matching(/^[,;]/),
    "that is ISO EBNF, and the notation has no punctuation between terms or after a rule",
  ),
  remedy(
    "'a' (* b *)",
    matching(/^\*/),
    "a comment is written /* like this */, and not as in ISO EBNF",
  ),
  remedy(
    "key: Value",
    after(/\w\s*$/, /^:(?!:)/),
    "text has to be in quotes; in a grammar file, a part is named as in key_1:Value, with no space around the colon",
  ),
  remedy("'a' @ 'b'", matching(/^[\d@:%~!]/), "text has to be in quotes"),
];
