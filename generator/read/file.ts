import type { Complaint } from "../report/errors.js";
import type { Source } from "../report/place.js";
import { withoutIllustrations } from "./ebnf/illustrations.js";
import { parseEbnf } from "./ebnf/parse.js";
import { type Content, contentOf } from "./forms/forms.js";
import { looksLikeGrammar, nothingFound } from "./nothing-found.js";
import { Passage } from "./passage.js";
import { passedOver, passedOverComplaint } from "./passed-over.js";
import { terminalsOf } from "./terminals.js";
import type { Fault, FoundRule } from "./syntax.js";

/** The rules of one file, before anything is known about the other files. */
export interface ParsedFile {
  readonly source: Source;
  readonly form: Content["form"];
  readonly rules: readonly FoundRule[];
  /** Syntax errors that are in no rule. */
  readonly strays: readonly Fault[];
  readonly notes: readonly Complaint[];
  /** The names of its terminals, if the file says which they are. */
  readonly terminals: ReadonlySet<string> | undefined;
}

export function parseFile(source: Source): ParsedFile {
  const content = contentOf(source);
  const { form, extracts, includes, headings } = content;
  const kept = extracts.flatMap((extract) => {
    if (extract.kind === "code") return [];
    const parsed = parseEbnf(new Passage(source, extract), form === "page");
    const rules = parsed.rules.map((rule) => ({ ...rule, foundIn: extract.kind }));
    const [[stray], [first]] = [parsed.strays, rules];
    const startsBadly = stray && stray.place.offset < (first?.offset ?? Infinity);
    return extract.kind === "sample" && startsBadly ? [] : { ...parsed, rules, extract };
  });

  const rules = withoutIllustrations(kept.flatMap((parsed) => parsed.rules));
  const strays = kept.flatMap((parsed) => parsed.strays);
  const read = kept.filter((parsed) => parsed.rules.length > 0).map(({ extract }) => extract);
  const code = extracts.filter(({ kind }) => kind === "code");
  const unread = passedOverComplaint(passedOver(source, rules, read, code));
  if (rules.length === 0) throw nothingFound(source, content, unread, strays[0]);

  const notes = [
    ...(unread ? [unread] : []),
    ...includes.filter(looksLikeGrammar).map((place) => {
      return { place, message: `more rules may be in ${place.path}, which is not read` };
    }),
  ];
  const marks = [
    ...kept.flatMap((parsed) => parsed.marks),
    ...headings.map((offset) => ({ offset, isDirective: false })),
  ];
  return { source, form, rules, strays, notes, terminals: terminalsOf(rules, marks) };
}
