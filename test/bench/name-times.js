// node name-times.js MODULE: prints the nanoseconds a call of one module's name checks, as JSON.
// An engine may favour the code that it sees first, so each version gets a process of its own.

import { pathToFileURL } from "node:url";
import xmlNameValidator from "xml-name-validator";
import { packagedNames } from "./documents.js";
import { cutFromText, measure, showEveryKindOfString } from "./measure.js";

const module = await import(pathToFileURL(process.argv[2]));
const documents = packagedNames();

/** Real names, each with one character that no name may have, at a place that varies. */
let count = 0;
const invalid = cutFromText(() => {
  const name = documents.XSLT[count++];
  const at = count % (name.length + 1);
  return name.slice(0, at) + " /=!"[count % 4] + name.slice(at);
});

const { name, qname } = xmlNameValidator;
const oracles = {
  isName: name,
  isNCName: (text) => name(text) && !text.includes(":"),
  isNmtoken: (text) => text !== "" && name(`a${text}`),
  isQName: qname,
};
const localParts = (names) => names.map((one) => one.slice(one.indexOf(":") + 1));

const predicates = Object.keys(oracles).filter((predicate) => predicate in module);
showEveryKindOfString(predicates.map((predicate) => module[predicate]));
const cells = predicates.flatMap((predicate) =>
  Object.entries({ ...documents, invalid }).map(([document, names]) => ({
    label: `${predicate} ${document}`,
    inputs: predicate === "isNCName" ? localParts(names) : names,
    isRight: (answer, text) => answer === oracles[predicate](text),
    contenders: { ours: module[predicate] },
  })),
);
console.log(
  JSON.stringify(Object.fromEntries(measure(cells).map(({ label, times }) => [label, times.ours]))),
);
