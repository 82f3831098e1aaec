import type { Located } from "../report/diagnostic.js";
import { Candidates } from "../resolve/candidates.js";
import { decode } from "./decode.js";
import { definitionsOf } from "../resolve/definitions.js";
import { type ParsedFile, parseFile } from "./file.js";
import { link, type Linked } from "../resolve/link.js";

/** A grammar in memory, as text or as bytes. It may be in any form that a file may be in. */
export interface GrammarText {
  /** What messages and the generated header call it. */
  readonly name: string;
  readonly text: string | Uint8Array;
}

export interface Reading extends Linked {
  /** About the files as a whole. Each production has its own doubts. */
  readonly notes: readonly Located[];
  /** What `link` needs, if it has to be run again. */
  readonly candidates: Candidates;
}

export interface ReadOptions {
  readonly keepGoing?: boolean | undefined;
  /** They are added if any file is in ABNF. */
  readonly coreRules?: GrammarText;
  /** How many of the texts, from the first, are an edition's. */
  readonly builtIn?: number;
}

/** The read stage: bytes to text to productions, with each file laid over the ones before it. */
export function read(
  texts: readonly GrammarText[],
  { keepGoing = false, coreRules, builtIn = 0 }: ReadOptions = {},
): Reading {
  const defined = new Set<string>();
  const parse = ({ name, text }: GrammarText, isBuiltIn: boolean): ParsedFile => {
    const file = parseFile(decode(name, text), isBuiltIn, defined);
    for (const rule of file.rules) defined.add(rule.name);
    return file;
  };
  const files = texts.map((text, index) => parse(text, index < builtIn));
  const hasAbnf = files.some(({ notation }) => notation === "abnf");
  const core = hasAbnf && coreRules ? parse(coreRules, true) : undefined;

  const all = (core ? [...files, core] : files).map((file) =>
    definitionsOf(file, defined, keepGoing),
  );
  const candidates = new Candidates(
    files,
    core,
    all.flatMap(({ definitions }) => definitions),
  );
  return { ...link(candidates), candidates, notes: all.flatMap(({ notes }) => notes) };
}
