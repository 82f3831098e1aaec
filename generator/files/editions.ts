// The grammars that come with the package.

import { readFileSync } from "node:fs";
import { type Edition, editions } from "../editions.js";
import { type GrammarText, read } from "../read/read.js";
import { flag, type Words, words } from "../report/diagnostic.js";

const grammarFolder = new URL("../../grammar/", import.meta.url);
const namesByEdition = new Map<Edition, Set<string>>();

export function textsOf({ files }: Edition): GrammarText[] {
  return files.map(builtInText);
}

export function coreRules(): GrammarText {
  return builtInText("abnf-core.abnf");
}

/** Says which edition has a production of this name, if one has. */
export function editionHint(production: string): Words | undefined {
  for (const [name, edition] of editions) {
    if (!namesByEdition.has(edition)) {
      namesByEdition.set(edition, new Set(read(textsOf(edition)).namesByFile.flat()));
    }
    if (namesByEdition.get(edition)!.has(production))
      return words`${flag("edition")} ${name} defines it`;
  }
  return undefined;
}

function builtInText(name: string): GrammarText {
  return { name, text: readFileSync(new URL(name, grammarFolder), "utf8") };
}
