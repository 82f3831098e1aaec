import type { Complaint } from "../report/errors.js";
import type { Source } from "../report/place.js";
import { abnfIn } from "./abnf/file.js";
import { ebnfIn } from "./ebnf/file.js";
import type { Extract, Notation } from "./extract.js";
import { type Content, contentOf } from "./forms/forms.js";
import { looksLikeGrammar, nothingFound } from "./nothing-found.js";
import { passedOver, passedOverComplaint } from "./passed-over.js";
import type { Fault, FoundRule } from "./syntax.js";
import { terminalsOf } from "./terminals.js";

/** The rules of one file, before anything is known about the other files. */
export interface ParsedFile {
  readonly form: Content["form"];
  readonly notation: Notation;
  readonly rules: readonly FoundRule[];
  /** Syntax errors that are in no rule. */
  readonly strays: readonly Fault[];
  readonly notes: readonly Complaint[];
  /** The names of the rules that spell out every character, if the file says which they are. */
  readonly terminals: ReadonlySet<string> | undefined;
}

/** A file has one notation. It is read as ABNF only if it has no `::=` rule. */
export function parseFile(source: Source): ParsedFile {
  const content = contentOf(source);
  const { form, extracts, includes, headings } = content;
  const code = extracts.filter(({ kind }) => kind === "code");
  const extractsIn = (notation: Notation): Extract[] =>
    extracts.filter((extract) => extract.notation === notation && extract.kind !== "code");

  const ebnf = ebnfIn(source, extractsIn("ebnf"), form === "page");
  const isEbnf = ebnf.rules.length > 0;
  const { rules, strays } = isEbnf ? ebnf : abnfIn(source, extractsIn("abnf"));
  const read = isEbnf || rules.length === 0 ? ebnf.read : [...ebnf.read, ...extractsIn("abnf")];
  const unread = passedOverComplaint(passedOver(source, rules, read, code));
  if (rules.length === 0) throw nothingFound(source, content, unread, ebnf.strays[0]);

  const notes = [
    ...(unread ? [unread] : []),
    ...(isEbnf ? noteOnAbnf(source, extractsIn("abnf")) : []),
    ...includes.filter(looksLikeGrammar).map((place) => {
      return { place, message: `more rules may be in ${place.path}, which is not read` };
    }),
  ];
  const marks = [...ebnf.marks, ...headings.map((offset) => ({ offset, isDirective: false }))];
  const terminals = terminalsOf(rules, marks);
  return { form, notation: isEbnf ? "ebnf" : "abnf", rules, strays, notes, terminals };
}

function noteOnAbnf(source: Source, extracts: readonly Extract[]): Complaint[] {
  const offset = extracts.find(({ kind }) => kind === "text")?.pieces[0]!.offset;
  const message = "this ABNF is passed over, because the file has ::= rules too";
  return offset === undefined ? [] : [{ place: { source, offset }, message }];
}
