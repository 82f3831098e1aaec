import type { Complaint } from "../report/errors.js";
import { decode } from "./decode.js";
import { parseFile } from "./file.js";
import { layerOf } from "./layer.js";
import { overlay } from "./overlay.js";
import type { Grammar } from "./syntax.js";

/** A grammar in memory: EBNF, or a page of HTML, xmlspec or Markdown, as text or as bytes. */
export interface GrammarText {
  /** What messages and the generated header call it. */
  readonly name: string;
  readonly text: string | Uint8Array;
}

export interface Reading {
  readonly grammar: Grammar;
  /** For each file, the names that it defines. */
  readonly namesByFile: readonly (readonly string[])[];
  /** About the files. Each production has its own. */
  readonly notes: readonly Complaint[];
}

/** The read stage: bytes to text to productions, with each file laid over the ones before it. */
export function read(texts: readonly GrammarText[], keepGoing = false): Reading {
  const files = texts.map(({ name, text }) => parseFile(decode(name, text)));
  const namesByFile = files.map(({ rules }) => rules.map((rule) => rule.name));
  const defined = new Set(namesByFile.flat());
  const layers = files.map((file) => layerOf(file, defined, keepGoing));
  return {
    grammar: overlay(layers.map((layer) => layer.grammar)),
    namesByFile,
    notes: layers.flatMap((layer) => layer.notes),
  };
}
