// Rules with limits and subtractions for patterns.test.js, with texts on both sides of each limit.

import { allTexts } from "../support/abnf.js";
import { from } from "../support/generator.js";
import { accepts } from "../support/naive.js";
import { seeded } from "../support/random.js";
import { grammarOf, limitedRules, sampleOf } from "../support/random-limits.js";
import { lookAheadRules } from "../support/random-look-aheads.js";

/** With a `scale` of 1 the limits become counts. With a higher one, many need a look-ahead. */
function randomTrials(chars, seed, scale) {
  const rules = limitedRules(seed, 24, chars, scale);
  const grammar = from(grammarOf(rules));
  const random = seeded(seed);
  return rules.map(({ name, body }) => {
    const samples = Array.from({ length: 40 }, () => sampleOf(body, random, 2 * scale));
    const texts = samples.flatMap((text) => [text, [...text, random.pick([...chars, "\n"])]]);
    return {
      options: { ...grammar, production: name },
      answers: texts.map((text) => [text.join(""), accepts(body, text)]),
      mayBeRefused: true,
    };
  });
}

/** Small rules that get look-aheads, since `patternsFor` runs them under `withLookAheads`. */
function lookAheadTrials(chars, seed) {
  const rules = lookAheadRules(seed, 40, chars);
  const grammar = from(grammarOf(rules));
  const random = seeded(seed);
  return rules.map(({ name, body }) => {
    const samples = Array.from({ length: 60 }, () => sampleOf(body, random, 2).slice(0, 14));
    return {
      options: { ...grammar, production: name },
      answers: [...allTexts(chars, 3), ...samples].map((text) => [
        text.join(""),
        accepts(body, text),
      ]),
      forcesLookAheads: true,
    };
  });
}

/** A count on a group is short, but PCRE2 compiles a copy of the group for each iteration. */
export const base64Trial = {
  options: {
    ...from(`A ::= (B{4})* (B{2} '==' | B{3} '=')? [maxLength: 4096]\nB ::= [A-Za-z0-9+/]`),
    production: "A",
  },
  answers: [0, 4, 4096, 4100].flatMap((length) => [
    ["a".repeat(length), length <= 4096],
    [`${"a".repeat(length)}aa==`, length < 4096],
    [`${"a".repeat(length)}a`, false],
  ]),
};

/** `isValid` gets a text's code points. */
function trialOf(rules, texts, isValid) {
  return {
    options: { ...from(rules), production: "A" },
    answers: texts.map((text) => [text, isValid([...text])]),
    mayBeRefused: true,
  };
}

/** PostgreSQL counts up to 255, Go to 1,000 and PCRE2 to 65,535. */
const lengthTrials = [254, 255, 300, 1500, 70_000].flatMap((max) => {
  const textsOf = (chars) =>
    chars.flatMap((char) =>
      [max - 1, max, max + 1].map((length) => `${char.repeat(length - 2)};a`),
    );
  const list = `[^;=]+ ++ ';' [maxLength: ${max}]`;
  const wide = max < 1000 ? ["a", "\n", "\u2028", "\u{10000}"] : ["a"];
  return [
    trialOf(`A ::= ${list}`, textsOf(wide), ({ length }) => length <= max),
    trialOf(
      `A ::= B '=' [a-z]*\nB ::= ${list}`,
      textsOf(wide).map((text) => `${text}=abc`),
      ({ length }) => length - 4 <= max,
    ),
    trialOf(`A ::= [a-z;]+ [maxLength: ${max}]`, textsOf(["a"]), ({ length }) => length <= max),
  ];
});

const reserved = ["admin", "api", "new"];
const words = ["a", "ap", ...reserved, "apis", "xml", "xmlns", "axml"];
const exclusionTrials = ["", String.raw`#xA#xD#x85#x2028`].flatMap((ends) => {
  const label = `B ::= [a-z] [a-z${ends}]{0,62}`;
  const texts = words.flatMap((word) => ["", "\n", "\r\n", "\u2028"].map((end) => word + end));
  const isValid = (chars) => {
    const text = chars.join("");
    return (ends !== "" || /^[a-z]*$/.test(text)) && !reserved.includes(text) && !/^xml/.test(text);
  };
  const rule = String.raw`B - ('admin' | 'api' | 'new') - ('xml' \p{Any}*)`;
  return [
    trialOf(`A ::= ${rule}\n${label}`, texts, isValid),
    trialOf(
      `A ::= C '/' [0-9]\nC ::= ${rule}\n${label}`,
      texts.map((text) => `${text}/1`),
      (chars) => isValid(chars.slice(0, -2)),
    ),
  ];
});

export const limitTrials = [
  ...[1, 12].flatMap((scale) => [
    ...randomTrials(["a", "b", "-", "\u{10000}"], scale, scale),
    ...randomTrials(["a", ".", "\n", "\u2028"], scale + 1, scale),
  ]),
  ...lookAheadTrials(["a", "b", "-", "\u{10000}"], 67),
  ...lookAheadTrials(["a", ".", "\u2028", "\n"], 68),
  ...lengthTrials,
  ...exclusionTrials,
];
