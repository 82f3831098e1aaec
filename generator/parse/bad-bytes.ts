// Bytes that could not be decoded are harmless in a comment or in prose. In a rule they are an error.

import { errorAt, type Located } from "../report/diagnostic.js";
import { lineAt, type Place } from "../report/place.js";

/** The error for the first bad bytes in a piece of a rule. `placeOf` locates an index of that piece. */
export function badBytesIn(text: string, placeOf: (at: number) => Place): Located | undefined {
  for (const { index } of text.matchAll(/\uFFFD/g)) {
    const place = placeOf(index);
    const { badBytes } = place.source;
    if (!badBytes || badBytes.written.has(place.offset)) continue;
    const message = `these bytes are not valid ${badBytes.encoding}`;
    return errorAt("syntax", place, message, "save the file as UTF-8");
  }
  return undefined;
}

/** The same for bad bytes between a place and the operator after it, which break the head of a rule. */
export function badBytesInHead({ source, offset }: Place): Located | undefined {
  if (!source.badBytes) return undefined;
  const { text, index } = lineAt({ source, offset });
  const head = /^[^=]*=/.exec(text.slice(index, index + 200))?.[0] ?? "";
  return badBytesIn(head, (at) => ({ source, offset: offset + at }));
}
