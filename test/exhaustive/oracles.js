// Every class of every edition as one flag for each code point, from other implementations.

import { createRequire } from "node:module";
import { flagsOf } from "../support/code-points.js";

const require = createRequire(import.meta.url);
const [ed4, ed5] = [require("xmlchars/xml/1.0/ed4"), require("xmlchars/xml/1.0/ed5")];
const [ed11, ns] = [require("xmlchars/xml/1.1/ed2"), require("xmlchars/xmlns/1.0/ed3")];
const xnv = require("xml-name-validator");

const by = (regex) => flagsOf((char) => regex.test(char));
export const without = (flags, char) => flags.with(char.codePointAt(0), 0);
// No package has this class. It is production [13], read from the specification.
const PubidChar = flagsOf((char) => /^[ \r\na-zA-Z0-9\-'()+,./:=?;!*#@$_%]$/.test(char));

const start4 = by(ed4.NAME_RE);
const rest4 = by(ed4.NAME_CHAR_RE);
const namespaces = {
  NCNameStartChar: by(ns.NC_NAME_START_CHAR_RE),
  NCNameChar: by(ns.NC_NAME_CHAR_RE),
};
export const oracles = {
  "xml-1.0-4e": {
    Char: by(ed4.CHAR_RE),
    NameStartChar: start4,
    NameChar: rest4,
    NCNameStartChar: without(start4, ":"),
    NCNameChar: without(rest4, ":"),
    PubidChar,
    Letter: by(ed4.LETTER_RE),
    BaseChar: by(ed4.BASE_CHAR_RE),
    Ideographic: by(ed4.IDEOGRAPHIC_RE),
    CombiningChar: by(ed4.COMBINING_CHAR_RE),
    Digit: by(ed4.DIGIT_RE),
    Extender: by(ed4.EXTENDER_RE),
  },
  "xml-1.0-5e": {
    Char: by(ed5.CHAR_RE),
    NameStartChar: flagsOf((char) => xnv.name(char)),
    NameChar: flagsOf((char) => xnv.name(`a${char}`)),
    ...namespaces,
    PubidChar,
  },
  "xml-1.1": {
    Char: by(ed11.CHAR_RE),
    RestrictedChar: by(ed11.RESTRICTED_CHAR_RE),
    NameStartChar: by(ed11.NAME_START_CHAR_RE),
    NameChar: by(ed11.NAME_CHAR_RE),
    ...namespaces,
    PubidChar,
  },
};
