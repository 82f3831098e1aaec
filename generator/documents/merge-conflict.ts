/** The offset of the first conflict that git has marked in a text. Its markers may have any length. */
export function conflictOffsetIn(text: string): number | undefined {
  const start = /^(<{3,})(?: |$)/m.exec(text);
  if (!start) return undefined;
  const { length } = start[1]!;
  const rest = text.slice(start.index);
  const others = [`^={${length}}$`, `^>{${length}}(?: |$)`];
  return others.every((marker) => new RegExp(marker, "m").test(rest)) ? start.index : undefined;
}
