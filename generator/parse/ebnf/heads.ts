// What can end a rule: the head of the next one, a directive, or a heading.

import { nameOf, namePattern, type Tokens } from "./tokens.js";

/** The start of a rule, up to its `::=`. */
export interface Head {
  readonly label: string | undefined;
  /** Whether the label stands on a line of its own. */
  readonly labelIsAlone: boolean;
  readonly name: string;
  readonly nameAt: number;
  readonly end: number;
}

/** A rule with a wrong operator, or a declaration of REx's. Neither is part of the rule above. */
export interface BadHead {
  /** For a misspelt rule, its name. */
  readonly named?: { readonly name: string; readonly nameAt: number };
  readonly operatorAt: number;
}

const name = new RegExp(namePattern, "y");
/** `[12]`, `[4a]`, `[A1]` or `[2.1]`. */
const number = String.raw`[A-Z]?\d+(?:\.\d+)*[a-zA-Z]*`;
/** Specifications mark the rules that they have changed, as in `[28*]` and `[3']`. */
const mark = String.raw`[*+'\u2020\u2021\u2032]*`;
export const plainLabel = new RegExp(String.raw`\[${number}\]`, "y");
const labelAlone = new RegExp(String.raw`\[${number}${mark}\]`, "y");
/** Right before a name, more can be taken for a label, such as `[ 7 ]` and `[XQ-12]`. */
const labelInLine = new RegExp(String.raw`\[ *(?:[A-Za-z]{1,6}[-. ]?)?${number}${mark} *\]`, "y");
const anyLabel = /\[[^\]]{0,20}\]/y;

/** `labelsStandAlone` says whether a label may be on the line above the name. */
export function headAt(tokens: Tokens, index: number, labelsStandAlone: boolean): Head | undefined {
  const label = labelAt(tokens, index, labelsStandAlone);
  return headAfter(tokens, label?.text, label?.next ?? index, label?.isAlone);
}

/** In a rule that markup sets apart, any brackets before the name are its label. */
export function markedHeadAt(tokens: Tokens, index: number): Head | undefined {
  const end = tokens.match(anyLabel, index);
  if (end === undefined) return headAfter(tokens, undefined, index);
  return headAfter(tokens, tokens.text.slice(index, end), tokens.skip(end));
}

export function badHeadAt(
  tokens: Tokens,
  index: number,
  labelsStandAlone: boolean,
): BadHead | undefined {
  if (!startsLineOrFollowsComment(tokens, index)) return undefined;
  if (tokens.match(/<\?(?!TOKENS\?>)/y, index)) return { operatorAt: index };
  const nameAt = labelAt(tokens, index, labelsStandAlone)?.next ?? index;
  const nameEnd = tokens.match(name, nameAt);
  if (nameEnd === undefined) return undefined;
  const operatorAt = tokens.skipInLine(nameEnd);
  if (nameAt === index && tokens.match(/<<|>>|==|\\\\/y, operatorAt)) return { operatorAt };
  const suffixEnd = tokens.match(/\?|\^[\w-]+/y, operatorAt);
  const isWrongOperator =
    suffixEnd === undefined
      ? tokens.match(/:?=/y, operatorAt) !== undefined
      : tokens.text.startsWith("::=", tokens.skip(suffixEnd));
  const named = { name: nameOf(tokens.text.slice(nameAt, nameEnd)), nameAt };
  return isWrongOperator ? { named, operatorAt } : undefined;
}

/** The end of `@terminals`, `<?TOKENS?>` or `@pass`. */
export function directiveAt(tokens: Tokens, index: number): number | undefined {
  return tokens.match(/@terminals|<\?TOKENS\?>|@pass(?!\w)/y, index);
}

/** Whether a name and `::=` follow on the same line. */
export function headFollows(tokens: Tokens, index: number): boolean {
  const nameEnd = tokens.match(name, tokens.skipInLine(index));
  return nameEnd !== undefined && tokens.text.startsWith("::=", tokens.skipInLine(nameEnd));
}

/** Whether a line starts with names, one of which is that of a part, as in `Sign digits:Number`. */
export function namesParts(tokens: Tokens, index: number): boolean {
  return tokens.match(/(?:[\w-]+[ \t]+){0,50}[A-Za-z]\w*:[A-Za-z_<]/y, index) !== undefined;
}

const startOfWords = /[\w\p{L}\p{Cs}\u{10000}-\u{10FFFF}\xA7]/uy;
const endOfHeading =
  /[=|[\]()'"?*+\u2018\u2019\u201C\u201D\n]|\{,?\d|\\[pP]\{|\/\*|#x| - |\s(?:#[^\S\n]|\/\/)|$/g;
/** Above the first rule a line cannot be the rest of anything, so it may hold more punctuation. */
const endOfTitle = /[=|[\]\n]|\/\*|#x|\s(?:#[^\S\n]|\/\/)|$/g;

/** The end of a line's words, if it holds nothing that only a rule would. */
export function wordsAt(
  tokens: Tokens,
  index: number,
  as: "heading" | "title",
): number | undefined {
  let end = as === "title" ? tokens.match(/[-=]{3,}/y, index) : undefined;
  if (end === undefined) {
    const stop = as === "title" ? endOfTitle : endOfHeading;
    if (tokens.match(startOfWords, index) === undefined) return undefined;
    stop.lastIndex = index + 1;
    end = stop.exec(tokens.text)!.index;
  }
  return (tokens.text[tokens.skipInLine(end)] ?? "\n") === "\n" ? end : undefined;
}

function headAfter(
  tokens: Tokens,
  label: string | undefined,
  nameAt: number,
  labelIsAlone = false,
): Head | undefined {
  const nameEnd = tokens.match(name, nameAt);
  if (nameEnd === undefined) return undefined;
  const operatorAt = tokens.skip(nameEnd);
  if (!tokens.text.startsWith("::=", operatorAt)) return undefined;
  const written = tokens.text.slice(nameAt, nameEnd);
  return { label, labelIsAlone, name: nameOf(written), nameAt, end: operatorAt + "::=".length };
}

/** `[12]` is also a class, so it is only a label at the start of a line. */
function labelAt(
  tokens: Tokens,
  index: number,
  mayStandAlone: boolean,
): { text: string; next: number; isAlone: boolean } | undefined {
  const end = tokens.match(labelInLine, index);
  if (end === undefined || !startsLineOrFollowsComment(tokens, index)) return undefined;
  const next = tokens.skipInLine(end);
  const isAlone =
    mayStandAlone && tokens.text[next] === "\n" && tokens.match(labelAlone, index) !== undefined;
  return { text: tokens.text.slice(index, end), next: isAlone ? tokens.skip(next) : next, isAlone };
}

/** A label may also stand after a comment and a space. */
function startsLineOrFollowsComment(tokens: Tokens, index: number): boolean {
  if (tokens.startsLine(index)) return true;
  const before = tokens.endOfPrevious(index);
  return tokens.text[index] === "[" && before < index && tokens.text.endsWith("*/", before);
}
