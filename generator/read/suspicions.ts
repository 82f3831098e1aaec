// Classes and literals that are right in the notation, and seldom mean what their authors think.
// The patterns leave alone what the W3C's own grammars write: `'\u' HEX`, `[tbnrf\"']` and `[^'\]`.

interface Suspicion {
  /** Finds the doubtful part in a class or literal, which comes with its brackets or quotes. */
  readonly pattern: RegExp;
  readonly explain: (found: string) => string;
}

const numeric = String.raw`\\(?:[uU][\da-fA-F]{4,8}|u\{[\da-fA-F]+\}|x[\da-fA-F]{2})`;
const codes = new Map(Object.entries({ t: "9", n: "A", v: "B", f: "C", r: "D", "-": "2D" }));

function explainEscape(found: string): string {
  const fact = `a backslash is an ordinary character, so ${found} is ${found.length} characters`;
  if (found === "\\\\") return `${fact}; for one, write \\ or #x5C`;
  const digits = codes.get(found.slice(1)) ?? /^\\[uUx]\{?0*([\da-fA-F]+)/.exec(found)?.[1];
  return digits === undefined ? fact : `${fact}; for the one that it escapes, write #x${digits}`;
}

const inLiteral: readonly Suspicion[] = [
  { pattern: new RegExp(String.raw`${numeric}|\\[\\nrt]`), explain: explainEscape },
  {
    pattern: /(?<=^.)#x[\da-fA-F]+(?=.$)/,
    explain: (found) => `in quotes ${found} is plain text; for the code point, drop the quotes`,
  },
];

const inClass: readonly Suspicion[] = [
  {
    pattern: new RegExp(String.raw`${numeric}|\\[\\nrtfv0dswDSW-]|\\p(?=\{)|\\.(?=.{0,200}\\)`),
    explain: explainEscape,
  },
  {
    pattern: /(?:#X?|0x|U\+)(?!x)(?=[a-fA-F]{0,5}\d)[\da-fA-F]{2,6}/,
    explain: (found) =>
      `${found} is ${found.length} characters; for the code point, write #x${found.replace(/^(?:#X?|0x|U\+)/, "")}`,
  },
  {
    pattern: /(?<=^\[) +\^/,
    explain: () => "behind a space, ^ is a member of the class and does not negate it",
  },
  {
    pattern: /^\[ .+ \]$/,
    explain: () => "this is a class with a space in it; an optional part is written ( ... )?",
  },
];

/** What is doubtful in the text of a class or literal, and where in it. */
export function suspicionsOf(text: string): { index: number; message: string; kind: unknown }[] {
  return (text.startsWith("[") ? inClass : inLiteral).flatMap(({ pattern, explain }) => {
    const found = pattern.exec(text);
    return found ? [{ index: found.index, message: explain(found[0]), kind: explain }] : [];
  });
}
