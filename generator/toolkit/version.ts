import { RestrictedCharRanges } from "./optional-productions.js";

/** Whether the grammar is that of XML 1.1, which alone has `RestrictedChar`. */
export function followsXml11(): boolean {
  return RestrictedCharRanges.length > 0;
}
