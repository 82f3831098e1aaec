import type { Complaint } from "../report/errors.js";
import type { Source } from "../report/place.js";
import { withoutIllustrations } from "./ebnf/illustrations.js";
import { parseEbnf } from "./ebnf/parse.js";
import { type Content, contentOf } from "./forms/forms.js";
import { looksLikeGrammar, nothingFound } from "./nothing-found.js";
import { Passage } from "./passage.js";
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
  const { form, extracts, includes } = contentOf(source);
  const notes: Complaint[] = [];
  const kept = extracts.flatMap((extract) => {
    const parsed = parseEbnf(new Passage(source, extract), form === "page");
    const rules = parsed.rules.map((rule) => ({ ...rule, foundIn: extract.kind }));
    const [[stray], [first]] = [parsed.strays, rules];
    const startsBadly = stray && stray.place.offset < (first?.offset ?? Infinity);
    if (extract.kind !== "sample" || !startsBadly) return { ...parsed, rules };
    if (rules.length > 1) {
      notes.push({ ...stray, message: "this block does not start with a rule, and is left out" });
    }
    return [];
  });

  const rules = withoutIllustrations(kept.flatMap((parsed) => parsed.rules));
  const strays = kept.flatMap((parsed) => parsed.strays);
  if (rules.length === 0) throw nothingFound(source, form, includes, strays);
  for (const place of includes.filter(looksLikeGrammar)) {
    notes.push({ place, message: `more rules may be in ${place.path}, which is not read` });
  }
  const marks = kept.flatMap(({ terminals }) => terminals);
  return { source, form, rules, strays, notes, terminals: terminalsOf(rules, marks) };
}

/** The rules below the first mark that has a rule above it, or else below the only mark there is. */
function terminalsOf(
  rules: readonly FoundRule[],
  marks: readonly number[],
): Set<string> | undefined {
  const mark = marks.find((offset) => offset > rules[0]!.offset) ?? marks[0];
  if (mark === undefined) return undefined;
  return new Set(rules.filter(({ offset }) => offset > mark).map(({ name }) => name));
}
