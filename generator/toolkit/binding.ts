import { quote } from "../runtime/quote.js";
import { requireString } from "../runtime/text.js";
import { xmlNamespace, xmlnsNamespace } from "./reserved.js";
import { explainNCName } from "./string-productions.js";
import { followsXml11 } from "./version.js";

/**
 * Why a namespace declaration may not bind `prefix` to `namespace`, or `undefined` if it may. The
 * prefix of the default namespace is `""`. `constraint` is the name of the rule in Namespaces in XML.
 */
export function explainBinding(
  prefix: string,
  namespace: string,
):
  | {
      constraint: "NCName" | "Reserved Prefixes and Namespace Names" | "No Prefix Undeclaring";
      message: string;
    }
  | undefined {
  requireString(prefix);
  requireString(namespace);
  const mismatch = prefix === "" ? undefined : explainNCName(prefix);
  if (mismatch) return { constraint: "NCName", message: `the prefix ${mismatch.message}` };
  const message = misuseOfReserved(prefix, namespace);
  if (message) return { constraint: "Reserved Prefixes and Namespace Names", message };
  if (prefix === "" || namespace !== "" || followsXml11()) return undefined;
  return {
    constraint: "No Prefix Undeclaring",
    message: `the prefix ${quote(prefix)} cannot be bound to an empty name, except in XML 1.1`,
  };
}

/** Other prefixes that start with `xml` are reserved too, but a processor has to accept them. */
function misuseOfReserved(prefix: string, namespace: string): string | undefined {
  if (prefix === "xmlns") return 'the prefix "xmlns" cannot be declared';
  if (namespace === xmlnsNamespace) return `${xmlnsNamespace} cannot be declared`;
  if ((prefix === "xml") === (namespace === xmlNamespace)) return undefined;
  return `the prefix "xml" and ${xmlNamespace} can only be bound to each other`;
}
