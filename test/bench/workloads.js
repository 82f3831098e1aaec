import { seeded } from "../support/random.js";

const namesPerWorkload = 5000;

/** Start tags and attribute names that the page of XML 1.0, Fifth Edition has ten times or more. */
// prettier-ignore
const frequencies = {
  a: 1158, href: 837, td: 603, class: 505, title: 485, p: 442, code: 402, name: 322, id: 321,
  em: 211, b: 180, div: 170, tr: 146, valign: 126, li: 98, br: 68, cite: 68, dd: 60, tbody: 60,
  dt: 56, pre: 48, table: 39, h5: 35, summary: 35, h3: 33, h2: 20, h4: 19, span: 18, align: 14,
  i: 11, ul: 11,
};
const occurrences = Object.entries(frequencies).flatMap(([name, count]) => Array(count).fill(name));

const { between, chance, pick } = seeded(20081126);
const run = (length, min, max) =>
  String.fromCodePoint(...Array.from({ length }, () => between(min, max)));
const lower = (length) => run(length, 0x61, 0x7a);
const camelCase = (length) =>
  Array.from({ length }, (_, index) =>
    index > 0 && chance(0.15) ? run(1, 0x41, 0x5a) : lower(1),
  ).join("");

const markup = () => pick(occurrences);

function prefixed() {
  const prefix = lower(between(2, 5));
  return `${prefix}:${camelCase(between(8, 24) - prefix.length - 1)}`;
}

/** A markup or prefixed name, spoilt. */
function invalid() {
  const name = chance(0.5) ? markup() : prefixed();
  if (name.length < 2 || chance(0.5)) return `${between(0, 9)}${name}`;
  const at = between(1, name.length - 1);
  return `${name.slice(0, at)} ${name.slice(at)}`;
}

/** Slices of one text, as a parser has them. V8 stores those unlike strings that were built. */
export function cutFromText(makeName) {
  const names = Array.from({ length: namesPerWorkload }, makeName);
  const text = names.join(">");
  let end = -1;
  return names.map((name) => text.slice(end + 1, (end += name.length + 1)));
}

export const workloads = {
  markup: cutFromText(markup),
  prefixed: cutFromText(prefixed),
  international: cutFromText(() =>
    chance(0.5) ? run(between(2, 13), 0x430, 0x44f) : run(between(2, 13), 0x4e00, 0x9fa5),
  ),
  astral: cutFromText(() => run(between(2, 6), 0x20000, 0x2a6d6)),
  invalid: cutFromText(invalid),
  long: cutFromText(() => camelCase(between(200, 300))),
};

/** Text as in a document's content, for `escapeXml`. */
export const prose = cutFromText(() =>
  Array.from({ length: between(3, 10) }, () =>
    chance(0.05) ? pick(["&", "<", ">"]) : lower(between(2, 8)),
  ).join(" "),
);
