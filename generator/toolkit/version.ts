import { RestrictedCharRanges } from "./optional-productions.js";

/** Whether the grammar is that of XML 1.1, the only one that has `RestrictedChar`. */
export function followsXml11(): boolean {
  return RestrictedCharRanges.length > 0;
}
