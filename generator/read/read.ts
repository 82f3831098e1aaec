import type { Complaint } from "../report/errors.js";
import { decode } from "./decode.js";
import { type ParsedFile, parseFile } from "./file.js";
import { layerOf } from "./layer.js";
import { withNamesResolved } from "./names.js";
import { overlay } from "./overlay.js";
import type { Grammar } from "./syntax.js";

/** A grammar in memory, as text or as bytes. It may be in any form that a file may be in. */
export interface GrammarText {
  /** What messages and the generated header call it. */
  readonly name: string;
  readonly text: string | Uint8Array;
}

export interface Reading {
  readonly grammar: Grammar;
  /** For each file, the names that it defines. The grammar's other names are core rules of ABNF. */
  readonly namesByFile: readonly (readonly string[])[];
  /** About the files as a whole. Each production has its own doubts. */
  readonly notes: readonly Complaint[];
}

/**
 * The read stage: bytes to text to productions, with each file laid over the ones before it.
 * `coreRules` are added if any file is in ABNF.
 */
export function read(
  texts: readonly GrammarText[],
  keepGoing = false,
  coreRules?: GrammarText,
): Reading {
  const parse = ({ name, text }: GrammarText): ParsedFile => parseFile(decode(name, text));
  const parsed = texts.map(parse);
  const core = parsed.some(({ notation }) => notation === "abnf") && coreRules && parse(coreRules);
  const files = core ? withNamesResolved(parsed, core) : parsed;

  const namesIn = ({ rules }: ParsedFile): string[] => rules.map((rule) => rule.name);
  const namesByFile = files.map(namesIn);
  const defined = new Set([...namesByFile.flat(), ...(core ? namesIn(core) : [])]);
  const layers = files.map((file) => layerOf(file, defined, keepGoing));
  return {
    grammar: overlay(layers, core ? layerOf(core, defined, false).grammar : new Map()),
    namesByFile,
    notes: layers.flatMap((layer) => layer.notes),
  };
}
