/** A regex that matches a whole string against the parts of a pattern. */
export function anchored(...parts: string[]): RegExp {
  return new RegExp(`^${parts.join("")}$`, "u");
}

/** The pattern of a set, which is given as inclusive ranges: first, last, first, last and so on. */
export function classOf(set: readonly number[]): string {
  return `[${set.map((code, at) => `${at % 2 ? "-" : ""}\\u{${code.toString(16)}}`).join("")}]`;
}

/** A table is quicker than a regex on short text, and on long text it needs no stack. */
export const suitsRegex = (length: number): boolean => length > 12 && length <= 4096;
