// A class of hundreds of ranges, on scripts that lie high in Unicode, against its own regex.

import { seeded } from "../support/random.js";
import { wordGrammar } from "../support/word.js";
import { cutFromText } from "./measure.js";
import { importGenerated, isCell, scanCell } from "./production-cells.js";
import { from } from "../support/generator.js";

const scripts = {
  Deseret: [0x10400, 0x1044f],
  Adlam: [0x1e900, 0x1e943],
  "Han from U+20000": [0x20000, 0x2a6d6],
  "fullwidth Latin": [0xff41, 0xff5a],
};
const { between } = seeded(20261224);
const { isWord, scanWord, WordRegex, WordPattern } = await importGenerated(from(wordGrammar()));

export const scriptCells = Object.entries(scripts).flatMap(([script, range]) =>
  [8, 5000].flatMap((length) => {
    const word = () => String.fromCodePoint(...Array.from({ length }, () => between(...range)));
    const inputs = cutFromText(word, 40_000 / length);
    return [
      isCell(`${script}, ${length}, isWord`, inputs, isWord, WordRegex.source),
      scanCell(`${script}, ${length}, scanWord`, inputs, scanWord, WordPattern),
    ];
  }),
);
