// A set of code points in a target's syntax.

import type { CharSet } from "refa";
import regenerate from "regenerate";
import { allCodePoints, surrogates } from "../../compile/language.js";
import type { Range } from "../../read/syntax.js";
import { shorterClass } from "../module-regex.js";
import type { Target } from "./targets.js";

const controls = new Map(Object.entries({ "\t": "\\t", "\n": "\\n", "\r": "\\r" }));
const bmp = allCodePoints.intersect({ min: 0, max: 0xffff });
const highSurrogates = { min: 0xd800, max: 0xdbff };
const lowSurrogates = { min: 0xdc00, max: 0xdfff };

/** The ways to match one code point of a set. `universe` is all that the target's strings hold. */
export function alternativesOf(set: CharSet, universe: CharSet, target: Target): string[] {
  if (set.isEmpty) return ["[^\\s\\S]"];
  if (!target.units) return [writeClass(set, universe, target)];

  // A match moves from the start by whole code points, so a low surrogate that it meets is alone.
  const [high, astral] = [set.intersect(highSurrogates), set.without(bmp)];
  const single = set.intersect(bmp).without(high);
  const pairs = astral.ranges.reduce((all, { min, max }) => all.addRange(min, max), regenerate());
  const low = classOf(bmp.intersect(lowSurrogates), "", target);
  return [
    ...(single.isEmpty ? [] : [writeClass(single, bmp, target)]),
    ...(astral.isEmpty ? [] : pairs.toString().split("|")),
    ...(high.isEmpty ? [] : [`${classOf(high, "", target)}(?!${low})`]),
  ];
}

/** Whether a quantifier can stand right behind what `alternativesOf` gives. */
export function isOneTerm(set: CharSet, target: Target): boolean {
  return !target.units || (set.isSubsetOf(bmp) && set.isDisjointWith(highSurrogates));
}

function writeClass(set: CharSet, universe: CharSet, target: Target): string {
  const first = set.ranges[0]!.min;
  // Two surrogates in a row would be read as a pair.
  const standsBare =
    set.isDisjointWith(surrogates) && !target.bracketed?.includes(String.fromCodePoint(first));
  if (set.size === 1 && standsBare) return charOf(first, target.escaped[0], target);
  const others = universe.without(set);
  const plain = classOf(set, "", target);
  return target.frail ? plain : shorterClass(plain, others, () => classOf(others, "^", target));
}

function classOf({ ranges }: CharSet, sign: string, target: Target): string {
  const members = ranges.map((range) => rangeOf(range, target));
  // A high surrogate right before a low one would be read as a pair.
  const at = ranges.findIndex(
    ({ max }, index) =>
      isIn(highSurrogates, max) && isIn(lowSurrogates, ranges[index + 1]?.min ?? 0),
  );
  const ordered = at < 0 ? members : [...members.slice(at + 1), ...members.slice(0, at + 1)];
  return `[${sign}${ordered.join("")}]`;
}

function rangeOf({ min, max }: Range, target: Target): string {
  const char = (codePoint: number): string => charOf(codePoint, target.escaped[1], target);
  // .NET takes no range from or to an escaped hyphen.
  const isEscape = (codePoint: number): boolean =>
    char(codePoint).startsWith(target.frail ? "\\" : "\\-");
  if (min === max) return char(min);
  if (isEscape(min)) return char(min) + rangeOf({ min: min + 1, max }, target);
  if (isEscape(max)) return rangeOf({ min, max: max - 1 }, target) + char(max);
  const adjoins = max === min + 1 && !isIn(surrogates, min);
  return `${char(min)}${adjoins ? "" : "-"}${char(max)}`;
}

function charOf(codePoint: number, escaped: string, target: Target): string {
  const char = String.fromCodePoint(codePoint);
  if (/[ -~]/.test(char)) return escaped.includes(char) ? `\\${char}` : char;
  return controls.get(char) ?? target.spell(codePoint);
}

function isIn({ min, max }: Range, codePoint: number): boolean {
  return min <= codePoint && codePoint <= max;
}
