// The toolkit, classes and the Fourth Edition, each against the one package that has the same.

import { escapeUTF8 } from "entities";
import * as xmlNaming from "xml-naming";
import ed4 from "xmlchars/xml/1.0/ed4.js";
import ed5 from "xmlchars/xml/1.0/ed5.js";
import ns from "xmlchars/xmlns/1.0/ed3.js";
import * as fourth from "../../dist/entries/xml-1.0-4e.js";
import * as fifth from "../../dist/entries/xml-1.0-5e.js";
import { seeded } from "../support/random.js";
import { cutFromText } from "./measure.js";

const { between, chance, pick } = seeded(20081126);
const word = () =>
  String.fromCharCode(...Array.from({ length: between(2, 8) }, () => between(0x61, 0x7a)));

/** Text as in a document's content. */
const prose = cutFromText(() =>
  Array.from({ length: between(3, 10) }, () =>
    chance(0.05) ? pick(["&", "<", ">"]) : word(),
  ).join(" "),
);

const paragraphs = cutFromText(() => Array.from({ length: 200 }, word).join(" "), 200);
const outsideChar = new RegExp(`[^${ed5.CHAR}]`, "gu");

/** Column names that have a space inside or a digit in front. */
const badNames = cutFromText(() =>
  chance(0.5) ? `${between(0, 9)}${word()}` : `${word()} ${word()}`,
);

const { NAME_RE } = ed4;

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

export function toolkitCellsOf({ DocBook, Japanese }) {
  return [
    {
      label: "prose, escapeXml",
      inputs: prose,
      isRight: (answer, text) => answer === escapeUTF8(text),
      contenders: { ours: fifth.escapeXml, entities: escapeUTF8 },
    },
    ...Object.entries({ prose, paragraphs }).map(([workload, inputs]) => ({
      label: `${workload}, toXmlText`,
      inputs,
      isRight: (answer, text) => answer === text,
      contenders: { ours: fifth.toXmlText, replace: (text) => text.replace(outsideChar, "\uFFFD") },
    })),
    repairCell("bad names", badNames),
    repairCell("DocBook", DocBook),
    ...Object.entries({ DocBook, Japanese }).map(([workload, inputs]) => ({
      label: `${workload}, 4e isName`,
      inputs,
      isRight: (answer) => answer,
      contenders: { ours: fourth.isName, xmlchars: (text) => NAME_RE.test(text) },
    })),
    {
      label: "code points, isNameChar",
      inputs: DocBook.flatMap((name, n) => [name.codePointAt(0), Japanese[n].codePointAt(0), 0x20]),
      isRight: (answer, codePoint) => answer === (codePoint !== 0x20),
      contenders: { ours: fifth.isNameChar, xmlchars: ed5.isNameChar },
    },
  ];
}
