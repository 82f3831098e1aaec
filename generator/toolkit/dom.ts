import type { Explanation } from "../runtime/explanation.js";
import { quote } from "../runtime/quote.js";
import { requireString } from "../runtime/text.js";
import { xmlNamespace, xmlnsNamespace } from "./reserved.js";
import {
  explainAttributeLocalName,
  explainElementLocalName,
  explainNamespacePrefix,
} from "./string-productions.js";

/**
 * The DOM Standard's "validate and extract", with which `createElementNS` and `createAttributeNS`
 * start. The name is cut at its first colon. An empty namespace and a missing prefix are `null`.
 *
 * @throws {Error} whose `name` is `InvalidCharacterError` or `NamespaceError`.
 */
export function validateAndExtract(
  namespace: string | null | undefined,
  qualifiedName: string,
  context: "element" | "attribute",
): { namespace: string | null; prefix: string | null; localName: string } {
  requireString(namespace ?? "");
  requireString(qualifiedName);
  const colon = qualifiedName.indexOf(":");
  const prefix = colon < 0 ? null : qualifiedName.slice(0, colon);
  const localName = qualifiedName.slice(colon + 1);
  const inLocalName = mismatchInLocalName(localName, context);
  const mismatch = (prefix === null ? undefined : explainNamespacePrefix(prefix)) ?? inLocalName;
  if (mismatch) throw domError("InvalidCharacterError", mismatch.message);

  const refuse = (reason: string): Error =>
    domError("NamespaceError", `${quote(qualifiedName)} ${reason}`);
  if (prefix !== null && !namespace) throw refuse("has a prefix, and so needs a namespace");
  if (prefix === "xml" && namespace !== xmlNamespace) throw refuse(`has to be in ${xmlNamespace}`);
  const declares = (prefix ?? localName) === "xmlns";
  if (declares !== (namespace === xmlnsNamespace)) {
    throw refuse(`${declares ? "has to" : "cannot"} be in ${xmlnsNamespace}`);
  }
  return { namespace: namespace || null, prefix, localName };
}

function mismatchInLocalName(localName: string, context: string): Explanation | undefined {
  if (context === "element") return explainElementLocalName(localName);
  if (context === "attribute") return explainAttributeLocalName(localName);
  throw new RangeError('bad context: expected "element" or "attribute"');
}

function domError(kind: string, message: string): Error {
  return Object.assign(new Error(message), { name: kind });
}
