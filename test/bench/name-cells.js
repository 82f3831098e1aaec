// `isName` and `isQName` on the names of real documents: the cells of the headline figure.

import xmlNameValidator from "xml-name-validator";
import * as xmlNaming from "xml-naming";
import ed5 from "xmlchars/xml/1.0/ed5.js";
import ns from "xmlchars/xmlns/1.0/ed3.js";
import { isName, isQName } from "../../dist/entries/xml-1.0-5e.js";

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

// A real program also checks literals, joined strings and keys from JSON, which an engine stores
// differently. Code that is only fast on one kind of string must not look good here.
const kindsOfString = ["abcdefghijklmnop", "абвгдежзиклмнопр"].flatMap((text) => [
  text,
  text + process.pid,
  JSON.parse(`"${text}_"`),
]);
for (const contenders of Object.values(byProduction)) {
  for (const check of [...Object.values(contenders), bareRead]) {
    for (let round = 0; round < 20; round++) for (const text of kindsOfString) check(text);
  }
}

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
