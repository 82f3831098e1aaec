import { coreRulesFile, type Edition } from "../editions.js";
import type { Source } from "../report/place.js";
import { type ParsedFile, parseFile } from "./file.js";

/** The files in `grammar/`, by name. */
export type BuiltIns = ReadonlyMap<string, Source>;

/** All the files of a grammar. */
export interface Documents {
  readonly edition: Edition | undefined;
  readonly imports: readonly Edition[];
  readonly texts: readonly Source[];
  readonly builtIns: BuiltIns;
}

export interface ParsedFiles {
  /** The edition's files, and then the user's. */
  readonly files: readonly ParsedFile[];
  /** The core rules of ABNF, if any file is in ABNF. */
  readonly core: ParsedFile | undefined;
  /** The files of each imported edition, which has its own copy of the core rules. */
  readonly imports: ReadonlyMap<Edition, ParsedFiles>;
}

/** Decodes each file, takes its rules out of any markup, and parses them. */
export function parseFiles(documents: Documents): ParsedFiles {
  const { edition, texts, builtIns } = documents;
  const imports = new Map(documents.imports.map((one) => [one, parseImport(one, builtIns)]));
  const imported = [...imports.values()].flatMap(({ files }) => files);
  const defined = new Set(imported.flatMap(({ rules }) => rules.map(({ name }) => name)));
  const parse = (source: Source, isBuiltIn: boolean): ParsedFile => {
    const file = parseFile(source, isBuiltIn, defined);
    for (const rule of file.rules) defined.add(rule.name);
    return file;
  };
  const parseBuiltIn = (name: string): ParsedFile => parse(builtIns.get(name)!, true);
  const files = [
    ...(edition?.files ?? []).map(parseBuiltIn),
    ...texts.map((text) => parse(text, false)),
  ];
  const hasAbnf = [...imported, ...files].some(({ notation }) => notation === "abnf");
  return { files, core: hasAbnf ? parseBuiltIn(coreRulesFile) : undefined, imports };
}

function parseImport(edition: Edition, builtIns: BuiltIns): ParsedFiles {
  const { files, core, imports } = parseFiles({ edition, imports: [], texts: [], builtIns });
  const mark = (file: ParsedFile): ParsedFile => ({ ...file, importedFrom: edition });
  return { files: files.map(mark), core: core && mark(core), imports };
}
