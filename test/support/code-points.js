import { inject } from "vitest";

const count = 0x110000;
let chars;
let latest;

/** Every code point as a string, surrogates included. */
const allChars = () => (chars ??= Array.from({ length: count }, (_, n) => String.fromCodePoint(n)));

/** One flag for each code point. */
export function flagsOf(accepts) {
  const flags = new Uint8Array(count);
  allChars().forEach((char, codePoint) => (flags[codePoint] = accepts(char, codePoint) ? 1 : 0));
  return flags;
}

export function flagsOfRanges(ranges) {
  const flags = new Uint8Array(count);
  for (const [first, last] of ranges) flags.fill(1, first, last + 1);
  return flags;
}

export function rangesOf(flags) {
  const ranges = [];
  for (let first = flags.indexOf(1); first >= 0;) {
    const end = flags.indexOf(0, first);
    ranges.push([first, (end < 0 ? count : end) - 1]);
    first = end < 0 ? -1 : flags.indexOf(1, end);
  }
  return ranges;
}

/** Building the texts costs more than checking them, so the latest are kept. */
function textsAfter(before) {
  if (before === "") return allChars();
  if (latest?.before !== before)
    latest = { before, texts: allChars().map((char) => before + char) };
  return latest.texts;
}

/** The first few code points, each put after `before`, on which `accepts` and the flags disagree. */
export function mismatches(flags, accepts, before = "") {
  const wrong = [];
  const all = textsAfter(before);
  for (let codePoint = 0; codePoint < count && wrong.length < 5; codePoint++) {
    if (accepts(all[codePoint], codePoint) !== (flags[codePoint] === 1))
      wrong.push(codePoint.toString(16));
  }
  return wrong;
}

/** Whether `npm test` may skip a code point, which is then left to `npm run test:package`. */
const isLeftForLater = inject("thorough")
  ? () => false
  : (codePoint) => codePoint > 0xffff && ((codePoint + 0x100) & 0xffff) >= 0x200;

/** The first few code points on which two predicates disagree. `npm test` tries the BMP, and both ends of each other plane. */
export function disagreements(one, other) {
  const wrong = [];
  for (let codePoint = 0; codePoint < count && wrong.length < 5; codePoint++) {
    if (isLeftForLater(codePoint)) continue;
    const char = String.fromCodePoint(codePoint);
    if (one(char, codePoint) !== other(char, codePoint)) wrong.push(codePoint.toString(16));
  }
  return wrong;
}

/** `mismatches` through a class's predicate on numbers and on strings, and through its regex. */
export function classMismatches(module, name, flags) {
  const [is, regex] = [module[`is${name}`], module[`${name}Regex`]];
  return mismatches(flags, (char, codePoint) => {
    const answer = is(codePoint);
    return is(char) === answer && regex.test(char) === answer ? answer : "inconsistent";
  });
}
