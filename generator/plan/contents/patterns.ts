// The pieces of a module's pattern. Its long classes are taken out into constants, and a long pattern
// refers to those of the productions in it by name, so that it follows its rule.

import type { CharSet } from "refa";
import { allCodePoints, bmp, type Language, setOfClass } from "../../automata/language.js";
import type { Compilation } from "../../compile/compile.js";
import { LimitExceeded } from "../../limits.js";
import { classSourcesOf, oneTermOf, unitPartsOf } from "../../regex/classes.js";
import { findersOf, type RegexSyntax, writeForModule } from "../../regex/javascript.js";
import type { Token } from "../../regex/source.js";
import type { Regex } from "../../regex/tree.js";
import { groupsOf } from "../../syntax/dependencies.js";
import { type Production, referencesIn } from "../../syntax/tree.js";

/** A piece of a pattern. If it has a `production`, it stands for the pattern of that. */
export interface PatternPiece extends Token {
  readonly production?: string;
}

/** The pattern of a production, as others may use it. */
interface Known {
  readonly name: string;
  readonly pieces: readonly PatternPiece[];
  /** What to look for in other patterns, if it is worth a name there. */
  readonly body: readonly Token[] | undefined;
  readonly isChoice: boolean;
  /** How many names lead from it to a pattern that has none. */
  readonly depth: number;
  /** The nearest productions that it uses. */
  readonly used: readonly Known[];
}

const maxInlineClassLength = 40;
/** A pattern up to this long is read at a glance, and one below that length is no clearer by name. */
const [maxPlainLength, minNamedLength] = [60, 12];
/** Each name adds a group, and engines limit how deep those nest. */
const maxDepth = 8;
/** Without a bound, a long chain of rules would take quadratic time. */
const maxUsed = 64;

/** Whether a production's pattern is one class in square brackets, and so needs no other constant. */
export function isOneClass(language: Language, syntax: RegexSyntax): boolean {
  return setOfClass(language)?.isSubsetOf(oneTermOf(syntax.pattern)) ?? false;
}

/** Returns a function for the pieces of a production's pattern. The production has to have a regex. */
export function patternFinder(
  compilation: Compilation,
  syntax: RegexSyntax,
): (name: string) => readonly PatternPiece[] {
  const known = new Map<string, Known>();
  const knownOf = ({ name, expression }: Production): Known => {
    const direct = referencesIn(expression).flatMap((one) => known.get(one.name) ?? []);
    const used = [...new Set([...direct, ...direct.flatMap((one) => one.used)])].slice(0, maxUsed);
    // An exported pattern has been tried in V8, and so have its parts with it.
    const regex = findersOf(compilation, syntax).untried(name);
    if (regex instanceof LimitExceeded)
      return { name, pieces: [], body: undefined, isChoice: false, depth: 0, used };

    const tokens = tokensOf(regex, syntax);
    const length = tokens.reduce((sum, { text }) => sum + text.length, 0);
    const inner = length > maxPlainLength ? used.filter(({ body }) => body) : [];
    const pieces = inner.sort((a, b) => b.body!.length - a.body!.length).reduce(withName, tokens);
    const depth = pieces.reduce(
      (most, { production }) =>
        production ? Math.max(most, known.get(production)!.depth + 1) : most,
      0,
    );
    // A rule that only renames another has one piece.
    const isNamed =
      regex.kind !== "class" &&
      pieces.length > 1 &&
      depth < maxDepth &&
      length - "(?:)".length >= minNamedLength;
    const body = isNamed ? tokens.slice(1, -1) : undefined;
    return { name, pieces, body, isChoice: regex.kind === "choice", depth, used };
  };
  return (name) => {
    const production = compilation.grammar.get(name)!;
    const isReady = referencesIn(production.expression).every((used) => known.has(used.name));
    for (const group of isReady ? [[production]] : groupsOf(compilation.grammar, [name])) {
      // The members of a cycle do not name each other.
      const fresh = group.filter((one) => !known.has(one.name)).map(knownOf);
      for (const one of fresh) known.set(one.name, one);
    }
    return known.get(name)!.pieces;
  };
}

/** Puts a production's name wherever its pattern stands. That is one term, so the meaning stays. */
function withName(
  pieces: readonly PatternPiece[],
  { name, body, isChoice }: Known,
): readonly PatternPiece[] {
  const isSyntax = (index: number, syntax: RegExp): boolean =>
    !pieces[index]!.set && syntax.test(pieces[index]!.text);
  const result: PatternPiece[] = [];
  for (let start = 0; start < pieces.length; start++) {
    const end = start + body!.length;
    const isMatch =
      start > 0 &&
      end < pieces.length &&
      body!.every(({ text }, index) => pieces[start + index]!.text === text) &&
      // Alternatives have to be whole, and a quantifier must not apply to the last term alone.
      (isChoice
        ? isSyntax(start - 1, /^[(|]/) && isSyntax(end, /^[|)]/)
        : !isSyntax(end, /^[?*+{]/));
    if (!isMatch) {
      result.push(pieces[start]!);
      continue;
    }
    const fillsGroup = isSyntax(start - 1, /^\(/) && isSyntax(end, /^\)/);
    if (fillsGroup) result.pop();
    result.push({ text: "", production: name });
    start = fillsGroup ? end : end - 1;
  }
  return result;
}

/** The source of a pattern, as one term that is safe to quantify. */
function tokensOf(regex: Regex, { pattern: dialect }: RegexSyntax): readonly PatternPiece[] {
  const isGroup =
    regex.kind === "choice" ||
    (regex.kind === "class" && classSourcesOf(regex.set, allCodePoints, dialect).length > 1);
  // Without the `u` flag, a class is a choice between its parts, and each part may get a constant.
  const partsOf = (set: CharSet): Token[] =>
    unitPartsOf(set).flatMap((part, index) => [
      ...(index > 0 ? [{ text: "|" }] : []),
      { text: classSourcesOf(part, allCodePoints, dialect).join("|"), set: part },
    ]);
  const tokens = writeForModule(regex, dialect).tokens.flatMap((token) =>
    dialect.units && token.set && !token.set.isEmpty ? partsOf(token.set) : token,
  );
  return isGroup ? tokens : [{ text: "(?:" }, ...tokens, { text: ")" }];
}

/** The classes of a pattern that get a constant. Surrogate pairs do, since nobody can read them. */
export function namedClassesIn(pieces: readonly PatternPiece[], syntax: RegexSyntax): CharSet[] {
  const isPairs = (set: CharSet): boolean => syntax.pattern.units === true && !set.isSubsetOf(bmp);
  return pieces.flatMap(({ text, set }) =>
    set && (text.length > maxInlineClassLength || isPairs(set)) ? set : [],
  );
}
