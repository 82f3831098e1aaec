// Generated files in which git has left conflict markers.

import { headerIndexIn, parseHeader } from "../emit/header.js";
import { commandInHeader } from "../emit/shell.js";

const marker = /^(<{7,}|\|{7,}|={7,}|>{7,})(?: |$)/;

export function hasConflict(text: string): boolean {
  return /^<{7,}(?: |$)/m.test(text);
}

/** The text as each side of a merge has it. The base, which the diff3 style shows too, is dropped. */
export function sidesOf(text: string): [ours: string, theirs: string] {
  if (!hasConflict(text)) return [text, text];
  const [ours, theirs]: [string[], string[]] = [[], []];
  let open: string | undefined;
  for (const line of text.split("\n")) {
    const found = marker.exec(line)?.[1];
    // A conflict inside the base has longer markers.
    const isMarker = open === undefined ? found?.startsWith("<") : found?.length === open.length;
    if (isMarker) open = found!.startsWith(">") ? undefined : found;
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

/** The two commands in a file's header, if the sides of a conflict disagree on the command. */
export function conflictingCommandsIn(text: string): string[] | undefined {
  const commands = headersIn(text).map(({ header }) => {
    const args = parseHeader(header)?.words;
    return args ? commandInHeader(["generate", ...args]) : "(a command that cannot be read)";
  });
  return new Set(commands).size > 1 ? commands : undefined;
}
