import { readFileSync } from "node:fs";
import { type Edition, editions } from "../editions.js";
import { type GrammarText, read } from "../read/read.js";
import type { Grammar } from "../read/syntax.js";

const grammarFolder = new URL("../../grammar/", import.meta.url);
const grammars = new Map<Edition, Grammar>();

export function textsOf({ files }: Edition): GrammarText[] {
  return files.map((name) => ({ name, text: readFileSync(new URL(name, grammarFolder), "utf8") }));
}

/** Says which edition has a production of this name, if one has. */
export function editionHint(production: string): string | undefined {
  for (const [name, edition] of editions) {
    if (!grammars.has(edition)) grammars.set(edition, read(textsOf(edition)).grammar);
    if (grammars.get(edition)!.has(production)) return `--edition ${name} defines it`;
  }
  return undefined;
}
