// `[minLength: N]` and `[maxLength: N]`, which stand at the end of a rule.

import type { Bounds } from "../../automata/lengths.js";
import { budgets } from "../../budgets.js";
import type { Findings } from "../parse-rules.js";
import type { Snippet } from "./classes.js";

const wellFormed = /^\[\s*(min|max)Length:\s*(\d+)\s*\]$/;

/** Square brackets that were meant as a limit, rightly written or not. */
const meantAsLimit = [
  /^\[\s*m(?:ax|in)[-_ ]?len/i,
  /^\[\s*(?:m(?:ax|in)[a-z_ -]{0,12}|len[a-z]{0,3}|limit|size)[:=<>\s]+-?\d/i,
  /^\[[A-Za-z]{5,}: \d+\]$/,
];

export function looksLikeLimit(brackets: string): boolean {
  return meantAsLimit.some((pattern) => pattern.test(brackets));
}

export function reportMisplacedLimit(findings: Findings, written: Snippet): void {
  if (!isWellFormed(findings, written)) return;
  const advice = "move it there, or give the part that it is meant for a rule of its own";
  findings.error(
    written.at,
    "a limit stands at the end of a rule, and applies to all of it",
    advice,
  );
}

/** What the limits at the end of a rule allow. */
export function lengthsOf(findings: Findings, all: readonly Snippet[]): Bounds | undefined {
  const numbers = new Map<string, number>();
  for (const { at, text } of all.filter((written) => isWellFormed(findings, written))) {
    const [, kind = "", digits] = wellFormed.exec(text)!;
    if (numbers.has(kind))
      findings.error(at, `this rule has a ${kind}Length already`, "leave one out");
    if (Number(digits) > budgets.statedLength) {
      const most = budgets.statedLength.toLocaleString("en-US");
      findings.error(at, `a limit may be up to ${most}`, "write a lower one, or leave it out");
    }
    numbers.set(kind, Number(digits));
  }
  const [min = 0, max = Infinity] = [numbers.get("min"), numbers.get("max")];
  if (min > max) {
    const advice = `write [minLength: ${max}] [maxLength: ${min}]`;
    findings.error(all.at(-1)!.at, `the minimum of ${min} is above the maximum of ${max}`, advice);
  }
  return min > 0 || max < Infinity ? { min, max } : undefined;
}

/** Reports a near miss, with the spelling that is likely meant. */
function isWellFormed(findings: Findings, { at, text }: Snippet): boolean {
  if (wellFormed.test(text)) return true;
  if (/byte|octet|utf|\d *[km]?i?b\b/i.test(text)) {
    const advice =
      "use a maxLength if all of the rule's characters are ASCII, and otherwise check the size separately";
    findings.error(at, "a limit counts code points, and cannot count bytes", advice);
    return false;
  }
  const [first = "N", second] = text.replace(/(?<=\d)[,_](?=\d{3}\b)/g, "").match(/\d+/g) ?? [];
  const isMin = /^\[\s*min/i.test(text);
  const isExact = /^\[\s*(?:len[a-z]*|size)\s*[:=]/i.test(text);
  const [min, max] =
    second === undefined
      ? [isMin || isExact ? first : undefined, isMin ? undefined : first]
      : [first, second].sort((a, b) => Number(a) - Number(b));
  const meant = [min && `[minLength: ${min}]`, max && `[maxLength: ${max}]`].filter(Boolean);
  findings.error(
    at,
    "this is no limit as it stands",
    `write ${meant.join(" ")} at the end of the rule`,
  );
  return false;
}
