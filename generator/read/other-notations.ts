const definedByEquals = /^[ \t]*[A-Za-z][\w -]{0,80}=/m;

/** What gives each notation away. The first row that fits is taken. */
const notations: readonly (readonly [string, (text: string) => boolean])[] = [
  ["ASN.1", (text) => /::=\s*(?:(?:SEQUENCE|SET|CHOICE|ENUMERATED)\s*\{|BEGIN\n)/.test(text)],
  [
    "ISO EBNF",
    (text) =>
      usesEquals(text) &&
      /[|,{].{0,200};[ \t]*$|^[ \t]*\(\*/m.test(bare(text)) &&
      !/%[xdb]\d/.test(text),
  ],
  [
    "ABNF",
    (text) =>
      usesEquals(text) &&
      /%[xdb]\d|=\/|\s\/\s|\s\d*\*\d*[A-Za-z("]|\b(?:ALPHA|DIGIT)\b/.test(bare(text)),
  ],
  ["ISO EBNF", (text) => usesEquals(text) && /[;.][ \t]*$/m.test(bare(text))],
];

/** The name of the notation that a text is written in, if it is one that is not read here. */
export function otherNotationOf(text: string): string | undefined {
  return notations.find(([, fits]) => fits(text))?.[0];
}

function usesEquals(text: string): boolean {
  return definedByEquals.test(text) && !bare(text).includes("::=");
}

/** With every literal made empty. */
function bare(text: string): string {
  return text.replace(/"[^"\n]{0,200}"|'[^'\n]{0,200}'/g, '""');
}
