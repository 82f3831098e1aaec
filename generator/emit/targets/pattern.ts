import type { CharSet } from "refa";
import { restrict } from "../../compile/dfa.js";
import type { Language } from "../../compile/language.js";
import { factor, roll } from "../../compile/regex-rewrites.js";
import type { Regex } from "../../compile/regex-tree.js";
import { regexOf } from "../../compile/regex.js";
import { LimitExceeded, limits } from "../../limits.js";
import { alternativesOf, isOneTerm } from "./classes.js";
import { type Run, runsOf } from "./runs.js";
import type { Target } from "./targets.js";

/** An anchored pattern for the strings of a language that have no code point outside `universe`. */
export function patternOf(language: Language, universe: CharSet, target: Target): string {
  const regex = roll(factor(regexOf(restrict(language, universe))));
  const group = (alternatives: readonly string[]): string =>
    `${target.group}${alternatives.join("|")})`;
  const classes = new Map<CharSet, string[]>();
  let length = 0;

  const waysFor = (set: CharSet): string[] => {
    const ways = classes.get(set) ?? alternativesOf(set, universe, target);
    classes.set(set, ways);
    if ((length += ways.join("|").length) <= limits.regexLength) return ways;
    throw new LimitExceeded(limits.regexLength, "characters in its regex");
  };

  const writeRun = (run: Run): string => {
    const ways = waysFor(run.set);
    const isOnce = run.min === 1 && run.max === 1;
    const bare = isOneTerm(run.set, target) || (isOnce && ways.length === 1);
    return repeated(bare ? ways[0]! : group(ways), run, target);
  };

  /** What stands between the bars, or the brackets, round a regex. */
  const choicesOf = (part: Regex): string[] => {
    if (part.kind === "class") return waysFor(part.set);
    return part.kind === "choice" ? part.items.flatMap(choicesOf) : [write(part)];
  };

  const write = (part: Regex): string =>
    runsOf(part)
      .map((term) => {
        if ("min" in term) return writeRun(term);
        return term.kind === "repeat"
          ? group(choicesOf(term.item)) + term.mark
          : group(choicesOf(term));
      })
      .join("");

  const [start, end] = target.anchors;
  const source = start + write(regex) + end;
  target.check?.(regex, source);
  return target.embed?.(source) ?? source;
}

/** A term as often as a run has it, with a count if that is shorter. */
function repeated(term: string, { min, max }: Run, target: Target): string {
  const optional = (count: number): string => {
    if (count <= 1) return `${term}?`.repeat(count);
    return `${target.group}${term}${optional(count - 1)})?`;
  };
  const speltOut =
    max === Infinity
      ? `${term.repeat(Math.max(min, 1))}${min === 0 ? "*" : "+"}`
      : term.repeat(min) + optional(max - min);
  const counted = `${term}{${min}${min === max ? "" : `,${max === Infinity ? "" : max}`}}`;
  return counted.length < speltOut.length && !target.frail ? counted : speltOut;
}
