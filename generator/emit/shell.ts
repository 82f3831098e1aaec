// Commands as text: in the header of a generated file, and in advice.

/** With `--no`, npx never fetches a package of that name. */
const program = "npx --no xml-name-gen";

/**
 * A word that needs no quotes when a header is read. Older releases left more words bare than we
 * do.
 */
const readsBare = /^[\w.,/@+-]+$/;
/**
 * A word that needs no quotes in any shell. PowerShell gives a meaning to `@` in first place, and
 * to a comma, which is harmless only in a list of names.
 */
const standsBare = /^[\w./+-][\w./@+-]*$|^[\w,-]+$/;

/** A command for a header, which is ASCII and the same on every system. */
export function commandInHeader(words: readonly string[]): string {
  return [program, ...words.map(asciiWord)].join(" ");
}

/** A command that can be pasted into sh, cmd and PowerShell. */
export function commandToPaste(words: readonly string[], onWindows: boolean): string {
  const quoted = (word: string): string => {
    if (standsBare.test(word)) return word;
    if (/\p{C}/u.test(word)) return asciiWord(word);
    if (!/["$`\\!]/.test(word) || (onWindows && !/["$`]/.test(word))) return `"${word}"`;
    // No kind of quote protects these characters in all three shells, so pick the system's own.
    return `'${word.replaceAll("'", onWindows ? "''" : "'\\''")}'`;
  };
  return [program, ...words.map(quoted)].join(" ");
}

/** An argument in ASCII and on one line. What needs more than double quotes is written as for bash. */
export function asciiWord(word: string): string {
  if (standsBare.test(word)) return word;
  if (!/[^ -~]|["$`\\!]/.test(word)) return `"${word}"`;
  const escaped = word.replace(/[^ -~]|['\\]/gu, (char) =>
    Array.from(
      new TextEncoder().encode(char),
      (byte) => `\\x${byte.toString(16).padStart(2, "0")}`,
    ).join(""),
  );
  return `$'${escaped}'`;
}

/** The arguments on a header's line, unless it has anything that `asciiWord` does not write. */
export function wordsIn(line: string): string[] | undefined {
  const words = line.match(/(?:"[^"]*"|\$'[^']*')(?= |$)|\S+/g)?.map(wordOf) ?? [];
  return words.every((word) => word !== undefined) ? words : undefined;
}

function wordOf(quoted: string): string | undefined {
  if (readsBare.test(quoted)) return quoted;
  if (/^"[^"]*"$/.test(quoted)) return quoted.slice(1, -1);
  if (!/^\$'[^']*'$/.test(quoted)) return undefined;
  return quoted.slice(2, -1).replace(/(?:\\x[\da-f]{2})+/g, (run) => {
    const bytes = run
      .split("\\x")
      .slice(1)
      .map((digits) => Number.parseInt(digits, 16));
    return new TextDecoder().decode(Uint8Array.from(bytes));
  });
}
