import { append } from "../lists.js";
import { type Complaint, formatComplaint } from "./errors.js";
import type { Source } from "./place.js";

/** With the few notes that sum up a run, this many fit on a screen. */
const mostForOneFile = 10;

/** Notes as they are printed. Of a file that has many, the first few are shown and the rest counted. */
export function formatNotes(notes: readonly Complaint[]): string[] {
  const byFile = new Map<Source, Complaint[]>();
  for (const note of notes) append(byFile, note.place.source, note);
  return [...byFile].flatMap(([{ name }, all]) => {
    if (all.length <= mostForOneFile) return all.map(formatComplaint);
    const shown = all.slice(0, mostForOneFile - 1).map(formatComplaint);
    const advice = "generate --only shows those on the rules that it needs";
    return [...shown, `${name}: and ${all.length - shown.length} more notes; ${advice}`];
  });
}
