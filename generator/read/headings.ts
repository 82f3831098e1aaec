import { errorAt } from "../report/errors.js";
import { formatPlace, lineAt, type Place } from "../report/place.js";
import { quote } from "../runtime/quote.js";
import { choiceOf, type Reference, type LooseLine, type Production, type Rule } from "./syntax.js";

/**
 * Finishes a rule by deciding what each line of bare words below it is. The notation has no end
 * of rule, so `Names` on a line of its own may be a heading or one more term.
 */
export function settleLooseLines(
  rule: Rule,
  defined: ReadonlySet<string>,
  notes: string[],
): Production {
  const { source, offset, name, label } = rule;
  const last = [...rule.alternatives.at(-1)!];
  let spelling = rule.spelling;
  let margin: number | undefined;

  for (const line of rule.looseLines) {
    const words = wordsOf(line);
    const known = words.filter((word) => defined.has(word.name)).length;
    const where = (): string => `${formatPlace(line)}: ${quote(line.text)}`;
    const reading = readingOf(
      line,
      (margin ??= indentOf(rule)),
      label !== undefined,
      known === words.length,
    );
    if (reading === "unclear") {
      const advice = `put it in ( ) if it belongs to ${name}, or in /* */ if it is a heading`;
      throw errorAt(line, `cannot tell whether ${quote(line.text)} is a heading; ${advice}`);
    }
    if (reading === "heading") {
      if (known > 0) notes.push(`${where()} is read as a heading, not as part of ${name}`);
      continue;
    }
    notes.push(`${where()} is read as part of ${name}; put it in ( ) to say so`);
    for (const word of words) last.push(word);
    spelling += ` ${words.map((word) => word.name).join(" ")}`;
  }

  const expression = choiceOf([...rule.alternatives.slice(0, -1), last]);
  return { source, offset, name, label, expression, spelling };
}

function readingOf(
  line: LooseLine,
  margin: number,
  numbered: boolean,
  allDefined: boolean,
): "terms" | "heading" | "unclear" {
  const indented = indentOf(line) > margin;
  const setOff = followsBlankLine(line);
  if (indented && !setOff) {
    if (allDefined) return "terms";
    return /^[A-Za-z_][\w\s-]*$/.test(line.text) ? "unclear" : "heading";
  }
  // The W3C indents the later lines of its numbered rules, so there the margin means a heading.
  const clearlyApart = !indented && (setOff || numbered);
  return allDefined && !clearlyApart ? "unclear" : "heading";
}

function wordsOf({ source, offset, text }: LooseLine): Reference[] {
  return Array.from(text.matchAll(/\S+/g), ({ 0: name, index }) => {
    return { kind: "reference", source, offset: offset + index, name };
  });
}

function indentOf(place: Place): number {
  return lineAt(place).text.search(/\S/);
}

function followsBlankLine(place: Place): boolean {
  const lineAbove = lineAt({
    source: place.source,
    offset: place.offset - lineAt(place).index - 1,
  });
  return lineAbove.text.trim() === "";
}
