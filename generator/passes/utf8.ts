// --utf8. Many RFCs describe a character as its bytes in UTF-8, as in `%xC2-DF UTF8-tail`.

import type { CharSet } from "refa";
import { budgetOf } from "../automata/dfa.js";
import { allButSurrogates, type Language, setOfRanges, type State } from "../automata/language.js";
import { isLimited } from "../automata/limits/limited-language.js";
import { budgets } from "../budgets.js";
import { type Compilation, compile } from "../compile/compile.js";
import { languageOf } from "../compile/expression.js";
import { attempt } from "../gave-up.js";
import { flag, type Located, noteAt, words } from "../report/diagnostic.js";
import type { Place } from "../report/place.js";
import { groupsOf } from "../syntax/dependencies.js";
import {
  combine,
  type Expression,
  type Grammar,
  type Range,
  referencesIn,
} from "../syntax/tree.js";
import type { ReadingOptions } from "./pass.js";

const leadBytes: Range = { min: 0xc0, max: 0xff };
const continuationBytes: Range = { min: 0x80, max: 0xbf };

/** For two to six bytes, the first byte and the code points. RFC 3629 dropped the last two forms. */
const encodings = [
  { leads: { min: 0xc0, max: 0xdf }, codePoints: { min: 0x80, max: 0x7ff } },
  { leads: { min: 0xe0, max: 0xef }, codePoints: { min: 0x800, max: 0xffff } },
  { leads: { min: 0xf0, max: 0xf7 }, codePoints: { min: 0x10000, max: 0x10ffff } },
  { leads: { min: 0xf8, max: 0xfb } },
  { leads: { min: 0xfc, max: 0xfd } },
];

/**
 * Finds each rule, or run of terms, that always matches a lead byte followed by continuation bytes.
 * With `utf8` it becomes the class of the characters that it encodes. Otherwise its rule gets a
 * note. A run whose continuation bytes are optional is never decoded, and with `utf8` a note says
 * so.
 */
export function decodeUtf8(grammar: Grammar, { utf8 }: ReadingOptions): Grammar {
  const { languages } = compile(grammar, rulesOfHighBytes(grammar));
  const result = new Map(grammar);
  for (const production of grammar.values()) {
    const whole = languages.get(production.name);
    const expression =
      whole && !isLimited(whole) && encodesCharacter(whole)
        ? decoded(production, whole)
        : withRunsDecoded(production.expression, languages, encodesCharacter);
    const isDecoded = expression !== production.expression;
    const notes = [
      ...(isDecoded && !utf8 ? [bytesNote(production)] : []),
      ...(utf8 && withRunsDecoded(expression, languages, hasLoneLead) !== expression
        ? [loneLeadNote(production)]
        : []),
    ];
    if (!isDecoded && !notes[0]) continue;
    result.set(production.name, {
      ...production,
      ...(isDecoded &&
        utf8 && { expression, definition: `${production.definition} (decoded as UTF-8)` }),
      diagnostics: [...production.diagnostics, ...notes],
    });
  }
  return result;
}

function bytesNote(place: Place): Located {
  const message =
    "this rule describes the bytes of UTF-8, so it refuses the characters that they encode";
  return noteAt("utf8", place, message, words`to match those, give ${flag("utf8")}`);
}

function loneLeadNote(place: Place): Located {
  const message = words`this rule seems to describe the bytes of UTF-8, but lets a lead byte stand alone, so ${flag("utf8")} does not decode those bytes`;
  const advice =
    "to match the characters, write the rule with their code points, such as %x80-10FFFF, in a file of your own";
  return noteAt("lone lead byte", place, message, advice);
}

/** Says whether the language of a run of terms is one to decode. */
type RunTest = (language: Language) => boolean;

/**
 * Returns the same object if there is nothing to decode. `languages` has the rules of high bytes.
 */
function withRunsDecoded(
  node: Expression,
  languages: Compilation["languages"],
  test: RunTest,
): Expression {
  const inside = (item: Expression): Expression => withRunsDecoded(item, languages, test);
  if ("item" in node) {
    const item = inside(node.item);
    return item === node.item ? node : { ...node, item };
  }
  if (!("items" in node)) return node;
  const before = node.kind === "sequence" ? flattened(node) : node.items;
  const items: Expression[] = [];
  for (let at = 0; at < before.length;) {
    const run =
      node.kind === "sequence" &&
      characterIn(before.slice(at, at + 1 + encodings.length), languages, test);
    items.push(run ? decoded(before[at]!, run.language) : inside(before[at]!));
    at += run ? run.length : 1;
  }
  return items.every((item, index) => item === before[index]) ? node : { ...node, items };
}

function flattened(node: Expression): readonly Expression[] {
  return node.kind === "sequence" ? node.items.flatMap(flattened) : [node];
}

/** The longest prefix of `terms` that encodes one character, if there is one. */
function characterIn(
  terms: readonly Expression[],
  languages: Compilation["languages"],
  test: RunTest,
): { language: Language; length: number } | undefined {
  const other = terms.findIndex(
    (term) =>
      !isHigh(term, languages) || referencesIn(term).some(({ name }) => !languages.has(name)),
  );
  for (let length = other < 0 ? terms.length : other; length >= 2; length--) {
    const scope = { languages, universe: allButSurrogates, spend: budgetOf(budgets.regexSteps) };
    const language = attempt(() => languageOf(combine("sequence", terms.slice(0, length)), scope));
    if (language && test(language) && hasRightLength(language)) return { language, length };
  }
  return undefined;
}

/**
 * The rules that only use 0x80 to 0xFF. No other rule can encode a character, so none is compiled.
 */
function rulesOfHighBytes(grammar: Grammar): Set<string> {
  const found = new Set<string>();
  for (const group of groupsOf(grammar, grammar.keys())) {
    for (const { name } of group) found.add(name);
    if (!group.every(({ expression }) => isHigh(expression, found)))
      for (const { name } of group) found.delete(name);
  }
  return found;
}

function isHigh(node: Expression, rules: Pick<Set<string>, "has">): boolean {
  if (node.kind === "literal") return /^[\x80-\xFF]*$/.test(node.value);
  if (node.kind === "class")
    return !node.negated && node.ranges.every(({ min, max }) => min >= 0x80 && max <= 0xff);
  if (node.kind === "reference") return rules.has(node.name);
  if (node.kind === "difference") return isHigh(node.items[0]!, rules);
  return "items" in node
    ? node.items.every((item) => isHigh(item, rules))
    : "item" in node && isHigh(node.item, rules);
}

function encodesCharacter(language: Language): boolean {
  return isLeadAndContinuations(language) && !hasLoneLead(language);
}

/** As in `%xC0-FF *%x80-BF`, which also matches U+00C0 to U+00FF, and may be meant to. */
function hasLoneLead(language: Language): boolean {
  return (
    isLeadAndContinuations(language) && language[0]!.edges.some(({ to }) => language[to]!.accepts)
  );
}

function isLeadAndContinuations(language: Language): boolean {
  const [start, ...others] = language as [State, ...State[]];
  return (
    !start.accepts &&
    start.edges.length > 0 &&
    start.edges.every(({ set, to }) => set.isSubsetOf(leadBytes) && to > 0) &&
    others.every(({ edges }) =>
      edges.every(({ set, to }) => set.isSubsetOf(continuationBytes) && to > 0),
    )
  );
}

/** Whether some string has as many bytes as its lead byte calls for. Binary data such as `%xFF %x80` has not. */
function hasRightLength(language: Language): boolean {
  const stepFrom = (states: readonly number[]): number[] => [
    ...new Set(states.flatMap((state) => language[state]!.edges.map(({ to }) => to))),
  ];
  return encodings.some(({ leads }, index) => {
    let states = language[0]!.edges
      .filter(({ set }) => !set.isDisjointWith(leads))
      .map(({ to }) => to);
    for (let count = 0; count <= index; count++) states = stepFrom(states);
    return states.some((state) => language[state]!.accepts);
  });
}

/** The class of the characters that a language encodes, at the place of its bytes. */
function decoded({ source, offset }: Place, language: Language): Expression {
  const ranges = encodings.flatMap(({ leads, codePoints }, index) => {
    if (!codePoints) return [];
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
  return { kind: "class", source, offset, negated: false, ranges };
}

/** Leaves out overlong forms, surrogates, and what lies past U+10FFFF. */
function wellFormed(found: readonly Range[], codePoints: Range): CharSet {
  const inRange = found.filter(({ max }) => max <= codePoints.max);
  return setOfRanges(inRange).intersect(codePoints).intersect(allButSurrogates);
}
