import { type Located, noteAt } from "../report/diagnostic.js";
import { refusalAt } from "../report/errors.js";
import type { Source } from "../report/place.js";
import { type About, aboutOf } from "./metadata.js";
import type { Extract } from "../parse/extract.js";
import { type Content, recognize } from "./recognize.js";
import type { Found } from "../parse/notation.js";
import { looksLikeGrammar, nothingFound } from "./nothing-found.js";
import { wrongSign } from "../parse/parse-rules.js";
import { passedOver, passedOverWords } from "./skipped.js";
import { terminalsOf } from "../parse/terminals.js";

/** The rules of one file, before anything is known about the other files. */
export interface ParsedFile extends Pick<
  Content & Found,
  "form" | "notation" | "headings" | "rules" | "strays"
> {
  readonly isBuiltIn: boolean;
  readonly about: About;
  readonly notes: readonly Located[];
  /** The names of the rules that spell out every character, if the file says which they are. */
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
  const unread = passedOver(source, found);
  if (rules.length === 0) throw nothingFound(source, found, unread);
  // If no rule has the right sign, the file is in another notation.
  if (rules.every(({ sign }) => sign === ":=")) throw refusalAt(rules[0]!, wrongSign);

  const notes = [
    ...(unread[0] ? [noteAt("passed over", unread[0], ...passedOverWords(unread))] : []),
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
  const form = found.isRfc && notation === "abnf" ? "page" : found.form;
  const about = aboutOf(notation === "abnf" && (form === "page" || isBuiltIn) ? source.text : "");
  return {
    form,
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

export function isAbnfPage({ notation, form }: ParsedFile): boolean {
  return notation === "abnf" && form === "page";
}

function noteOnAbnf(source: Source, extracts: readonly Extract[]): Located[] {
  const block = extracts.find(({ kind, notation }) => kind === "text" && notation === "abnf");
  const message = "this ABNF is passed over, because the file has ::= rules too";
  return block ? [noteAt("passed over", { source, offset: block.pieces[0]!.offset }, message)] : [];
}
