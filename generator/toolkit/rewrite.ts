import { codePointAt, lengthOf, requireString, widthOf } from "../runtime/text.js";

/**
 * A text in which ranges are being replaced, from left to right. `result` followed by `pieces` is
 * the new text so far. It corresponds to the old text up to the index `copied`.
 */
export type Edit = { readonly text: string; result: string; pieces: string[]; copied: number };

export function startEdit(text: string): Edit {
  requireString(text);
  return { text, result: "", pieces: [], copied: 0 };
}

/** Replaces the old text from `start` to `end`. Calls have to go from left to right. */
export function replaceRange(edit: Edit, start: number, end: number, replacement: string): void {
  const piece = edit.text.slice(edit.copied, start) + replacement;
  edit.copied = end;
  // Appending is quickest on a name. On a long text, joining in batches takes far less memory.
  if (start < 1000) {
    edit.result += piece;
    return;
  }
  edit.pieces.push(piece);
  if (edit.pieces.length === 1000) {
    edit.result += edit.pieces.join("");
    edit.pieces = [];
  }
}

/** The new text, followed by the rest of the old one. */
export function finishEdit({ text, result, pieces, copied }: Edit): string {
  // Most edits have no pieces, and even an empty join takes time.
  const edited = pieces.length > 0 ? result + pieces.join("") : result;
  return edited + text.slice(copied);
}

/** Replaces each code point for which `replace` gives a string, and keeps the others. */
export function rewrite(
  text: string,
  replace: (codePoint: number, index: number) => string | undefined,
): string {
  const edit = startEdit(text);
  for (let index = 0, length = lengthOf(text); index < length;) {
    const codePoint = codePointAt(text, index);
    const replacement = replace(codePoint, index);
    const next = index + widthOf(codePoint);
    if (replacement !== undefined) replaceRange(edit, index, next, replacement);
    index = next;
  }
  return finishEdit(edit);
}
