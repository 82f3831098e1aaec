import {
  errorCounter,
  faultOf,
  Findings,
  type Parsed,
  parseSpan,
  withRemarks,
} from "../parse-rules.js";
import type { Passage } from "../passage.js";
import type { Alternatives, Fault, Rule } from "../syntax.js";
import { parse } from "./elements.js";
import { ElementBuilder } from "./nodes.js";
import { outlineOf } from "./outline.js";
import { explainStop } from "./unexpected.js";

/** Prose that starts with the name of a rule, as `<host, see [URI], Section 3.2.2>` does. */
const namedInProse = /^<\s*([A-Za-z][\w-]*)\s*(?:[>,;([]|(?:see|as|defined|from|in|per)\b)/;

/** The ABNF rules of a passage. */
export function parseAbnf(passage: Passage): Parsed {
  const countError = errorCounter();
  const rules: Rule[] = [];
  const starts: number[] = [];
  const strays: Fault[] = [];

  for (const part of outlineOf(passage.text)) {
    if (part.kind === "stray") {
      strays.push(faultOf(passage, part.mistake));
      countError(strays.at(-1)!);
      continue;
    }
    const findings = new Findings(passage, part.bodyAt);
    const build = new ElementBuilder(findings);
    const alternatives = parseSpan(part, findings, {
      parse: (body) => parse(body, { build }),
      explain: explainStop,
    });
    const { faults, doubts } = findings;
    if (alternatives.length === 0) countError(faults.at(-1)!);
    starts.push(part.at);
    rules.push({
      ...passage.placeOf(part.at),
      name: part.name,
      label: undefined,
      sign: part.sign,
      alternatives: part.sign === "=" ? asPointer(alternatives) : alternatives,
      spelling: part.body.replace(/("[^"\n]*")|\s+/g, (_, kept?: string) => kept ?? " ").trim(),
      looseLines: [],
      faults,
      doubts,
    });
  }
  return { rules: withRemarks(rules, starts, passage), strays, marks: [] };
}

/** A rule that is nothing but prose says that it is defined elsewhere. */
function asPointer(alternatives: Alternatives): Alternatives {
  const [only, other] = alternatives.flat();
  if (other || only?.kind !== "reference" || !only.name.startsWith("<")) return alternatives;
  const { source, offset, name: text } = only;
  return [[{ kind: "pointer", source, offset, text, target: namedInProse.exec(text)?.[1] }]];
}
