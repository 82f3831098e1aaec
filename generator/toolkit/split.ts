import { requireString } from "../runtime/text.js";
import { xmlnsNamespace } from "./reserved.js";
import { assertQName, type NCName, scanNCName } from "./string-productions.js";

/**
 * Takes a QName apart. `prefix` is `""` when there is none.
 *
 * @throws {ValidationError} if the text is no QName.
 */
export function parseQName(text: string): { prefix: NCName | ""; localName: NCName } {
  assertQName(text);
  const colon = text.indexOf(":");
  // The two sides of a QName are NCNames.
  return {
    prefix: colon < 0 ? "" : (text.slice(0, colon) as NCName),
    localName: text.slice(colon + 1) as NCName,
  };
}

/** Where the longest NCName suffix starts, or -1. A blank node label such as `_:b0` has none. */
export function ncNameSuffixIndex(text: string): number {
  requireString(text);
  return text.startsWith("_:") ? -1 : suffixFrom(text, 0);
}

function suffixFrom(text: string, from: number): number {
  for (let start = from; start < text.length;) {
    const end = scanNCName(text, start);
    if (end === text.length) return start;
    // A name that started further inside this one would stop at the same character.
    start = Math.max(end, start + 1);
  }
  return -1;
}

/**
 * Cuts an IRI before its longest NCName suffix that starts outside a percent escape, as RDF/XML
 * needs. The two halves join to the input. The namespace is never that of `xmlns`, which no document may
 * declare: `http://www.w3.org/2000/xmlns/foo` is cut before `oo`.
 */
export function splitIri(iri: string): { namespace: string; localName: NCName } | undefined {
  let index = ncNameSuffixIndex(iri);
  const isEscape = (at: number): boolean => at >= 0 && /^%[\da-f]{2}/i.test(iri.slice(at, at + 3));
  const isReserved = (at: number): boolean =>
    at === xmlnsNamespace.length && iri.startsWith(xmlnsNamespace);
  while (isEscape(index - 1) || isEscape(index - 2) || isReserved(index))
    index = suffixFrom(iri, index + 1);
  if (index < 0) return undefined;
  // The suffix has just been scanned as an NCName.
  return { namespace: iri.slice(0, index), localName: iri.slice(index) as NCName };
}

/** Adds `#`, unless the IRI ends in `/` or has a `#`. Empty or nullish gives `"#"`. */
export function withTerminatingHash(iri: string | null | undefined): string {
  const text = iri ?? "";
  requireString(text);
  return text.endsWith("/") || text.includes("#") ? text : `${text}#`;
}
