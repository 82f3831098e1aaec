// node name-times.js MODULE: prints the nanoseconds a call of one module's name checks, as JSON.
// An engine may favour the code that it sees first, so each version gets a process of its own.

import { pathToFileURL } from "node:url";
import xmlNameValidator from "xml-name-validator";
import { longNames, outsideAscii, packagedNames, spoilt } from "./documents.js";
import { measure, showEveryKindOfString } from "./measure.js";
import { scanCell } from "./scan-cells.js";

const module = await import(pathToFileURL(process.argv[2]));
const { Japanese, ...latin } = packagedNames();
const long = longNames();
const valid = { ...latin, long, Japanese, ...outsideAscii(long, Japanese) };
const invalid = { invalid: spoilt(latin.XSLT), "long, invalid": spoilt(long) };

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
  Object.entries({ ...valid, ...invalid }).map(([document, names]) => ({
    label: `${predicate} ${document}`,
    inputs: predicate === "isNCName" ? localParts(names) : names,
    isRight: (answer, text) => answer === oracles[predicate](text),
    contenders: { ours: module[predicate] },
  })),
);
for (const [document, names] of module.scanName ? Object.entries(valid) : [])
  cells.push(scanCell(`scanName ${document}`, names, { ours: module.scanName }));
console.log(
  JSON.stringify(Object.fromEntries(measure(cells).map(({ label, times }) => [label, times.ours]))),
);
