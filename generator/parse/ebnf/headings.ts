import { warningAt } from "../../report/diagnostic.js";
import { quote } from "../../runtime/quote.js";
import type { Reference } from "../../syntax/tree.js";
import { syntaxError } from "../parse-rules.js";
import type { LooseLine, Rule } from "../rule.js";
import { nameOf } from "./tokens.js";

/**
 * Finishes a rule by deciding what each line of bare words below it is. The notation has no end
 * of rule, so `Names` on a line of its own may be a heading or one more term.
 */
export function resolveLooseLines(rule: Rule, defined: ReadonlySet<string>): Rule {
  if (rule.looseLines.length === 0) return rule;
  const { name, label } = rule;
  const last = [...rule.alternatives.at(-1)!];
  const [errors, diagnostics] = [[...rule.errors], [...rule.diagnostics]];
  let rhs = rule.rhs;

  for (const line of rule.looseLines) {
    const words = wordsOf(line);
    const known = words.filter((word) => defined.has(word.name)).length;
    const reading = readingOf(line, label !== undefined, defined);
    const text = quote(line.text);
    if (reading === "unclear") {
      const advice = `put it in ( ) if it belongs to ${name}, or in /* */ if it is a heading`;
      errors.push(syntaxError(line, `cannot tell whether ${text} is a heading`, advice));
    } else if (reading === "terms" && rule.lengths) {
      const advice = "move the limit below it, or put it in /* */ if it is a heading";
      errors.push(syntaxError(line, `${text} follows a limit, which ends a rule`, advice));
    } else if (reading === "terms") {
      const advice = "put it in ( ) to say so";
      diagnostics.push(warningAt("heading", line, `${text} is read as part of ${name}`, advice));
      for (const word of words) last.push(word);
      rhs += ` ${words.map((word) => word.name).join(" ")}`;
    } else if (known > 0) {
      diagnostics.push(
        warningAt("heading", line, `${text} is read as a heading, not as part of ${name}`),
      );
    }
  }
  const alternatives = [...rule.alternatives.slice(0, -1), last];
  return { ...rule, alternatives, rhs, looseLines: [], errors, diagnostics };
}

function readingOf(
  line: LooseLine,
  numbered: boolean,
  defined: ReadonlySet<string>,
): "terms" | "heading" | "unclear" {
  const { text, indented, setOff } = line;
  const allDefined = wordsOf(line).every((word) => defined.has(word.name));
  // A named part at the margin must not vanish as a heading.
  if (!setOff && wordsOf(line).some(({ name }) => defined.has(/^\w+:(.+)/.exec(name)?.[1] ?? "")))
    return "unclear";
  if (indented && !setOff) {
    if (allDefined) return "terms";
    // A line such as `A / B` is more of the rule in another notation, and must not vanish as a heading.
    const namesOnly = text.match(/[\p{L}\w-]+/gu)?.every((word) => defined.has(word));
    return namesOnly || /^[A-Za-z_][\w\s<>-]*$/.test(text) ? "unclear" : "heading";
  }
  // The W3C indents the later lines of a numbered rule. So below such a rule, a line at the margin
  // is a heading.
  const clearlyApart = !indented && (setOff || numbered);
  return allDefined && !clearlyApart ? "unclear" : "heading";
}

function wordsOf({ source, offset, text }: LooseLine): Reference[] {
  return Array.from(text.matchAll(/<[\w -]+>(?!\S)|\S+/g), ({ 0: word, index }) => {
    const name = /^<.+>$/.test(word) ? nameOf(word) : word;
    return { kind: "reference", source, offset: offset + index, name };
  });
}
