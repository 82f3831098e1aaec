import { type Located, warningAt } from "../../report/diagnostic.js";
import {
  errorCounter,
  Findings,
  type Parsed,
  parseSpan,
  withMarkupDiagnostics,
} from "../parse-rules.js";
import type { Passage } from "../passage.js";
import type { LooseLine, Rule } from "../rule.js";
import type { TerminalsMark } from "../terminals.js";
import { parse } from "./expression.js";
import { NodeBuilder } from "./nodes.js";
import { type Line, segmentsOf } from "./outline.js";
import { explainStop, looksLikeRex } from "./unexpected.js";

/** Literals and classes, which stay as they are, or else a run of space. */
const keptOrBlank = /('[^']*'|"[^"]*"|\[[^\]]*\])|[\s\u200B]+/g;

/** The EBNF rules of a passage. `published` says that it is someone else's, and cannot be fixed. */
export function parseEbnf(passage: Passage, published: boolean): Parsed {
  const { hasCaseFlag, ...parsed } = parseRules(passage, published, false);
  if (!hasCaseFlag) return parsed;
  // What `'a'i` means is not known until the names of all files are, so both readings are kept.
  const others = parseRules(passage, published, true).rules;
  return {
    ...parsed,
    rules: parsed.rules.map((rule, index) => ({ ...rule, ifIIsName: others[index] })),
  };
}

function parseRules(
  passage: Passage,
  published: boolean,
  iIsName: boolean,
): Parsed & { hasCaseFlag: boolean } {
  // No-break spaces around a `::=` give away text that was pasted from a web page.
  const pasted = /\xA0\s{0,8}::=|::=\s{0,3}\xA0/.test(passage.text);
  const isRex = looksLikeRex(passage.text);
  const countError = errorCounter();
  const rules: Rule[] = [];
  const starts: number[] = [];
  const strays: Located[] = [];
  const marks: TerminalsMark[] = [];
  let hasCaseFlag = false;

  for (const segment of segmentsOf(passage, isRex, !published)) {
    if (segment.kind === "terminals") {
      marks.push({ offset: passage.offsetOf(segment.at), isDirective: segment.isDirective });
      continue;
    }
    if (segment.kind === "stray") {
      strays.push(segment.error);
      countError(segment.error);
      continue;
    }

    const findings = new Findings(passage, segment.bodyAt);
    const build = new NodeBuilder(segment.body, findings, { published, pasted, iIsName });
    const alternatives = parseSpan(segment, findings, {
      parse: (body) => parse(body, { build }),
      explain: (body, at, placeOf) => explainStop(body, at, placeOf, isRex),
    });
    const { errors, diagnostics, bracketed } = findings;
    hasCaseFlag ||= build.hasCaseFlag;
    const isParsed = alternatives.length > 0;
    if (!isParsed) countError(errors.at(-1)!);
    if (segment.kind === "pass") {
      for (const error of errors) strays.push(error);
      continue;
    }
    if (segment.ambiguousLabelAt !== undefined)
      diagnostics.push(labelWarning(passage, segment.ambiguousLabelAt, segment.name));
    starts.push(segment.at);
    rules.push({
      ...passage.placeOf(segment.at),
      name: segment.name,
      label: segment.label,
      operator: "::=",
      alternatives,
      lengths: build.lengths,
      rhs: isParsed ? rhsOf(segment.body) : "",
      looseLines: isParsed
        ? segment.looseLines.map((line) => looseLineOf(passage, line, segment.at))
        : [],
      constraints: [...(segment.constraints ?? []), ...(passage.extract.constraints ?? [])],
      errors,
      diagnostics,
      bracketed,
    });
    // What follows a mistake in a table's cell is more likely prose than another rule.
    if (!isParsed && passage.extract.kind === "rule") break;
  }
  return { rules: withMarkupDiagnostics(rules, starts, passage), strays, marks, hasCaseFlag };
}

function rhsOf(body: string): string {
  return body.replace(keptOrBlank, (_, kept?: string) => kept?.replaceAll("\n", "") ?? " ").trim();
}

function labelWarning(passage: Passage, at: number, name: string): Located {
  const advice = "if it is the next rule's label, make it a number such as [12]";
  return warningAt("label", passage.placeOf(at), `this is read as a class of ${name}`, advice);
}

function looseLineOf(passage: Passage, { at, end }: Line, ruleAt: number): LooseLine {
  const { text } = passage;
  const startOfLine = (index: number): number =>
    index <= 0 ? 0 : text.lastIndexOf("\n", index - 1) + 1;
  const indentAt = (index: number): number =>
    text.slice(startOfLine(index), index + 1).search(/\S/);
  const start = startOfLine(at);
  return {
    ...passage.placeOf(at),
    text: text.slice(at, end).trimEnd(),
    indented: indentAt(at) > indentAt(ruleAt),
    setOff: text.slice(startOfLine(start - 1), start).trim() === "",
  };
}
