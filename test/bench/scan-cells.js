// `scanName` on the names of real documents.

import ed5 from "xmlchars/xml/1.0/ed5.js";
import { callSite } from "./measure.js";

// xmlchars has no scanner, but exports the classes and the predicates to build one from.
const sticky = new RegExp(`[${ed5.NAME_START_CHAR}][${ed5.NAME_CHAR}]*`, "uy");
const { isNameStartChar, isNameChar } = ed5;

function byRegex(text, start) {
  sticky.lastIndex = start;
  return sticky.test(text) ? sticky.lastIndex : -1;
}

function byLoop(text, start) {
  let codePoint = text.codePointAt(start);
  if (!isNameStartChar(codePoint)) return -1;
  let index = start;
  do index += codePoint > 0xffff ? 2 : 1;
  while (index < text.length && isNameChar((codePoint = text.codePointAt(index))));
  return index;
}

export const scanPeers = { "sticky regex": byRegex, "xmlchars loop": byLoop };

/** A cell for each of some `scanners`, on the text that a list of names makes. */
export function scanCell(label, names, scanners) {
  const text = [...names, ""].join(">");
  let next = 0;
  const ends = new Map(names.map((name) => [next, (next += name.length + 1) - 1]));
  const onText = (scan) => callSite("(start) => scan(text, start)", { scan, text });
  return {
    label,
    inputs: [...ends.keys()],
    isRight: (answer, start) => answer === ends.get(start),
    contenders: Object.fromEntries(
      Object.entries(scanners).map(([name, scan]) => [name, onText(scan)]),
    ),
  };
}
