import { type Located, noteAt } from "../../report/diagnostic.js";
import { type Alternatives, isProse } from "../../syntax/tree.js";
import {
  errorCounter,
  Findings,
  type Parsed,
  parseSpan,
  rewriteAdvice,
  type Span,
  withMarkupDiagnostics,
} from "../parse-rules.js";
import type { Passage } from "../passage.js";
import type { Rule } from "../rule.js";
import { quoted } from "./detect.js";
import { parse } from "./elements.js";
import { ElementBuilder } from "./nodes.js";
import { segmentsOf } from "./outline.js";
import { citation, pointerIn } from "./prose.js";
import { explainStop } from "./unexpected.js";

/** The ABNF rules of a passage. `published` says that it is someone else's, and cannot be fixed. */
export function parseAbnf(passage: Passage, published: boolean): Parsed {
  const countError = errorCounter();
  const rules: Rule[] = [];
  const starts: number[] = [];
  const strays: Located[] = [];

  for (const segment of segmentsOf(passage, published)) {
    if (segment.kind === "stray") {
      strays.push(segment.error);
      countError(segment.error);
      continue;
    }
    const findings = new Findings(passage, segment.bodyAt);
    const build = new ElementBuilder(findings, citationFinder(passage.text, segment));
    const alternatives = parseSpan(segment, findings, {
      parse: (body) => parse(body, { build, published }),
      withoutProse,
      explain: (body, at, placeOf) => explainStop(body, at, placeOf, published),
    });
    const { errors, diagnostics } = findings;
    if (alternatives.length === 0) countError(errors.at(-1)!);
    const { operator } = segment;
    const isReversed = operator === "/=";
    if (isReversed) {
      const message = `"/=" is not ABNF, and is read as "=/", which adds to ${segment.name}`;
      diagnostics.push(noteAt("operator", passage.placeOf(segment.at), message, rewriteAdvice));
    }
    starts.push(segment.at);
    rules.push({
      ...passage.placeOf(segment.at),
      name: segment.name,
      label: undefined,
      operator: isReversed ? "=/" : operator,
      alternatives: segment.operator === "=" ? asPointer(alternatives) : alternatives,
      rhs: segment.body.replace(/("[^"\n]*")|\s+/g, (_, kept?: string) => kept ?? " ").trim(),
      looseLines: [],
      errors,
      diagnostics,
      bracketed: [],
    });
  }
  return { rules: withMarkupDiagnostics(rules, starts, passage), strays, marks: [] };
}

function withoutProse(body: string): string {
  return body.replace(new RegExp(quoted, "g"), (text) =>
    text.startsWith("<") ? " ".repeat(text.length) : text,
  );
}

/** A rule that is nothing but prose may say that it is defined elsewhere. */
function asPointer(alternatives: Alternatives): Alternatives {
  const [only, other] = alternatives.flat();
  if (other || only?.kind !== "reference" || !isProse(only.name)) return alternatives;
  const { source, offset, name: text, cited: inComment } = only;
  const pointer = text.length < 1000 && pointerIn(text);
  if (!pointer) return alternatives;
  return [
    [{ kind: "pointer", source, offset, text, ...pointer, cited: pointer.cited ?? inComment }],
  ];
}

/** Gives the document that a rule's comment cites for a name, as in `to = mailbox ; see RFC 5322`. */
function citationFinder(
  text: string,
  { bodyAt, body }: Span,
): (name: string) => string | undefined {
  const end = bodyAt + body.length;
  const below = /^[^\n]*(?:\n[ \t]+;[^\n]*)*/.exec(text.slice(end, end + 1000))![0];
  const comments =
    (text.slice(bodyAt, end).slice(-1000) + below).match(/;[^\n]*/g)?.join(" ") ?? "";
  const cited = comments.match(citation)?.find((one) => /RFC|\[[A-Z]/.test(one));
  const words = new Set([body.trim(), ...comments.split(/[^\w-]+/)]);
  return (name) => (words.has(name) ? cited : undefined);
}
