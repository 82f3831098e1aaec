/** Writes as `\u` escapes what a terminal would hide or act on, and lone surrogates. */
export function escapeInvisible(text: string): string {
  // Not a literal, because V8 looks up each \p of a literal whenever the module loads.
  const invisible = new RegExp("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "gu");
  return text.replace(invisible, (char) => {
    const digits = hexDigits(char.codePointAt(0)!, 4);
    return digits.length > 4 ? `\\u{${digits}}` : `\\u${digits}`;
  });
}

/** The text before `index` and from it on, each cut to about `reach` code units. */
export function excerpt(text: string, index: number, reach: number): [string, string] {
  const splitsPair = (at: number): boolean => (text.codePointAt(at - 1) ?? 0) > 0xffff;
  const start = index - reach - (splitsPair(index - reach) ? 1 : 0);
  const end = index + reach + (splitsPair(index + reach) ? 1 : 0);
  return [
    start > 0 ? `...${text.slice(start, index)}` : text.slice(0, index),
    end < text.length ? `${text.slice(index, end)}...` : text.slice(index),
  ];
}

/** The part of `text` round `index`, in quotes and safe to print. */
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
