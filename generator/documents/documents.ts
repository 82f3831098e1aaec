import { coreRulesFile, type Edition } from "../editions.js";
import { decode } from "./decode.js";
import { type ParsedFile, parseFile } from "./file.js";

/** A grammar in memory, as text or as bytes. It may be in any format that a file may be in. */
export interface GrammarText {
  /** What messages and the generated header call it. */
  readonly name: string;
  readonly text: string | Uint8Array;
}

/** The files in `grammar/`, by name. */
export type BuiltIns = ReadonlyMap<string, GrammarText>;

export interface ParsedFiles {
  /** The edition's files, and then the user's. */
  readonly files: readonly ParsedFile[];
  /** The core rules of ABNF, if any file is in ABNF. */
  readonly core: ParsedFile | undefined;
}

/** Decodes each file, takes its rules out of any markup, and parses them. */
export function parseFiles(
  edition: Edition | undefined,
  texts: readonly GrammarText[],
  builtIns: BuiltIns,
): ParsedFiles {
  const defined = new Set<string>();
  const parse = ({ name, text }: GrammarText, isBuiltIn: boolean): ParsedFile => {
    const file = parseFile(decode(name, text), isBuiltIn, defined);
    for (const rule of file.rules) defined.add(rule.name);
    return file;
  };
  const parseBuiltIn = (name: string): ParsedFile => parse(builtIns.get(name)!, true);
  const files = [
    ...(edition?.files ?? []).map(parseBuiltIn),
    ...texts.map((text) => parse(text, false)),
  ];
  const hasAbnf = files.some(({ notation }) => notation === "abnf");
  return { files, core: hasAbnf ? parseBuiltIn(coreRulesFile) : undefined };
}
