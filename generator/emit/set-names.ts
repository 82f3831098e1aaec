// Names for sets of code points that no production has, such as `NameCharButColon`.

import type { CharSet } from "refa";
import type { NamedClass } from "../compile/describe.js";
import { allButSurrogates, type Language } from "../compile/language.js";
import { hexDigits } from "../runtime/quote.js";

const signs = "\t\n\r !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
const signNames = `Tab Lf Cr Space Bang Quote Hash Dollar Percent Amp Apos LeftParen RightParen Star
  Plus Comma Hyphen Dot Slash Colon Semicolon Lt Equals Gt Question At LeftBracket Backslash
  RightBracket Caret Underscore Backtick LeftBrace Bar RightBrace Tilde`.split(/\s+/);
const rangeNames = new Map([
  ["48-57", "Digits"],
  ["65-90", "Uppercase"],
  ["97-122", "Lowercase"],
]);
/** A longer list of differences says less than the set's comment does. */
const longestList = 36;
const longestMembers = 24;

/** By its members, or by way of a class if it differs little from one, or else by its part in a production. */
export function nameOfSet(
  set: CharSet,
  classes: readonly NamedClass[],
  user: { readonly stem: string; readonly language: Language },
): string {
  const candidates = [...classes, { name: "Any", set: allButSurrogates }].map((named) => {
    const list = listOf("But", named.set.without(set)) + listOf("Or", set.without(named.set));
    return {
      name: named.name + list,
      cost: named.set.isDisjointWith(set) ? Infinity : list.length,
    };
  });
  const members = listOf("Only", set);
  const best = [
    { name: members, cost: members.length <= longestMembers ? members.length : Infinity },
    ...candidates,
  ].reduce((a, b) => (b.cost < a.cost ? b : a));
  if (best.cost <= longestList) return best.name;
  const within = (edge: { set: CharSet }): boolean => set.isSubsetOf(edge.set);
  if (user.language[0]!.edges.some((edge) => edge.set.equals(set))) return `${user.stem}Start`;
  const repeats = user.language.some(({ edges }, state) =>
    edges.some((edge) => edge.to === state && within(edge)),
  );
  return user.stem + (repeats ? "Body" : "Part");
}

function listOf(word: string, { ranges }: CharSet): string {
  const names = ranges.map(({ min, max }) => {
    if (min === max) return nameOfCodePoint(min);
    const [first, last] = [nameOfCodePoint(min), nameOfCodePoint(max)];
    return rangeNames.get(`${min}-${max}`) ?? `${first}${max > min + 1 ? "To" : ""}${last}`;
  });
  return names.length === 0 ? "" : word + names.join("");
}

function nameOfCodePoint(codePoint: number): string {
  const char = String.fromCodePoint(codePoint);
  if (/[A-Za-z0-9]/.test(char)) return char;
  return signNames[signs.indexOf(char)] ?? `U${hexDigits(codePoint, 4)}`;
}
