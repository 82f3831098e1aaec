// `isName` and `isQName` on the names of real documents: the cells of the headline figure.

import xmlNameValidator from "xml-name-validator";
import * as xmlNaming from "xml-naming";
import ed5 from "xmlchars/xml/1.0/ed5.js";
import ns from "xmlchars/xmlns/1.0/ed3.js";
import { isName, isQName } from "../../dist/entries/xml-1.0-5e.js";
import { showEveryKindOfString } from "./measure.js";

const { NAME_RE } = ed5;
// xmlchars has no QName, but exports the classes to build one from.
const ncName = `[${ns.NC_NAME_START_CHAR}][${ns.NC_NAME_CHAR}]*`;
const qName = new RegExp(`^${ncName}(?::${ncName})?$`, "u");

const byProduction = {
  Name: {
    ours: isName,
    "xml-name-validator": xmlNameValidator.name,
    xmlchars: (text) => NAME_RE.test(text),
    "xml-naming": xmlNaming.name,
  },
  QName: {
    ours: isQName,
    "xml-name-validator": xmlNameValidator.qname,
    xmlchars: (text) => qName.test(text),
    "xml-naming": xmlNaming.qName,
  },
};

/** Reads each character and checks nothing, which no loop in JavaScript can beat. */
function bareRead(text) {
  let bits = 0;
  for (let index = 0, length = (text + "").length; index < length; index++) {
    bits |= "".charCodeAt.call(text, index);
  }
  return bits > 0;
}

for (const contenders of Object.values(byProduction))
  showEveryKindOfString([...Object.values(contenders), bareRead]);

/** Two cells for each document of `{ label: names }`. */
export function nameCellsOf(documents) {
  return Object.entries(documents).flatMap(([document, inputs]) =>
    Object.entries(byProduction).map(([production, contenders]) => ({
      label: `${document}, ${production}`,
      inputs,
      isRight: (answer, text) => answer === contenders["xml-name-validator"](text),
      contenders,
      limit: bareRead,
    })),
  );
}
