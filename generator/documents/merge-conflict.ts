/** Where a conflict starts, and how long its markers are. */
export interface Conflict {
  readonly offset: number;
  readonly markerLength: number;
}

/** The first conflict that git has marked in a text. `conflict-marker-size` sets the markers' length. */
export function firstConflictIn(text: string, minMarkerLength: number): Conflict | undefined {
  const start = new RegExp(`^(<{${minMarkerLength},})(?: |$)`, "m").exec(text);
  if (!start) return undefined;
  const markerLength = start[1]!.length;
  const rest = text.slice(start.index);
  const others = [`^={${markerLength}}$`, `^>{${markerLength}}(?: |$)`];
  const isWhole = others.every((marker) => new RegExp(marker, "m").test(rest));
  return isWhole ? { offset: start.index, markerLength } : undefined;
}
