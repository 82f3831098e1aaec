import type { CharSet } from "refa";
import regenerate from "regenerate";
import type { Regex } from "../compile/regex.js";
import { LimitExceeded, limits } from "../limits.js";
import { bracketed, fill, indent } from "./layout.js";

/** A longer class is written once in a module, and patterns name it. */
const longestInlineClass = 40;

/** One character or range of a class. Lines break only between these. */
const classMember =
  /(?:\\u\{\w+\}|\\u\w{4}|\\x\w\w|\\?.)(?:-(?:\\u\{\w+\}|\\u\w{4}|\\x\w\w|\\?.))?\]?/g;

/** A set as regex source that is valid under the `u` and `v` flags. */
export function classSource(set: CharSet): string {
  const builder = regenerate();
  for (const { min, max } of set.ranges) builder.addRange(min, max);
  // `\0` would turn into another escape if a digit were put behind it.
  return builder.toString({ hasUnicodeFlag: true }).replace(/^(\[?)\\0/, "$1\\x00");
}

/** The code for the pattern of a set. */
export function classPatternCode(set: CharSet): string {
  const bare = classSource(set);
  const source = bare.startsWith("[") ? bare : `[${bare}]`;
  checkLength(source.length);
  if (source.length <= longestInlineClass) return JSON.stringify(source);
  const members = source.match(classMember)!.map((member) => JSON.stringify(member).slice(1, -1));
  return `\n${indent(fill(members, "", 90).map((line) => `"${line}"`)).join(" +\n")}`;
}

/** The code for the pattern of a regex. `nameOf` gives the constant that holds a long class. */
export function patternCode(regex: Regex, nameOf: (set: CharSet) => string): string {
  const parts: string[] = [];
  const sources = new Map<CharSet, string>();
  let text = "";
  let length = 0;

  const writeClass = (set: CharSet): void => {
    const source = sources.get(set) ?? classSource(set);
    sources.set(set, source);
    checkLength((length += source.length));
    if (source.length <= longestInlineClass) text += source;
    else {
      parts.push(...(text === "" ? [] : [JSON.stringify(text)]), nameOf(set));
      text = "";
    }
  };
  const writeGroup = (node: Regex): void => {
    text += "(?:";
    (node.kind === "choice" ? node.items : [node]).forEach((alternative, index) => {
      if (index > 0) text += "|";
      write(alternative);
    });
    text += ")";
  };
  const write = (node: Regex): void => {
    if (node.kind === "class") writeClass(node.set);
    else if (node.kind === "choice") writeGroup(node);
    else if (node.kind === "sequence") node.items.forEach(write);
    else {
      (node.item.kind === "class" ? write : writeGroup)(node.item);
      text += node.mark;
    }
  };

  writeGroup(regex);
  parts.push(JSON.stringify(text));
  // A bundler cannot drop `+` or a template on constants that it does not know to be strings.
  return parts.length === 1
    ? parts[0]!
    : `/* @__PURE__ */ ${bracketed("[", parts, "]", 40)}.join("")`;
}

function checkLength(length: number): void {
  if (length > limits.regexLength) {
    throw new LimitExceeded(limits.regexLength, "characters in its regex");
  }
}
