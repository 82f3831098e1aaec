export function printNotes(notes: readonly string[]): void {
  for (const note of notes) process.stderr.write(`note: ${note}\n`);
}

export function printLines(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${line}\n`).join(""));
}

/** An array as JSON, with one element a line. */
export function printJson(items: readonly unknown[]): void {
  process.stdout.write(`[\n${items.map((item) => `  ${JSON.stringify(item)}`).join(",\n")}\n]\n`);
}
