import { Buffer, isUtf8 } from "node:buffer";
import { budgets, describeBudget } from "../budgets.js";
import { loadPackage } from "../packages.js";
import { fatalErrorAt } from "../report/errors.js";
import type { Source } from "../report/place.js";

const multiByteUtf8 = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}/;
/** A declaration with a label that browsers do not know, and that the sniffer therefore skips. */
const otherDeclaration =
  /<(?:\?xml[^>]{0,200}\bencoding|meta[^>]{0,200}\bcharset)\s*=\s*["']?(?!utf)([\w.:-]+)/i;

const advice = "save the file as UTF-8";

/** A file's content as text, with no byte-order mark and with LF for every line break. */
export async function decode(name: string, content: string | Uint8Array): Promise<Source> {
  if (Buffer.byteLength(content) > budgets.fileBytes) {
    const message = `the file exceeds ${describeBudget(budgets.fileBytes / 2 ** 20, "MB")}`;
    throw fatalErrorAt({ source: { name, text: "" }, offset: 0 }, message);
  }
  if (typeof content === "string") return toSource(name, content);

  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const encoding = await encodingOf(name, bytes);
  const text =
    encoding === "utf-8" ? bytes.toString() : loadPackage("iconv-lite").decode(bytes, encoding);
  const source = toSource(name, text);
  if (/\0.\0/s.test(text.slice(0, 200))) {
    const message = "this looks like UTF-32, or UTF-16 with no byte-order mark";
    throw fatalErrorAt({ source, offset: 0 }, message, advice);
  }
  // In Unicode's own encodings, a U+FFFD may have been in the file.
  const isIntact = encoding === "utf-8" ? isUtf8(bytes) : encoding.startsWith("utf-");
  const offset = source.text.indexOf("\uFFFD");
  if (offset < 0 || isIntact) return source;
  throw fatalErrorAt({ source, offset }, `these bytes are not valid ${encoding}`, advice);
}

export function toSource(name: string, text: string): Source {
  return { name, text: text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n") };
}

async function encodingOf(name: string, bytes: Buffer): Promise<string> {
  // An editor that saves a document as UTF-8 leaves its declaration as it was, and text in another
  // encoding is next to never valid UTF-8. So the bytes count for more than the declaration.
  if (isUtf8(bytes)) return "utf-8";
  // It is an ES module, which `require` cannot load under Yarn's Plug'n'Play.
  const { getEncoding } = await import("encoding-sniffer/sniffer");
  const sniffed = getEncoding(bytes, { defaultEncoding: "UTF-8", maxBytes: bytes.length });
  const text = bytes.toString("latin1");
  const other = /^\s*</.test(text) ? otherDeclaration.exec(text) : null;
  const label = sniffed === "UTF-8" ? other?.[1] : sniffed.toLowerCase();
  if (label === undefined) return multiByteUtf8.test(text) ? "utf-8" : "windows-1252";
  const unknown = `the declared encoding ${label} is unknown`;
  if (loadPackage("iconv-lite").encodingExists(label)) return label;
  throw fatalErrorAt({ source: { name, text }, offset: other?.index ?? 0 }, unknown, advice);
}
