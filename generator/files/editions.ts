// The grammars that come with the package.

import { readFileSync } from "node:fs";
import { type Edition, editions } from "../editions.js";
import { standsFor } from "../documents/metadata.js";
import type { ParsedFile } from "../documents/file.js";
import { type GrammarText, read } from "../documents/documents.js";
import { flag, type Words, words } from "../report/diagnostic.js";

const grammarFolder = new URL("../../grammar/", import.meta.url);
const filesByEdition = new Map<Edition, readonly ParsedFile[]>();

export function textsOf({ files }: Edition): GrammarText[] {
  return files.map(builtInText);
}

export function coreRules(): GrammarText {
  return builtInText("abnf-core.abnf");
}

/** Says which edition has a production of this name, unless it has it from none of the cited `rfcs`. */
export function editionHint(production: string, rfcs: readonly number[] = []): Words | undefined {
  const supplies = ({ rules, about }: ParsedFile): boolean =>
    rules.some(({ name }) => name === production) &&
    (rfcs.length === 0 || about.number === undefined || standsFor(about, rfcs));
  for (const [name, edition] of editions) {
    if (!filesByEdition.has(edition)) {
      filesByEdition.set(edition, read(textsOf(edition), { builtIn: Infinity }).candidates.files);
    }
    if (filesByEdition.get(edition)!.some(supplies))
      return words`${flag("edition")} ${name} defines it`;
  }
  return undefined;
}

function builtInText(name: string): GrammarText {
  return { name, text: readFileSync(new URL(name, grammarFolder), "utf8") };
}
