// Generated files as they lie on disk, after editors, shells and checkouts have had their way.

import { Buffer } from "node:buffer";
import { closeSync, openSync, readFileSync, readSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { byteOrderMark } from "../documents/byte-order-mark.js";
import { FileError } from "../report/errors.js";
import { fileError, hasCode } from "./file-error.js";
import { isFile } from "./input.js";
import { hasConflict, headersIn } from "./merge-conflicts.js";

/**
 * The text of a file with LF line ends and no byte-order mark, and with one character for each byte.
 * Our own text is ASCII, so that keeps a user's comments as they are, whatever their encoding. A file
 * in UTF-16, as PowerShell's `>` writes it, is turned into UTF-8 first.
 */
export function storedText(bytes: Buffer): string {
  const mark = byteOrderMark(bytes);
  const content = bytes.subarray(mark?.length);
  const utf8 = mark?.encoding.startsWith("utf-16")
    ? Buffer.from(new TextDecoder(mark.encoding).decode(content))
    : content;
  return utf8.toString("latin1").replaceAll("\r\n", "\n");
}

/** Room for any licence above a header, and for a long command in it. */
const bytesRead = 256 * 1024;

/** The start of a generated file, from its header on. Any other path gives `undefined`. */
export function headerAt(path: string): string | undefined {
  return headersIn(startOfFile(path) ?? "")[0]?.header;
}

/** Enough of a file's text for its header, on both sides of any merge conflict. */
export function startOfFile(path: string): string | undefined {
  if (!isFile(path)) return undefined;
  const [bytes, file] = [Buffer.allocUnsafe(bytesRead), openSync(path, "r")];
  try {
    const text = storedText(bytes.subarray(0, readSync(file, bytes)));
    return hasConflict(text) ? storedText(readFileSync(path)) : text;
  } finally {
    closeSync(file);
  }
}

/** The text of a file that is about to be written, if it is there. */
export async function readStored(path: string): Promise<string | undefined> {
  let kind;
  try {
    const stats = await stat(path);
    // Reading a pipe or a device could take for ever.
    if (stats.isFile()) return storedText(await readFile(path));
    kind = stats.isDirectory() ? "a directory" : "a pipe or a device";
  } catch (error) {
    if (hasCode(error, "ENOENT")) return undefined;
    throw fileError(path, "cannot use as output", error);
  }
  throw new FileError(path, `cannot use as output: it is not a regular file, but ${kind}`);
}

const declared =
  /^export (?:declare )?(?:function|const|class|type) ([\w$]+)|^export (default)\b/gm;
const renamed = /^export type \{ \S+ as ([\w$]+) \}/gm;
const gathered = /^module\.exports = \{([^}]*)\}/m;

/** What a module exports that any release has generated, in any format. */
export function exportsIn(text: string): string[] {
  return [
    ...Array.from(text.matchAll(declared), ([, name, other]) => name ?? other!),
    ...Array.from(text.matchAll(renamed), ([, name]) => name!),
    ...(gathered.exec(text)?.[1]?.match(/(?<=^\s*|,\s*)[\w$]+/g) ?? []),
  ];
}
