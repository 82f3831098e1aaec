import { escapeUTF8 } from "entities";
import xmlNameValidator from "xml-name-validator";
import * as xmlNaming from "xml-naming";
import ed4 from "xmlchars/xml/1.0/ed4.js";
import ed5 from "xmlchars/xml/1.0/ed5.js";
import ns from "xmlchars/xmlns/1.0/ed3.js";
import * as fourth from "../../dist/entries/xml-1.0-4e.js";
import * as fifth from "../../dist/entries/xml-1.0-5e.js";
import { prose, workloads } from "./workloads.js";

const { NAME_RE } = ed5;
const { NAME_RE: NAME_RE_4 } = ed4;
// xmlchars has neither a QName nor a scanner, but exports the classes to build them from.
const ncName = `[${ns.NC_NAME_START_CHAR}][${ns.NC_NAME_CHAR}]*`;
const qName = new RegExp(`^${ncName}(?::${ncName})?$`, "u");
const stickyName = new RegExp(`[${ed5.NAME_START_CHAR}][${ed5.NAME_CHAR}]*`, "uy");

const byProduction = {
  Name: {
    ours: fifth.isName,
    "xml-name-validator": xmlNameValidator.name,
    xmlchars: (text) => NAME_RE.test(text),
    "xml-naming": xmlNaming.name,
  },
  QName: {
    ours: fifth.isQName,
    "xml-name-validator": xmlNameValidator.qname,
    xmlchars: (text) => qName.test(text),
    "xml-naming": xmlNaming.qName,
  },
};

/** The twelve cells of the headline figure. */
export const nameCells = Object.entries(workloads).flatMap(([workload, inputs]) =>
  Object.entries(byProduction).map(([production, contenders]) => ({
    label: `${workload}, ${production}`,
    inputs,
    isRight: (answer) => answer === (workload !== "invalid"),
    contenders,
  })),
);

const { markup, international, invalid } = workloads;
const document = markup.join(">");
let next = 0;
const ends = new Map(markup.map((name) => [next, (next += name.length + 1) - 1]));

export const otherCells = [
  ...Object.entries({ markup, international }).map(([workload, inputs]) => ({
    label: `${workload}, 4e isName`,
    inputs,
    isRight: (answer) => answer,
    contenders: { ours: fourth.isName, xmlchars: (text) => NAME_RE_4.test(text) },
  })),
  {
    label: "code points, isNameChar",
    inputs: markup.flatMap((name, n) => [
      name.codePointAt(0),
      international[n].codePointAt(0),
      0x20,
    ]),
    isRight: (answer, codePoint) => answer === (codePoint !== 0x20),
    contenders: { ours: fifth.isNameChar, xmlchars: ed5.isNameChar },
  },
  {
    label: "markup, scanName",
    inputs: [...ends.keys()],
    isRight: (answer, start) => answer === ends.get(start),
    contenders: {
      ours: (start) => fifth.scanName(document, start),
      xmlchars(start) {
        stickyName.lastIndex = start;
        return stickyName.test(document) ? stickyName.lastIndex : -1;
      },
    },
  },
  repairCell("markup", markup),
];

function repairCell(workload, inputs) {
  return {
    label: `${workload}, toNCName`,
    inputs,
    isRight: (answer) => ns.NC_NAME_RE.test(answer),
    contenders: {
      ours: fifth.toNCName,
      "xml-naming": (text) => xmlNaming.sanitize(text, "ncName"),
    },
  };
}

export const toolkitCells = [
  {
    label: "prose, escapeXml",
    inputs: prose,
    isRight: (answer, text) => answer === escapeUTF8(text),
    contenders: { ours: fifth.escapeXml, entities: escapeUTF8 },
  },
  repairCell("invalid", invalid),
];
