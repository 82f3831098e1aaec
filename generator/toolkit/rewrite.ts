import { lengthOf, widthOf } from "../runtime/text.js";
import { requireString } from "./arguments.js";

/** Replaces each code point for which `replace` gives a string, and keeps the others. */
export function rewrite(
  text: string,
  replace: (codePoint: number, index: number) => string | undefined,
): string {
  requireString(text);
  const length = lengthOf(text);
  let result = "";
  let pieces: string[] = [];
  let copied = 0;
  for (let index = 0; index < length;) {
    const codePoint = "".codePointAt.call(text, index)!;
    const replacement = replace(codePoint, index);
    const next = index + widthOf(codePoint);
    if (replacement !== undefined) {
      const piece = text.slice(copied, index) + replacement;
      copied = next;
      // Appending is quickest on a name. On a long text, joining in batches takes far less memory.
      if (index < 1000) result += piece;
      else if (piece !== "" && pieces.push(piece) === 1000)
        [result, pieces] = [result + pieces.join(""), []];
    }
    index = next;
  }
  return (pieces.length > 0 ? result + pieces.join("") : result) + text.slice(copied);
}

/** Whether a text starts with `xml` in any case, as names that XML reserves do. */
export function startsWithXml(text: string): boolean {
  return /^xml/i.test(text);
}
