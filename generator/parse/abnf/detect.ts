// What tells ABNF from other text that has an equals sign.

/** The start of a rule: its indentation, its name, and `=`, `=/`, or the mistakes `:=` and `/=`. */
export const headPattern = String.raw`^([^\S\n]*)([A-Za-z][\w-]*)\s*(=\/?|[:/]=)`;

/** A string or a piece of prose, in which no operator has a meaning. Prose may go on for a few lines. */
export const quoted = /"[^"\n]*"|<[^<>\n]*(?:<[^<>\n]*){0,3}(?:\n[^<>\n=]*){0,5}>/;

const quotedOrComment = new RegExp(`(${quoted.source})|;[^\n]*`, "g");

/** The text with a space for each character of a comment. */
export function withoutComments(text: string): string {
  return text.replace(quotedOrComment, (all, kept?: string) => kept ?? " ".repeat(all.length));
}

/** The text with no comments, and with nothing inside its strings and its prose. */
export function codeOf(text: string): string {
  return text.replace(quotedOrComment, (_, kept?: string) => (kept ? kept[0]! + kept.at(-1)! : ""));
}

export function hasHead(text: string): boolean {
  return new RegExp(headPattern, "m").test(withoutComments(text));
}

/** Whether the first thing in a text, comments aside, is the start of a rule. */
export function startsAsAbnf(text: string): boolean {
  return new RegExp(`${headPattern}(?![=>])`).test(withoutComments(text).trimStart());
}

/** The names that a rule uses, in lower case. This also works on a rule that cannot be parsed. */
export function namesIn({ rhs }: { readonly rhs: string }): string[] {
  return (
    codeOf(rhs)
      .toLowerCase()
      .replace(/%[\w.-]*/g, " ")
      .match(/[a-z][\w-]*/g) ?? []
  );
}

/** Whether code has something that only ABNF writes. `3*a` is ISO EBNF too, and `w*h` is a product. */
export function hasAbnfSyntax(code: string): boolean {
  const number = /%[xX][\da-fA-F]|%[dbDB]\d|%[siSI]"/;
  const count =
    /(?:^|[\s=(/[])(?:[01]?\*\d*|\d+\*\d+)[A-Za-z("[<%]|(?:^|[\s=(/[])[01]\*\d* +[A-Za-z("[]|(?:^|[\s=(/[])\d+(?:[A-Z]{2}|[("])/;
  const others = /=\/|""\s*\/|\/\s*""|\b(?:ALPHA|DIGIT|HEXDIG|DQUOTE|CRLF|WSP|VCHAR)\b(?!\s*[,|])/;
  return number.test(code) || count.test(code) || others.test(code);
}

/** Names, counts and brackets, with `/` or `|` between alternatives. No operator, call or number. */
const onlyElements =
  /^(?:[A-Za-z][\w-]*(?![\w(-])|\d*[*#]\d*(?=[^\s\d])|\d+(?=[A-Z("[])|%[\w.-]+(?![\w.-])|""|<>|[ ()[\]/|])+$/;
const wordOfSentence = /^(?:an?|the|of|is|are|to|in|for|and|or|if|not|that|with)$/;

/** Whether code could be the right side of a rule, and is no English. `defined` is in lower case. */
export function looksLikeElements(code: string, defined: Pick<Set<string>, "has">): boolean {
  const isEnglish = namesIn({ rhs: code }).some(
    (name) => wordOfSentence.test(name) && !defined.has(name),
  );
  return onlyElements.test(code.slice(0, 2000)) && !isEnglish;
}

/** Whether a line goes on with the rule above it whatever its indentation, given the code so far. */
export function mustContinue(codeBefore: string, line: string): boolean {
  return /^\s*[/|)\]]/.test(line) || /[/|([=]$/.test(codeBefore.trimEnd());
}

/** How far a line is indented. A tab counts as eight spaces. */
export function indentOf(line: string): number {
  return /^\s*/.exec(line)![0].replaceAll("\t", " ".repeat(8)).length;
}
