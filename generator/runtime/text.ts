/** The code points from `first` to `last`, both included. */
export type CodePointRange = readonly [first: number, last: number];

/**
 * The same as `text.length`. V8 stores strings in several ways, such as whole, sliced or joined,
 * and the plain form becomes three times as slow once it has met five of them. This one does not.
 */
export const lengthOf = (text: string): number => (text + "").length;

/** The same as `text.charCodeAt(index)`, in a form that stays fast for the same reason. */
export const unitAt = (text: string, index: number): number => "".charCodeAt.call(text, index);

/** Whether this is a surrogate. UTF-16 writes a character above U+FFFF as two of those. */
export const inSurrogateBlock = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;

/** The same as `text.codePointAt(index)` inside the text, but faster below U+10000. */
export const codePointAt = (text: string, index: number): number => {
  const unit = unitAt(text, index);
  return inSurrogateBlock(unit) ? text.codePointAt(index)! : unit;
};

/** Whether a number is 0, 1, 2 and so on. `>>> 0` changes any other, and is quicker than `isInteger`. */
export const wholeNumber = (value: number): boolean => value >>> 0 === value;

/** How many UTF-16 code units a code point takes. */
export const widthOf = (codePoint: number): number => (codePoint > 0xffff ? 2 : 1);

/** The type of a value, for a message that says that it is no string. */
export function typeName(value: unknown): string {
  return value === null ? "null" : typeof value;
}
