import { Buffer } from "node:buffer";
import { chooseAmong, placesChosenAt, withoutClashes } from "../diagnose/choices.js";
import { limitDepth } from "../passes/depth.js";
import { withUtf8Rules } from "../passes/utf8.js";
import { defaultEdition, type Edition, editionLike, editions } from "../editions.js";
import { limits } from "../limits.js";
import type { Sources } from "../plan/request.js";
import { link, type Linked } from "../resolve/link.js";
import { type GrammarText, read, type Reading } from "../documents/documents.js";
import { type Grammar, namesLike, namesToAskFor } from "../syntax/tree.js";
import { clauses, flag, type Located, words } from "../report/diagnostic.js";
import { FileError, UsageError } from "../report/errors.js";
import { didYouMean } from "../report/nearest.js";
import type { Place } from "../report/place.js";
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
  const reading = read(texts, { keepGoing, builtIn, coreRules: coreRules() });
  const { grammar, namesByFile, choices } = withChoicesMade(reading, (linked) => {
    const exact = withUtf8Rules(withoutClashes(linked.grammar, linked.choices, keepGoing), utf8);
    return maxDepth === undefined ? exact : limitDepth(exact, maxDepth);
  });
  return {
    grammar,
    choices,
    edition,
    fromFiles: [...new Set(namesByFile.slice(builtIn).flat())],
    written: new Set(namesByFile.flat()),
    supplier: editionHint,
    notes: reading.notes,
    strict: options.strict ?? false,
  };
}

/**
 * A line such as `name = <see RFC 5954>` chooses only where there would be a note. That is not known
 * until the definitions have been compiled, so the files are then linked again.
 */
function withChoicesMade(reading: Reading, applyPasses: (linked: Linked) => Grammar): Linked {
  const obeyed = new Set<Place>();
  for (let linked: Linked = reading; ; linked = link(reading.candidates, obeyed)) {
    const grammar = applyPasses(linked);
    const places = placesChosenAt(grammar, linked.choices);
    if (places.length === 0) return { ...linked, grammar };
    for (const place of places) obeyed.add(place);
  }
}

export function editionName({ edition, files = [] }: GrammarOptions): string | undefined {
  return edition ?? (files.length === 0 ? defaultEdition : undefined);
}

/** The production that a name means in the first grammar that has it. Throws if none has. */
export function requireProduction(
  name: string,
  ...all: readonly Sources[]
): { name: string; notes: Located[] } {
  for (const sources of all) {
    const names = namesLike(sources.grammar, name);
    if (names.length > 0) return chooseAmong(names, name, sources);
  }
  const hint = didYouMean(
    name,
    all.flatMap(({ grammar }) => namesToAskFor(grammar)),
  );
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
