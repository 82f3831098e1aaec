import type { Edition } from "../editions.js";
import type { Extract } from "../parse/extract.js";
import { operatorAdvice, wrongOperator } from "../parse/parse-rules.js";
import { terminalsOf } from "../parse/terminals.js";
import { type Located, noteAt } from "../report/diagnostic.js";
import { fatalErrorAt } from "../report/errors.js";
import type { Source } from "../report/place.js";
import type { Content } from "./content.js";
import { firstConflictIn } from "./merge-conflict.js";
import { type About, aboutOf } from "./metadata.js";
import { looksLikeGrammar, nothingFound } from "./nothing-found.js";
import { recognize } from "./recognize.js";
import type { Found } from "./rules.js";
import { skippedRules, skippedRulesMessage } from "./skipped.js";

/** The rules of one file, before anything is known about the other files. */
export interface ParsedFile extends Pick<
  Content & Found,
  "isPublished" | "notation" | "headings" | "rules" | "strays"
> {
  readonly source: Source;
  readonly isBuiltIn: boolean;
  /** The edition that it belongs to, if that is imported. */
  readonly importedFrom?: Edition;
  readonly about: About;
  readonly notes: readonly Located[];
  /** The names of the rules that write out every character, if the file says which they are. */
  readonly terminals: ReadonlySet<string> | undefined;
}

/** `known` are the names that earlier files define. */
export function parseFile(
  source: Source,
  isBuiltIn: boolean,
  known: ReadonlySet<string>,
): ParsedFile {
  const found = recognize(source, known);
  const { notation, rules, strays, headings } = found;
  const conflict = mergeConflictNotes(source, found);
  const unread = skippedRules(source, found);
  if (rules.length === 0) throw nothingFound(source, found, unread);
  // If no rule has the right operator, the file is in another notation.
  if (rules.every(({ operator }) => operator === ":=")) {
    const isOwn = !found.isPublished && !found.isRfc;
    throw fatalErrorAt(rules[0]!, wrongOperator, operatorAdvice[isOwn ? "ownFile" : "file"]);
  }

  const notes = [
    ...conflict,
    ...(unread[0] ? [noteAt("skipped", unread[0], ...skippedRulesMessage(unread))] : []),
    ...(notation === "ebnf" ? noteOnAbnf(source, found.extracts) : []),
    ...found.includes.filter(looksLikeGrammar).map((place) => {
      return noteAt("include", place, `more rules may be in ${place.path}, which is not read`);
    }),
  ];
  const announcing = headings.filter(({ marksTerminals }) => marksTerminals);
  const marks = [
    ...found.marks,
    ...announcing.map(({ offset }) => ({ offset, isDirective: false })),
  ];
  const isPublished = found.isPublished || (found.isRfc === true && notation === "abnf");
  const about = aboutOf(notation === "abnf" && (isPublished || isBuiltIn) ? source.text : "");
  return {
    source,
    isPublished,
    notation,
    isBuiltIn,
    about,
    headings,
    rules,
    strays,
    notes,
    terminals: terminalsOf(rules, marks),
  };
}

export function isAbnfDocument({ notation, isPublished }: ParsedFile): boolean {
  return notation === "abnf" && isPublished;
}

/** Throws if a conflict may be why a file cannot be read. One in a comment or in prose does no harm. */
function mergeConflictNotes(source: Source, { rules, strays }: Found): Located[] {
  // In a document, a shorter marker is more likely a quotation or an underline.
  const offset = firstConflictIn(source.text, 3)?.offset;
  if (offset === undefined) return [];
  const report = [
    { source, offset },
    "this file has a merge conflict",
    "resolve it first",
  ] as const;
  if (!rules[0] || strays[0] || rules.some(({ errors }) => errors[0]))
    throw fatalErrorAt(...report);
  return [noteAt("merge conflict", ...report)];
}

function noteOnAbnf(source: Source, extracts: readonly Extract[]): Located[] {
  const block = extracts.find(({ kind, notation }) => kind === "text" && notation === "abnf");
  const message = "this ABNF is skipped, because the file has ::= rules too";
  return block ? [noteAt("skipped", { source, offset: block.pieces[0]!.offset }, message)] : [];
}
