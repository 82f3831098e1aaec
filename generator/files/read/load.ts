import { Buffer } from "node:buffer";
import { budgets } from "../../budgets.js";
import {
  defaultEdition,
  type Edition,
  editionLike,
  editions,
  inEditionOrder,
} from "../../editions.js";
import { headerIndexIn } from "../../emit/header.js";
import { commandToPaste } from "../../emit/shell.js";
import type { Input } from "../../pipeline.js";
import { flag, words } from "../../report/diagnostic.js";
import { FileError, UsageError } from "../../report/errors.js";
import type { Source } from "../../report/place.js";
import { loadBuiltIns } from "./built-ins.js";
import { decode } from "./decode.js";
import { hasCode } from "../file-error.js";
import { chunksOf, inputName, requireOneReader } from "./input.js";
import { requireDepth, requireImporter, type SharedOptions } from "../reading.js";

/** A grammar in memory, as text or as bytes. It may be in any format that a file may be in. */
export interface GrammarText {
  /** What messages and the generated header call it. */
  readonly name: string;
  readonly text: string | Uint8Array;
}

/** An edition followed by files, each overriding what came before. With neither, the grammar is `xml-1.0-5e`. */
export interface GrammarOptions extends SharedOptions {
  readonly edition?: string | undefined;
  /** Paths, or grammars in memory. The path `-` is standard input. */
  readonly files?: readonly (string | GrammarText)[] | undefined;
}

/** Checks the options, and reads every file that the pipeline may need. */
export async function readInput(options: GrammarOptions): Promise<Input> {
  requireDepth(options.maxDepth);
  const name = editionName(options);
  const edition = name === undefined ? undefined : editionNamed(name);
  const imports = inEditionOrder(options.imports ?? []).map(editionNamed);
  requireImporter(options, options.files ?? []);
  requireOneReader(options.files ?? []);
  const texts: Source[] = [];
  for (const file of options.files ?? []) {
    const { name: fileName, text } = typeof file === "string" ? await readGrammar(file) : file;
    const source = await decode(fileName, text);
    refuseGeneratedModule(source);
    texts.push(source);
  }
  return { ...options, edition, imports, texts, builtIns: loadBuiltIns() };
}

export function editionName({ edition, files = [] }: GrammarOptions): string | undefined {
  return edition ?? (files.length === 0 ? defaultEdition : undefined);
}

export function editionNamed(name: string): Edition {
  const edition = editions.get(name);
  if (edition) return edition;
  const like = editionLike(name);
  const hint = like ? `did you mean ${like}?` : `choose from ${[...editions.keys()].join(", ")}`;
  throw new UsageError(`there is no edition ${name}; ${hint}`);
}

function refuseGeneratedModule({ name, text }: Source): void {
  if (headerIndexIn(text) === undefined) return;
  const args = ["update", name, "--edition", defaultEdition, "--check"];
  const command = commandToPaste(args, process.platform === "win32");
  const advice = `to see what another edition of XML would change in it, run: ${command}`;
  throw new FileError(
    name,
    `this is a module that xml-name-gen generated, and no grammar; ${advice}`,
  );
}

/** Stops reading once the budget is exceeded, so that an endless file is refused like a large one. */
async function readGrammar(path: string): Promise<GrammarText> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of chunksOf(path)) {
      chunks.push(chunk);
      if ((size += chunk.length) > budgets.fileBytes) break;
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
