import { Buffer, isUtf8 } from "node:buffer";
import { describeLimit, limits } from "../limits.js";
import { loadPackage } from "../packages.js";
import { fatalErrorAt } from "../report/errors.js";
import type { Source } from "../report/place.js";
import { byteOrderMark } from "./byte-order-mark.js";

const declaration =
  /<(?:\?xml[^>]{0,200}\bencoding|meta[^>]{0,200}\bcharset)\s*=\s*["']?([\w.:-]+)/i;
/** Browsers read these labels as Windows-1252, and so documents that carry them are written in it. */
const latin1Labels = /^(?:iso[-_]?8859-1|latin-?1|(?:us-)?ascii)$/i;
const multiByteUtf8 = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}/;

/** A file's content as text, with no byte-order mark and with LF for every line break. */
export function decode(name: string, content: string | Uint8Array): Source {
  if (Buffer.byteLength(content) > limits.fileBytes) {
    const message = `the file exceeds ${describeLimit(limits.fileBytes / 2 ** 20, "MB")}`;
    throw fatalErrorAt({ source: { name, text: "" }, offset: 0 }, message);
  }
  if (typeof content === "string") return toSource(name, content);

  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const encoding = encodingOf(name, bytes);
  const text =
    encoding === "utf-8" ? bytes.toString() : loadPackage("iconv-lite").decode(bytes, encoding);
  const source = toSource(name, text);
  const offset = source.text.indexOf("\uFFFD");
  if (offset >= 0 && !isIntact(bytes, encoding)) {
    throw fatalErrorAt(
      { source, offset },
      `these bytes are not valid ${encoding}; save the file as UTF-8`,
    );
  }
  return source;
}

function toSource(name: string, text: string): Source {
  return { name, text: text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n") };
}

/** Whether a U+FFFD in the decoded text was in the file, and does not stand for bad bytes. */
function isIntact(bytes: Buffer, encoding: string): boolean {
  return encoding === "utf-8" ? isUtf8(bytes) : encoding.startsWith("utf-");
}

function encodingOf(name: string, bytes: Buffer): string {
  const marked = byteOrderMark(bytes)?.encoding ?? unmarkedUtf16(bytes);
  if (marked) return marked;
  // An editor that saves a document as UTF-8 leaves its declaration as it was, and text in another
  // encoding is next to never valid UTF-8. So the bytes count for more than the declaration.
  if (isUtf8(bytes)) return "utf-8";

  const text = bytes.toString("latin1");
  const declared = /^\s*</.test(text) ? declaration.exec(text) : null;
  const label = declared?.[1];
  if (label === undefined || /^utf/i.test(label)) {
    return multiByteUtf8.test(text) ? "utf-8" : "windows-1252";
  }
  if (latin1Labels.test(label)) return "windows-1252";
  const unknown = `the declared encoding ${label} is unknown; save the file as UTF-8`;
  if (loadPackage("iconv-lite").encodingExists(label)) return label;
  throw fatalErrorAt({ source: { name, text }, offset: declared!.index }, unknown);
}

/** Grammars are mostly ASCII, so in UTF-16 most of every other byte is zero. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 512);
  const mostlyZero = (parity: number): boolean =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length / 4;
  if (mostlyZero(1)) return "utf-16le";
  return mostlyZero(0) ? "utf-16be" : undefined;
}
