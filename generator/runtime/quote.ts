/**
 * Escapes the characters that a terminal would hide or act on: controls, format characters, line
 * separators and lone surrogates. They are listed, because Hermes has no property escapes.
 */
export function escapeInvisible(text: string): string {
  const invisible =
    /[^ -~\xA0-\u{10FFFF}]|[\xAD\u0600-\u0605\u061C\u06DD\u070F\u0890\u0891\u08E2\u180E\u200B-\u200F\u2028-\u202E\u2060-\u2064\u2066-\u206F\uD800-\uDFFF\uFEFF\uFFF9-\uFFFB\u{110BD}\u{110CD}\u{13430}-\u{1343F}\u{1BCA0}-\u{1BCA3}\u{1D173}-\u{1D17A}\u{E0001}\u{E0020}-\u{E007F}]/gu;
  return text.replace(invisible, (char) => {
    const digits = hexDigits(char.codePointAt(0)!, 4);
    return digits.length > 4 ? `\\u{${digits}}` : `\\u${digits}`;
  });
}

/** The text before `index` and from it on, each cut to about `reach` code units. */
export function excerpt(text: string, index: number, reach: number): [string, string] {
  // Never cut a surrogate pair in half.
  const splitsPair = (at: number): boolean => (text.codePointAt(at - 1) ?? 0) > 0xffff;
  const start = index - reach - (splitsPair(index - reach) ? 1 : 0);
  const end = index + reach + (splitsPair(index + reach) ? 1 : 0);
  return [
    start > 0 ? `...${text.slice(start, index)}` : text.slice(0, index),
    end < text.length ? `${text.slice(index, end)}...` : text.slice(index),
  ];
}

/** The stretch of `text` near `index`, in quotes and safe to print. */
export function quote(text: string, index = 0): string {
  return escapeInvisible(JSON.stringify(excerpt(text, index, 40).join("")));
}

/** A character and its number, as in `"a" (U+0061)`. */
export function describeCodePoint(codePoint: number): string {
  return `${quote(String.fromCodePoint(codePoint))} (U+${hexDigits(codePoint, 4)})`;
}

export function hexDigits(value: number, width: number): string {
  return value.toString(16).toUpperCase().padStart(width, "0");
}
