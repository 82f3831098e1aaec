// --utf8. Many RFCs spell a character out as the bytes of UTF-8, as in `%xC2-DF UTF8-tail`.

import type { CharSet } from "refa";
import type { Expression, Grammar, Production, Range } from "../read/syntax.js";
import { flag, noteAt, words } from "../report/diagnostic.js";
import { compile } from "./compile.js";
import { groupsOf } from "./dependencies.js";
import { allButSurrogates, type Language, setOfRanges, type State } from "./language.js";

const leadBytes: Range = { min: 0xc0, max: 0xff };
const continuationBytes: Range = { min: 0x80, max: 0xbf };

/** RFC 3629, section 3: for two, three and four bytes, the first byte and the code points. */
const encodings = [
  { leads: { min: 0xc0, max: 0xdf }, codePoints: { min: 0x80, max: 0x7ff } },
  { leads: { min: 0xe0, max: 0xef }, codePoints: { min: 0x800, max: 0xffff } },
  { leads: { min: 0xf0, max: 0xf7 }, codePoints: { min: 0x10000, max: 0x10ffff } },
];

/**
 * Finds the rules whose strings are all a lead byte and then continuation bytes. With `decodes`,
 * each becomes the class of the characters that it encodes. Without, it gets a note.
 */
export function withUtf8Rules(grammar: Grammar, decodes: boolean): Grammar {
  const result = new Map(grammar);
  for (const [name, language] of compile(grammar, rulesOfHighBytes(grammar)).languages) {
    if (!spellsCharacter(language)) continue;
    const production = grammar.get(name)!;
    const message =
      "this rule spells out the bytes of UTF-8, so it refuses the characters that they encode";
    const bytes = noteAt("utf8", production, message, words`to match those, give ${flag("utf8")}`);
    result.set(
      name,
      decodes
        ? decoded(production, language)
        : { ...production, diagnostics: [...production.diagnostics, bytes] },
    );
  }
  return result;
}

/** The rules that name nothing outside 0x80 to 0xFF. No other is worth compiling to find out. */
function rulesOfHighBytes(grammar: Grammar): Set<string> {
  const found = new Set<string>();
  for (const group of groupsOf(grammar, grammar.keys())) {
    const isHigh = (node: Expression): boolean => {
      if (node.kind === "literal") return /^[\x80-\xFF]*$/.test(node.value);
      if (node.kind === "class")
        return !node.negated && node.ranges.every(({ min, max }) => min >= 0x80 && max <= 0xff);
      if (node.kind === "reference") return found.has(node.name);
      if (node.kind === "difference") return isHigh(node.items[0]!);
      return "items" in node ? node.items.every(isHigh) : "item" in node && isHigh(node.item);
    };
    for (const { name } of group) found.add(name);
    if (!group.every(({ expression }) => isHigh(expression)))
      for (const { name } of group) found.delete(name);
  }
  return found;
}

function spellsCharacter(language: Language): boolean {
  const [start, ...others] = language as [State, ...State[]];
  return (
    !start.accepts &&
    start.edges.length > 0 &&
    start.edges.every(
      ({ set, to }) => set.isSubsetOf(leadBytes) && to > 0 && !language[to]!.accepts,
    ) &&
    others.every(({ edges }) =>
      edges.every(({ set, to }) => set.isSubsetOf(continuationBytes) && to > 0),
    )
  );
}

function decoded(production: Production, language: Language): Production {
  const ranges = encodings.flatMap(({ leads, codePoints }, index) => {
    const found: Range[] = [];
    /** Reads one of `bytes`, and then `more` bytes. `bits` are those of the code point so far. */
    const walk = (state: State, bits: number, bytes: Range, more: number): void => {
      for (const { set, to } of state.edges) {
        for (const { min, max } of set.intersect(bytes).ranges) {
          const [first, last] = [bits * 64 + min - bytes.min, bits * 64 + max - bytes.min];
          if (more === 0 && language[to]!.accepts) found.push({ min: first, max: last });
          for (let next = first; more > 0 && next <= last; next++) {
            walk(language[to]!, next, continuationBytes, more - 1);
          }
        }
      }
    };
    walk(language[0]!, 0, leads, index + 1);
    return wellFormed(found, codePoints).ranges;
  });
  const { source, offset, definition } = production;
  return {
    ...production,
    definition: `${definition} (decoded as UTF-8)`,
    expression: { kind: "class", source, offset, negated: false, ranges },
  };
}

/** Leaves out overlong forms, surrogates, and what lies past U+10FFFF. */
function wellFormed(found: readonly Range[], codePoints: Range): CharSet {
  const inRange = found.filter(({ max }) => max <= codePoints.max);
  return setOfRanges(inRange).intersect(codePoints).intersect(allButSurrogates);
}
