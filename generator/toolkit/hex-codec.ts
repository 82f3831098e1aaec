import { move, moveOver } from "../runtime/automaton.js";
import { firstFault } from "../runtime/explanation.js";
import { hexDigits } from "../runtime/quote.js";
import { widthOf } from "../runtime/text.js";
import { requireString, requireValid } from "./arguments.js";
import { cannotDecode, type Codec } from "./codec.js";
import { startsWithXml } from "./reserved.js";
import { finishEdit, replaceRange, rewrite, startEdit } from "./rewrite.js";
import { isNCName, NCNameAutomaton } from "./string-productions.js";

/** An escape but for its closing `_`. */
const escapeOpening = /_x(?:[\da-f]{8}|[\da-f]{4})/iy;

/**
 * The reversible format of .NET and SQL Server: a bad code point becomes `_xHHHH_`, with eight
 * digits above U+FFFF. `reserved` escapes the `x` of a leading `xml`. Throws on empty text.
 */
export function hexCodec(options: { readonly reserved?: boolean | undefined } = {}): Codec {
  const { reserved = false } = options;
  return { encode: (text) => encodeHex(text, reserved), decode: decodeHex };
}

function encodeHex(text: string, reserved: boolean): string {
  requireString(text);
  if (text === "") throw new RangeError('cannot encode "": the format has no name for empty text');
  const escapeFirst = reserved && startsWithXml(text);
  if (!escapeFirst && isNCName(text) && !text.includes("_")) return text;

  let state = 0;
  const encoded = rewrite(text, (codePoint, index) => {
    const next = index === 0 && escapeFirst ? -1 : move(NCNameAutomaton, state, codePoint);
    if (next >= 0 && !(codePoint === 0x5f && readsAsEscape(text, index, next))) {
      state = next;
      return undefined;
    }
    const escaped = `_x${hexDigits(codePoint, codePoint > 0xffff ? 8 : 4)}_`;
    state = moveOver(NCNameAutomaton, state, escaped);
    return escaped;
  });
  // In every XML edition this holds. In a grammar of one's own, an escape may be illegal.
  if (!isNCName(encoded)) requireValid("grammar for this format", encoded, NCNameAutomaton);
  return encoded;
}

/** Whether the `_` at `index` would open an escape, closed by a `_` or by the next escape. */
function readsAsEscape(text: string, index: number, state: number): boolean {
  const end = endOfOpening(text, index);
  const closing = end < 0 ? undefined : text.codePointAt(end);
  if (closing === undefined) return false;
  const before = moveOver(NCNameAutomaton, state, text.slice(index + 1, end));
  return closing === 0x5f || move(NCNameAutomaton, before, closing) < 0;
}

function endOfOpening(text: string, index: number): number {
  escapeOpening.lastIndex = index;
  return escapeOpening.test(text) ? escapeOpening.lastIndex : -1;
}

function decodeHex(encoded: string): string {
  requireString(encoded);
  if (!isNCName(encoded)) {
    // Other editions leave other letters bare, and .NET's EncodeName leaves colons. Read those too.
    const neutral = rewrite(encoded, (codePoint) =>
      codePoint === 0x3a || codePoint >= 0x80 ? "_".repeat(widthOf(codePoint)) : undefined,
    );
    const index = firstFault(NCNameAutomaton, neutral)?.index;
    if (index !== undefined) throw cannotDecode(encoded, `it is no name at index ${index}`, index);
  }
  const edit = startEdit(encoded);
  for (let index = encoded.indexOf("_"); index >= 0; index = encoded.indexOf("_", index + 1)) {
    const end = endOfOpening(encoded, index);
    if (end < 0 || encoded[end] !== "_") continue;
    const value = Number.parseInt(encoded.slice(index + 2, end), 16);
    if (value > 0x10ffff) {
      throw cannotDecode(encoded, `the escape at index ${index} is past U+10FFFF`, index);
    }
    replaceRange(edit, index, end + 1, String.fromCodePoint(value));
    index = end;
  }
  return finishEdit(edit);
}
