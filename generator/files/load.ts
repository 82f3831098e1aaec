import { Buffer } from "node:buffer";
import { limitDepth } from "../compile/depth.js";
import { withoutClashes } from "../compile/rivals.js";
import { withUtf8Rules } from "../compile/utf8.js";
import { defaultEdition, type Edition, editionLike, editions } from "../editions.js";
import { limits } from "../limits.js";
import type { Sources } from "../plan/request.js";
import { type GrammarText, read } from "../read/read.js";
import { findName, type Grammar, namesToAskFor } from "../read/syntax.js";
import { clauses, flag, words } from "../report/diagnostic.js";
import { FileError, UsageError } from "../report/errors.js";
import { didYouMean } from "../report/nearest.js";
import { coreRules, editionHint, textsOf } from "./editions.js";
import { hasCode } from "./file-error.js";
import { chunksOf, inputName, requireOneReader } from "./input.js";
import { type ReadingOptions, requireDepth } from "./reading.js";

/** An edition with files laid over it, in order. With neither, the grammar is `xml-1.0-5e`. */
export interface GrammarOptions extends ReadingOptions {
  readonly edition?: string | undefined;
  /** Paths, or grammars in memory. The path `-` is standard input. */
  readonly files?: readonly (string | GrammarText)[] | undefined;
}

export async function load(options: GrammarOptions): Promise<Sources> {
  requireDepth(options.maxDepth);
  const name = editionName(options);
  const edition = name === undefined ? undefined : editionNamed(name);
  requireOneReader(options.files ?? []);
  const texts = edition ? textsOf(edition) : [];
  for (const file of options.files ?? []) {
    texts.push(typeof file === "string" ? await readGrammar(file) : file);
  }
  const { keepGoing, maxDepth, utf8 = false } = options;
  const builtIn = edition?.files.length ?? 0;
  const { grammar, namesByFile, notes, rivalries } = read(texts, {
    keepGoing,
    builtIn,
    coreRules: coreRules(),
  });
  const fromFiles = [...new Set(namesByFile.slice(builtIn).flat())];
  const exact = withUtf8Rules(withoutClashes(grammar, rivalries, keepGoing), utf8);
  return {
    grammar: maxDepth === undefined ? exact : limitDepth(exact, maxDepth),
    rivalries,
    edition,
    fromFiles,
    written: new Set(namesByFile.flat()),
    supplier: editionHint,
    notes,
    strict: options.strict ?? false,
  };
}

export function editionName({ edition, files = [] }: GrammarOptions): string | undefined {
  return edition ?? (files.length === 0 ? defaultEdition : undefined);
}

/** The name as one of the grammars spells it. Throws if none of them defines it. */
export function requireProduction(name: string, grammars: readonly Grammar[]): string {
  const found = grammars.map((grammar) => findName(grammar, name)).find(Boolean);
  if (found !== undefined) return found;
  const hint = didYouMean(name, grammars.flatMap(namesToAskFor));
  throw new UsageError(clauses(`there is no production ${name}`, hint));
}

function editionNamed(name: string): Edition {
  const edition = editions.get(name);
  if (edition) return edition;
  const like = editionLike(name);
  const hint = like ? `did you mean ${like}?` : `choose from ${[...editions.keys()].join(", ")}`;
  throw new UsageError(`there is no edition ${name}; ${hint}`);
}

/** Stops reading once the limit is passed, so that an endless file is refused like a large one. */
async function readGrammar(path: string): Promise<GrammarText> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of chunksOf(path)) {
      chunks.push(chunk);
      if ((size += chunk.length) > limits.fileBytes) break;
    }
  } catch (error) {
    const like = editionLike(path);
    if (!like || !(error instanceof FileError && hasCode(error.cause, "ENOENT"))) throw error;
    throw new FileError(
      path,
      words`there is no such file; for the edition, write ${flag("edition")} ${like}`,
      {
        cause: error.cause,
      },
    );
  }
  return { name: inputName(path), text: Buffer.concat(chunks) };
}
