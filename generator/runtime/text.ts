/** The code points from `first` to `last`, both included. */
export type CodePointRange = readonly [first: number, last: number];

/**
 * The same as `text.length`, but faster in V8. It has several kinds of string, such as flat, sliced
 * and concatenated, and plain `text.length` becomes three times as slow once it has seen five.
 */
export const lengthOf = (text: string): number => (text + "").length;

/** The same as `text.charCodeAt(index)`, in a form that stays fast for the same reason. */
export const unitAt = (text: string, index: number): number => "".charCodeAt.call(text, index);

/** Whether this is a surrogate. UTF-16 writes a character above U+FFFF as a pair of them. */
export const inSurrogateBlock = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;

/** The same as `text.codePointAt(index)` inside the text, but faster below U+10000. */
export const codePointAt = (text: string, index: number): number => {
  const unit = unitAt(text, index);
  return inSurrogateBlock(unit) ? text.codePointAt(index)! : unit;
};

/** Whether a number is an integer from 0 to 2^32 - 1. This is faster than `Number.isInteger`. */
export const wholeNumber = (value: number): boolean => value >>> 0 === value;

/** How many UTF-16 code units a code point takes. */
export const widthOf = (codePoint: number): number => (codePoint > 0xffff ? 2 : 1);

/** Throws unless the argument is a string. */
export function requireString(value: unknown): void {
  if (typeof value !== "string") throw new TypeError(`expected a string, found ${typeName(value)}`);
}

/** The type of a value, for the message that says that it is not a string. */
export function typeName(value: unknown): string {
  return value === null ? "null" : typeof value;
}

/**
 * From this length on, a regex checks a text faster than a table does. V8 may store such a text as a
 * view into a longer one. A loop goes through that view at each character, and a regex only once.
 */
export const minRegexLength = 13;

/** On a longer text, a regex that fails would waste too much time. */
export const maxRegexLength = 4096;
