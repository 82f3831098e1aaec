// V8 has many kinds of string. Once a call site has seen five, `text.length` and
// `text.charCodeAt` become slow look-ups there. These forms stay fast.

/** `text.length`, in a form that stays fast on every kind of string. */
export const lengthOf = (text: string): number => (text + "").length;

/** `text.charCodeAt(index)`, in a form that stays fast on every kind of string. */
export const unitAt = (text: string, index: number): number => "".charCodeAt.call(text, index);

/** `text.codePointAt(index)` for an index inside the text, in a form that stays fast likewise. */
export const codePointAt = (text: string, index: number): number =>
  "".codePointAt.call(text, index)!;

/** Whether `index` is a whole number from 0 to the length of `text`. */
export const inBounds = (text: string, index: number): boolean =>
  index >>> 0 === index && index <= lengthOf(text);

/** How many UTF-16 code units a code point takes. */
export const widthOf = (codePoint: number): number => (codePoint > 0xffff ? 2 : 1);

/** What a value is, for a message that says it is no string. */
export function typeName(value: unknown): string {
  return value === null ? "null" : typeof value;
}
