// Generated files after a merge, which may have left conflict markers or the lines of both sides.

import { firstConflictIn } from "../../documents/merge-conflict.js";
import { commandsIn, headerIndexIn } from "../../emit/header.js";
import { commandInHeader } from "../../emit/shell.js";

const marker = /^(<+|\|+|=+|>+)(?: |$)/;

/** Git's usual markers count even if the text was cut off before their end. */
function markerLengthIn(text: string): number | undefined {
  return firstConflictIn(text, 1)?.markerLength ?? /^(<{7,})(?: |$)/m.exec(text)?.[1]!.length;
}

/** The text as each side of a merge has it. The base, which the diff3 style shows too, is dropped. */
export function sidesOf(text: string): [ours: string, theirs: string] {
  const length = markerLengthIn(text);
  if (length === undefined) return [text, text];
  const [ours, theirs]: [string[], string[]] = [[], []];
  let open: string | undefined;
  for (const line of text.split("\n")) {
    const found = marker.exec(line)?.[1];
    // A conflict inside the base has longer markers.
    const isMarker = found?.length === length && (open !== undefined || found.startsWith("<"));
    if (isMarker) open = found.startsWith(">") ? undefined : found;
    else {
      if (open === undefined || open.startsWith("<")) ours.push(line);
      if (open === undefined || open.startsWith("=")) theirs.push(line);
    }
  }
  return [ours.join("\n"), theirs.join("\n")];
}

/** For each side that has a header, the comments above it, and the text from the header on. */
export function headersIn(text: string): { above: string; header: string }[] {
  return [...new Set(sidesOf(text))].flatMap((side) => {
    const start = headerIndexIn(side);
    return start === undefined ? [] : { above: side.slice(0, start), header: side.slice(start) };
  });
}

/** Whether a conflict is in text that the user wrote, which generating the file again would lose. */
export function hasConflictAboveHeader(text: string): boolean {
  const [ours, theirs] = sidesOf(text).map((side) => side.slice(0, headerIndexIn(side)));
  return ours !== theirs;
}

/** The commands in a file's header, if there are several. A union merge may put one far down. */
export function conflictingCommandsIn(text: string): string[] | undefined {
  const commands = headersIn(text).flatMap(({ header }) => {
    const all = commandsIn(header);
    return (all.length > 0 ? all : [undefined]).map((args) =>
      args ? commandInHeader(["generate", ...args]) : "(a command that cannot be read)",
    );
  });
  const distinct = [...new Set(commands)];
  return distinct.length > 1 ? distinct : undefined;
}
