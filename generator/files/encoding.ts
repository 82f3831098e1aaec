import { loadPackage } from "../packages.js";

/** The encoding that a byte-order mark gives, or else UTF-8. */
export function markedEncodingOf(bytes: Uint8Array): string {
  const { getEncoding } = loadPackage("encoding-sniffer/sniffer");
  return getEncoding(bytes.subarray(0, 2), { defaultEncoding: "UTF-8" });
}
