import { Buffer, isUtf8 } from "node:buffer";
import { budgets, describeBudget } from "../../budgets.js";
import { isMarkup } from "../../documents/recognize.js";
import { loadPackage } from "../../packages.js";
import { fatalErrorAt } from "../../report/errors.js";
import type { Source } from "../../report/place.js";
import { looksLikeUtf16, unmarkedUtf16 } from "./encoding.js";

const advice = "save the file as UTF-8";

/** A file's content as text, with no byte-order mark and with LF for every line break. */
export async function decode(name: string, content: string | Uint8Array): Promise<Source> {
  if (Buffer.byteLength(content) > budgets.fileBytes) {
    const message = `the file exceeds ${describeBudget(budgets.fileBytes / 2 ** 20, "MB")}`;
    throw fatalErrorAt({ source: { name, text: "" }, offset: 0 }, message);
  }
  if (typeof content === "string") return toSource(name, content);

  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  // An editor that saves a document as UTF-8 leaves its declaration as it was, and text in another
  // encoding is next to never valid UTF-8. So valid UTF-8 counts for more than the declaration.
  const source = isUtf8(bytes) ? toSource(name, bytes.toString()) : await decodeOther(name, bytes);
  if (!looksLikeUtf16(source.text)) return source;
  throw fatalErrorAt({ source, offset: 0 }, `this ${unmarkedUtf16}`, advice);
}

export function toSource(name: string, text: string): Source {
  return { name, text: text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n") };
}

async function decodeOther(name: string, bytes: Buffer): Promise<Source> {
  // It is an ES module, which `require` cannot load under Yarn's Plug'n'Play.
  const { getEncoding } = await import("encoding-sniffer/sniffer");
  const iconv = loadPackage("iconv-lite");
  // Only HTML and XML can declare an encoding. In any other file, only a byte-order mark is read.
  const maxBytes = isMarkup(toSource(name, bytes.toString())) ? bytes.length : 3;
  const sniffed = getEncoding(bytes, { defaultEncoding: "UTF-8", maxBytes });
  const encoding = iconv.encodingExists(sniffed) ? sniffed : "UTF-8";
  const source = toSource(name, iconv.decode(bytes, encoding));

  if (encoding.startsWith("UTF-16")) {
    if (bytes.length % 2 === 0 && !/[\uD800-\uDBFF]$/.test(source.text)) return source;
    const end = { source, offset: source.text.length };
    throw fatalErrorAt(end, `this ${encoding} file is cut off in the middle of a character`);
  }
  // A U+FFFD that the file really has becomes U+FFFC in this copy, and one for bad bytes does not.
  const changed = bytes.toString("latin1").replaceAll("\xEF\xBF\xBD", "\xEF\xBF\xBC");
  const copy = toSource(name, iconv.decode(Buffer.from(changed, "latin1"), encoding)).text;
  const written = new Set(Array.from(copy.matchAll(/\uFFFC/g), ({ index }) => index));
  return { ...source, badBytes: { encoding, written } };
}
