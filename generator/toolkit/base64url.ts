// UTF-8 and base64url (RFC 4648, section 5) in plain ES2020, which has neither.

import { describeCodePoint, quote } from "../runtime/quote.js";
import { inSurrogateBlock, requireString, widthOf } from "../runtime/text.js";
import { cannotDecode } from "./codec.js";

const base64Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/** Unpadded base64url of a text's UTF-8. */
export function toBase64url(text: string): string {
  requireString(text);
  const output = textWriter();
  let buffer = 0;
  let bits = 0;
  const writeByte = (byte: number): void => {
    buffer = (buffer << 8) | byte;
    for (bits += 8; bits >= 6;) output.write(base64Digits.charCodeAt((buffer >> (bits -= 6)) & 63));
  };
  for (let index = 0; index < text.length;) {
    const codePoint = text.codePointAt(index)!;
    if (inSurrogateBlock(codePoint)) {
      const found = `the lone surrogate ${describeCodePoint(codePoint)} at index ${index}`;
      throw new RangeError(`cannot encode ${quote(text, index)}: UTF-8 has no form for ${found}`);
    }
    let rest = trailingBytes(codePoint);
    writeByte(rest === 0 ? codePoint : ((0xff80 >> rest) & 0xff) | (codePoint >> (6 * rest)));
    while (rest-- > 0) writeByte(0x80 | ((codePoint >> (6 * rest)) & 63));
    index += widthOf(codePoint);
  }
  if (bits > 0) output.write(base64Digits.charCodeAt((buffer << (6 - bits)) & 63));
  return output.finish();
}

/**
 * Decodes `encoded` from the index `start` on. Throws for anything that `toBase64url` never writes.
 */
export function fromBase64url(encoded: string, start: number): string {
  let index = start;
  let buffer = 0;
  let bits = 0;
  const broken = (what: string): RangeError =>
    cannotDecode(encoded, `invalid ${what} at index ${index - 1}`, index - 1);
  /** The next byte, or -1 at the end. */
  const readByte = (): number => {
    for (; bits < 8 && index < encoded.length; bits += 6) {
      const digit = base64Digits.indexOf(encoded.charAt(index++));
      if (digit < 0) throw broken("base64url");
      buffer = (buffer << 6) | digit;
    }
    if (bits >= 8) return (buffer >> (bits -= 8)) & 0xff;
    if (bits === 6 || (buffer & ((1 << bits) - 1)) !== 0) throw broken("base64url");
    return -1;
  };

  const output = textWriter();
  for (let lead = readByte(); lead >= 0; lead = readByte()) {
    const ones = Math.clz32(~lead << 24);
    const rest = Math.max(ones - 1, 0);
    let codePoint = lead & (0x7f >> ones);
    if (ones === 1 || ones > 4) throw broken("UTF-8");
    for (let count = 0; count < rest; count++) {
      const byte = readByte();
      if (byte >> 6 !== 2) throw broken("UTF-8");
      codePoint = (codePoint << 6) | (byte & 63);
    }
    const overlong = trailingBytes(codePoint) !== rest;
    if (overlong || codePoint > 0x10ffff || inSurrogateBlock(codePoint)) throw broken("UTF-8");
    output.write(codePoint);
  }
  return output.finish();
}

/** How many bytes follow the first in a code point's UTF-8. */
function trailingBytes(codePoint: number): number {
  return codePoint < 0x80 ? 0 : codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
}

/** Collects code points, and turns them into text in batches that fit on the stack. */
function textWriter(): { write: (codePoint: number) => void; finish: () => string } {
  let text = "";
  const batch: number[] = [];
  const finish = (): string => (text += String.fromCodePoint(...batch.splice(0)));
  const write = (codePoint: number): void => {
    if (batch.push(codePoint) === 4096) finish();
  };
  return { write, finish };
}
