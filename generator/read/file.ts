import { type Located, noteAt } from "../report/diagnostic.js";
import { refusalAt } from "../report/errors.js";
import type { Source } from "../report/place.js";
import { abnfIn } from "./abnf/file.js";
import { ebnfIn } from "./ebnf/file.js";
import type { Extract, Notation } from "./extract.js";
import { type Content, contentOf } from "./forms/forms.js";
import type { Heading } from "./headings.js";
import { looksLikeGrammar, nothingFound } from "./nothing-found.js";
import { wrongSign } from "./parse-rules.js";
import { passedOver, passedOverWords } from "./passed-over.js";
import { type FoundRule, referencesIn } from "./syntax.js";
import { terminalsOf } from "./terminals.js";

/** The rules of one file, before anything is known about the other files. */
export interface ParsedFile {
  readonly form: Content["form"];
  readonly notation: Notation;
  readonly isBuiltIn: boolean;
  readonly headings: readonly Heading[];
  readonly rules: readonly FoundRule[];
  /** Syntax errors that are in no rule. */
  readonly strays: readonly Located[];
  readonly notes: readonly Located[];
  /** The names of the rules that spell out every character, if the file says which they are. */
  readonly terminals: ReadonlySet<string> | undefined;
}

/**
 * A file has one notation. One that has both is EBNF, unless none of its `::=` rules could be
 * compiled, as when they are lines of ASN.1. `known` are the names that earlier files define.
 */
export function parseFile(
  source: Source,
  isBuiltIn: boolean,
  known: ReadonlySet<string>,
): ParsedFile {
  const content = contentOf(source);
  const { extracts, includes, headings, isRfc = false } = content;
  const code = extracts.filter(({ kind }) => kind === "code");
  const extractsIn = (notation: Notation): Extract[] =>
    extracts.filter((extract) => extract.notation === notation && extract.kind !== "code");

  const ebnf = ebnfIn(source, extractsIn("ebnf"), content.form === "page");
  const isGrounded = ({ name, alternatives, errors }: FoundRule): boolean =>
    errors.length === 0 &&
    alternatives
      .flat()
      .flatMap(referencesIn)
      .every((used) => used.name === name || known.has(used.name));
  const abnf = ebnf.rules.some(isGrounded) ? undefined : abnfIn(source, extractsIn("abnf"), isRfc);
  const isEbnf = !abnf || (ebnf.rules.length > 0 && abnf.rules.every(({ isGuess }) => isGuess));
  const { rules, strays } = isEbnf ? ebnf : abnf;
  const read = isEbnf || rules.length === 0 ? ebnf.read : extractsIn("abnf");
  const unread = passedOver(source, rules, read, code);
  if (rules.length === 0) throw nothingFound(source, content, unread, ebnf.strays[0]);
  // If no rule has the right sign, the file is in another notation.
  if (rules.every(({ sign }) => sign === ":=")) throw refusalAt(rules[0]!, wrongSign);

  const notes = [
    ...(unread[0] ? [noteAt("passed over", unread[0], ...passedOverWords(unread))] : []),
    ...(isEbnf ? noteOnAbnf(source, extractsIn("abnf")) : []),
    ...includes.filter(looksLikeGrammar).map((place) => {
      return noteAt("include", place, `more rules may be in ${place.path}, which is not read`);
    }),
  ];
  const announcing = headings.filter(({ marksTerminals }) => marksTerminals);
  const marks = [
    ...ebnf.marks,
    ...announcing.map(({ offset }) => ({ offset, isDirective: false })),
  ];
  const terminals = terminalsOf(rules, marks);
  const form = isRfc && !isEbnf ? "page" : content.form;
  return {
    form,
    notation: isEbnf ? "ebnf" : "abnf",
    isBuiltIn,
    headings,
    rules,
    strays,
    notes,
    terminals,
  };
}

function noteOnAbnf(source: Source, extracts: readonly Extract[]): Located[] {
  const offset = extracts.find(({ kind }) => kind === "text")?.pieces[0]!.offset;
  const message = "this ABNF is passed over, because the file has ::= rules too";
  return offset === undefined ? [] : [noteAt("passed over", { source, offset }, message)];
}
