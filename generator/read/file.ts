import type { Complaint } from "../report/errors.js";
import type { Source } from "../report/place.js";
import type { Extract } from "./extract.js";
import { type Content, contentOf } from "./forms/forms.js";
import { parseExtract } from "./notation.js";
import { looksLikeGrammar, nothingFound } from "./nothing-found.js";
import type { Parsed } from "./rules.js";
import type { Fault, Rule } from "./syntax.js";

/** A rule, and the kind of extract that it was found in. */
export interface FoundRule extends Rule {
  readonly foundIn: Extract["kind"];
}

/** The rules of one file, before anything is known about the other files. */
export interface ParsedFile {
  readonly source: Source;
  readonly form: Content["form"];
  readonly rules: readonly FoundRule[];
  /** Syntax errors that are in no rule. */
  readonly strays: readonly Fault[];
  readonly notes: readonly Complaint[];
  /** The offset below which the rules are terminals, or 0 if the file does not say. */
  readonly terminalsFrom: number;
}

export function parseFile(source: Source): ParsedFile {
  const { form, extracts, includes } = contentOf(source);
  const notes: Complaint[] = [];
  const kept: (Parsed & { rules: FoundRule[] })[] = [];
  for (const extract of extracts) {
    const parsed = parseExtract(source, extract, form === "page");
    const rules = parsed.rules.map((rule) => ({ ...rule, foundIn: extract.kind }));
    const [[stray], [first]] = [parsed.strays, rules];
    const startsBadly = stray && stray.place.offset < (first?.offset ?? Infinity);
    if (extract.kind !== "sample" || !startsBadly) kept.push({ ...parsed, rules });
    else if (rules.length > 1) {
      notes.push({ ...stray, message: "this block does not start with a rule, and is left out" });
    }
  }

  const rules = withoutIllustrations(kept.flatMap((parsed) => parsed.rules));
  const strays = kept.flatMap((parsed) => parsed.strays);
  if (rules.length === 0) throw nothingFound(source, form, includes, strays);
  for (const place of includes.filter(looksLikeGrammar)) {
    notes.push({ place, message: `more rules may be in ${place.path}, which is not read` });
  }
  const marks = kept.flatMap(({ terminals }) => terminals);
  const terminalsFrom = marks.find((offset) => offset > rules[0]!.offset) ?? 0;
  return { source, form, rules, strays, notes, terminalsFrom };
}

/** `symbol ::= expression` shows the notation: plain words that no other rule has a part in. */
function withoutIllustrations(rules: readonly FoundRule[]): FoundRule[] {
  const isWords = ({ foundIn, name, spelling, faults }: FoundRule): boolean =>
    foundIn === "sample" && faults.length === 0 && /^[a-z][a-z ]*$/.test(`${name} ${spelling}`);
  if (!rules.some(isWords)) return [...rules];
  const counts = new Map<string, number>();
  const wordsOf = (rule: Rule): string[] => [rule.name, ...(rule.spelling.match(/[\w-]+/g) ?? [])];
  for (const word of rules.flatMap(wordsOf)) counts.set(word, (counts.get(word) ?? 0) + 1);
  const defined = new Set(rules.map((rule) => rule.name));
  const standsAlone = (rule: Rule): boolean =>
    counts.get(rule.name) === 1 &&
    !wordsOf(rule)
      .slice(1)
      .some((word) => defined.has(word));
  return rules.filter((rule) => !isWords(rule) || !standsAlone(rule));
}
