// Rules with Unicode properties, on short Latin words, against the engine's own `\p{...}`.

import { from } from "../support/generator.js";
import { seeded } from "../support/random.js";
import { cutFromText } from "./measure.js";
import { importGenerated, isCell } from "./production-cells.js";
import { propertyRules } from "./property-rules.js";

const { between } = seeded(48);
const word = () =>
  String.fromCharCode(...Array.from({ length: between(3, 10) }, () => between(0x61, 0x7a)));
const inputs = cutFromText(word);

export const propertyCells = await Promise.all(
  Object.entries(propertyRules).map(async ([label, rule]) => {
    const { isA } = await importGenerated({ ...from(`A ::= ${rule}`), only: ["isA"] });
    return isCell(label, inputs, isA, `^${rule.replaceAll(" ", "")}$`);
  }),
);
