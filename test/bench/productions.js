// Productions that are not shaped like a name, with text as people write it. One in eight is spoilt.

import { seeded } from "../support/random.js";
import { cutFromText } from "./measure.js";

/** Terminals of Turtle, XML Schema's dateTime with a zone, and values of HTTP's fields. */
export const grammar = String.raw`
PN_CHARS_BASE ::= NameStartChar - [:_]
PN_CHARS      ::= NameChar - [:.]
HEX           ::= [0-9A-Fa-f]
PLX           ::= '%' HEX HEX | '\' [_~.!$&'()*+,;=/?#@%-]
UCHAR         ::= '\u' HEX HEX HEX HEX | '\U' HEX HEX HEX HEX HEX HEX HEX HEX
PN_LOCAL      ::= (PN_CHARS_BASE | [_:0-9] | PLX) ((PN_CHARS | [.:] | PLX)* (PN_CHARS | ':' | PLX))?
PNAME_LN      ::= (PN_CHARS_BASE ((PN_CHARS | '.')* PN_CHARS)?)? ':' PN_LOCAL
DOUBLE        ::= [+-]? ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) [eE] [+-]? [0-9]+
IRIREF        ::= '<' ([^#x0-#x20<>"{}|^#x60#x5C] | UCHAR)* '>'
Quoted        ::= '"' ([^"#x5C#xA#xD] | '\' [tbnrf"'#x5C] | UCHAR)* '"'
Date          ::= '-'? ([1-9] [0-9] [0-9] [0-9]+ | '0' [0-9] [0-9] [0-9])
                  '-' ('0' [1-9] | '1' [0-2]) '-' ('0' [1-9] | [12] [0-9] | '3' [01])
Time          ::= ([01] [0-9] | '2' [0-3]) ':' [0-5] [0-9] ':' [0-5] [0-9] ('.' [0-9]+)?
Zone          ::= 'Z' | [+-] (('0' [0-9] | '1' [0-3]) ':' [0-5] [0-9] | '14:00')
DateTime      ::= Date 'T' Time Zone
CookieOctet   ::= [#x21-#x7E] - [",;#x5C]
Cookie        ::= CookieOctet* | '"' CookieOctet* '"'
Bearer        ::= 'Bearer' ' '+ [A-Za-z0-9._~+/-]+ '='*
QuotedString  ::= '"' (([#x9#x20-#x7E#x80-#xFF] - ["#x5C]) | #x5C [#x9#x20-#x7E#x80-#xFF])* '"'
`;

const { between, chance, pick } = seeded(20140225);
const several = (min, max, make) => Array.from({ length: between(min, max) }, make);
const word = () => several(2, 8, () => String.fromCharCode(between(0x61, 0x7a))).join("");
const two = (min, max) => String(between(min, max)).padStart(2, "0");
const localName = () =>
  pick([
    word,
    word,
    () => `Q${between(1, 9e6)}`,
    () => `${word()}_${word()}`,
    () => `${word()}%20${word()}`,
  ])();
const zone = () => (chance(0.5) ? "Z" : `${pick("+-")}${two(0, 12)}:${pick(["00", "30"])}`);

const makers = {
  PITarget: () => pick(["xml-stylesheet", "xml-model", "php", "mso-application", "dbfo", word()]),
  Nmtokens: () => several(1, 5, word).join(" "),
  ElementLocalName: () => pick(["div", "a", "span", "li", "p", "button", `${word()}-${word()}`]),
  PN_LOCAL: localName,
  PNAME_LN: () => `${pick(["rdf", "rdfs", "owl", "foaf", "schema", "wd", ""])}:${localName()}`,
  DOUBLE: () => `${pick(["", "-"])}${between(0, 99)}.${between(0, 99999)}e${between(-20, 20)}`,
  IRIREF: () => `<http://${word()}.org/${several(1, 4, word).join("/")}#${word()}>`,
  Quoted: () => `"${several(1, 10, () => (chance(0.04) ? pick(["\\n", "é"]) : word())).join(" ")}"`,
  DateTime: () =>
    `${between(1900, 2099)}-${two(1, 12)}-${two(1, 28)}T${two(0, 23)}:${two(0, 59)}:${two(0, 59)}${zone()}`,
};

/** A line break is in none of the languages. */
function spoilt(text) {
  const at = between(0, text.length - 1);
  return `${text.slice(0, at)}\n${text.slice(at)}`;
}

export const samples = Object.fromEntries(
  Object.entries(makers).map(([name, make]) => [
    name,
    cutFromText(() => (chance(1 / 8) ? spoilt(make()) : make())),
  ]),
);

const base64 = (length) =>
  Buffer.from(several(length, length, () => between(0, 255)))
    .toString("base64url")
    .slice(0, length);
const prose = (length) =>
  several(length / 3, length / 3, () => (chance(0.02) ? `\\"${word()}\\"` : word()))
    .join(" ")
    .slice(0, length)
    .replace(/\\$/, ".");

const longMakers = {
  Cookie: base64,
  Bearer: (length) => `Bearer ${base64(length - 7)}`,
  QuotedString: (length) => `"${prose(length - 2)}"`,
};

/** For each production, pairs of a length and valid texts of that length. */
export const longSamples = Object.fromEntries(
  Object.entries(longMakers).map(([name, make]) => [
    name,
    [200, 4000].map((length) => [length, cutFromText(() => make(length), 200_000 / length)]),
  ]),
);
