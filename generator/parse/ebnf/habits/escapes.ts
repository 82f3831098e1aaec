// What to write for the escapes and the named classes that regexes have.

/** What to write for the escape that a regex has for a class or a character. */
const replacements = new Map(
  Object.entries({
    d: "[0-9]",
    D: "[^0-9]",
    w: "[A-Za-z0-9_]",
    W: "[^A-Za-z0-9_]",
    s: "[#x20#x9#xA#xD]",
    S: "[^#x20#x9#xA#xD]",
    i: "XML's NameStartChar",
    I: "Char - NameStartChar",
    c: "XML's NameChar",
    C: "Char - NameChar",
    t: "#x9",
    n: "#xA",
    v: "#xB",
    f: "#xC",
    r: "#xD",
    0: "#x0",
    "-": "#x2D",
    "]": "#x5D",
  }),
);

const posixClasses = new Map(
  Object.entries({
    alpha: "[A-Za-z] or \\p{L}",
    alnum: "[A-Za-z0-9]",
    digit: "[0-9]",
    xdigit: "[0-9A-Fa-f]",
    upper: "[A-Z] or \\p{Lu}",
    lower: "[a-z] or \\p{Ll}",
    space: "[#x20#x9#xA#xD]",
    blank: "[#x20#x9]",
    word: "[A-Za-z0-9_]",
    punct: "[!-/:-@[-`{-~]",
    print: "[ -~]",
    graph: "[!-~]",
    cntrl: "\\p{Cc}",
    ascii: "\\p{ASCII}",
  }),
);

export const numeric = String.raw`\\(?:[uU][\da-fA-F]{4,8}|[ux]\{[\da-fA-F]+\}|x[\da-fA-F]{2})`;
export const posixClass = String.raw`\[:(?:${[...posixClasses.keys()].join("|")}):\]`;

/** What to write in place of an escape such as `\d`, `\pL`, `\u0020` or `\.`. */
export function replacementOf(escape: string): string | undefined {
  const digits = /^\\[uUx]\{?0*([\da-fA-F]+)/.exec(escape)?.[1];
  if (digits !== undefined) return `#x${digits}`;
  if (/^\\[pP][A-Z]/.test(escape)) return `${escape.slice(0, 2)}{${escape.slice(2)}}`;
  return replacements.get(escape.slice(1));
}

export function explainEscape(found: string): string {
  const fact = `a backslash is an ordinary character, so ${found} is ${found.length} characters`;
  if (found === "\\\\") return `${fact}; for one, write \\ or #x5C`;
  const replacement = replacementOf(found);
  return `${fact}; ${replacement === undefined ? leaveOut : `write ${replacement} instead`}`;
}

export function explainPosix(found: string): string {
  const name = /:(\w+):/.exec(found)![1]!;
  return `there is no [:${name}:]; write ${posixClasses.get(name)!}`;
}

export const leaveOut = "leave it out, or write #x5C if it is meant";
