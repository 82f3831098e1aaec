/** `text.length`. That gets slow in V8 once it has seen five kinds of string, and this does not. */
export const lengthOf = (text: string): number => (text + "").length;

/** `text.charCodeAt(index)`, in a form that stays fast in V8 on every kind of string. */
export const unitAt = (text: string, index: number): number => "".charCodeAt.call(text, index);

/** UTF-16: the top six bits mark a surrogate. */
export const isHighSurrogate = (unit: number): boolean => unit >> 10 === 0x36;

/** `text.codePointAt(index)` for an index inside the text. That is slow, and is seldom needed. */
export const codePointAt = (text: string, index: number): number => {
  const unit = unitAt(text, index);
  return isHighSurrogate(unit) ? text.codePointAt(index)! : unit;
};

/** How many UTF-16 code units a code point takes. */
export const widthOf = (codePoint: number): number => (codePoint > 0xffff ? 2 : 1);

/** What a value is, for a message that says it is no string. */
export function typeName(value: unknown): string {
  return value === null ? "null" : typeof value;
}
