import { isName, isQName } from "./string-productions.js";

/** Whether a value is a `Name`. Stands in for `name` of xml-name-validator. */
export function name(value: unknown): boolean {
  return isName(value);
}

/** Whether a value is a `QName`. Stands in for `qname` of xml-name-validator. */
export function qname(value: unknown): boolean {
  return isQName(value);
}

const xmlNameValidator: { name: typeof name; qname: typeof qname } = { name, qname };

/** Both functions, for a default import of xml-name-validator. */
export default xmlNameValidator;
